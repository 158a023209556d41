import type { Outcome } from "./history.ts";
import type { Run } from "./run.ts";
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

export function isActedOn({ outcome }: Outcome): boolean {
  return outcome === "fixed" || outcome === "accepted";
}

export function acceptanceOf({ outcomes }: Pick<Selection, "outcomes">): Rate {
  const actedOn = outcomes.filter(isActedOn).length;
  return rateOf(actedOn, actedOn + countOf(outcomes, "rejected"));
}

export function validityOf({ runs }: Selection): Rate {
  return rateOf(
    sumOf(runs, (run) => run.firstTryPasses),
    sumOf(runs, (run) => run.answers),
  );
}

export function figuresOf(selection: Selection): Figures {
  const { runs, outcomes } = selection;
  const reviews = runs.filter(({ isReview }) => isReview);
  const priced = runs.filter(({ costUsd }) => costUsd !== null);
  const reviewCost = sumOf(
    reviews.filter(({ pull }) => pull !== null),
    (run) => run.costUsd,
  );
  const paidFor = outcomes.filter((each) => isActedOn(each) && each.run && each.run.costUsd !== null).length;
  const durations = new Float64Array(reviews.map(({ durationMs }) => durationMs)).sort();
  const acceptance = acceptanceOf(selection);
  return {
    runs: runs.length,
    reviews: reviews.length,
    findings: {
      posted: sumOf(reviews, (run) => run.posted),
      acted_on: acceptance.count,
      rejected: acceptance.of - acceptance.count,
      ignored: countOf(outcomes, "ignored"),
      missed: countOf(outcomes, "missed"),
    },
    acceptance,
    validity: validityOf(selection),
    cost: {
      usd: priced.length > 0 ? inDollars(sumOf(priced, (run) => run.costUsd)) : null,
      runs: priced.length,
      unpriced_runs: runs.length - priced.length,
    },
    cost_per_acted_on: { usd: paidFor > 0 ? inDollars(reviewCost / paidFor) : null, findings: paidFor },
    latency: { p50_ms: percentile(durations, 0.5), p95_ms: percentile(durations, 0.95), reviews: reviews.length },
  };
}

function countOf(outcomes: Outcome[], kind: Outcome["outcome"]): number {
  return outcomes.filter(({ outcome }) => outcome === kind).length;
}

function sumOf(runs: Run[], read: (run: Run) => number | null): number {
  return runs.reduce((sum, run) => sum + (read(run) ?? 0), 0);
}

function inDollars(amount: number): number {
  return Number(amount.toFixed(6));
}
