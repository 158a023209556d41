import type { Selection } from "./selection.ts";
import { percentile, type Rate, rateOf } from "./statistics.ts";

/** What a set of runs did and cost. Unknown is null. */
export interface Figures {
  runs: number;
  reviews: number;
  findings: { posted: number; acted_on: number; rejected: number; ignored: number; missed: number };
  /** Findings acted on, of those acted on or rejected. */
  acceptance: Rate;
  /** Answers that passed every check on the first try. */
  validity: Rate;
  /** Of the runs whose price is known. */
  cost: { usd: number | null; runs: number; unpriced_runs: number };
  /** What priced reviews of pull requests cost, over their findings that were acted on. */
  cost_per_acted_on: { usd: number | null; findings: number };
  latency: { p50_ms: number | null; p95_ms: number | null; reviews: number };
}

/** One pass over each list, since a long history is gone through for the totals, the periods and the versions. */
export function figuresOf({ runs, outcomes }: Selection): Figures {
  const findings = { posted: 0, acted_on: 0, rejected: 0, ignored: 0, missed: 0 };
  const sums = { passes: 0, answers: 0, priced: 0, cost: 0, reviewCost: 0, paidFor: 0 };
  const durations: number[] = [];
  for (const run of runs) {
    sums.passes += run.firstTryPasses;
    sums.answers += run.answers;
    sums.cost += run.costUsd ?? 0;
    if (run.costUsd !== null) sums.priced++;
    if (!run.isReview) continue;
    durations.push(run.durationMs);
    findings.posted += run.posted;
    if (run.pull !== null) sums.reviewCost += run.costUsd ?? 0;
  }
  for (const { outcome, run } of outcomes) {
    const isActedOn = outcome === "fixed" || outcome === "accepted";
    findings[isActedOn ? "acted_on" : outcome]++;
    if (isActedOn && run && run.costUsd !== null) sums.paidFor++;
  }

  const { passes, answers, priced, cost, reviewCost, paidFor } = sums;
  const sorted = new Float64Array(durations).sort();
  return {
    runs: runs.length,
    reviews: sorted.length,
    findings,
    acceptance: rateOf(findings.acted_on, findings.acted_on + findings.rejected),
    validity: rateOf(passes, answers),
    cost: { usd: priced > 0 ? inDollars(cost) : null, runs: priced, unpriced_runs: runs.length - priced },
    cost_per_acted_on: { usd: paidFor > 0 ? inDollars(reviewCost / paidFor) : null, findings: paidFor },
    latency: { p50_ms: percentile(sorted, 0.5), p95_ms: percentile(sorted, 0.95), reviews: sorted.length },
  };
}

function inDollars(amount: number): number {
  return Number(amount.toFixed(6));
}
