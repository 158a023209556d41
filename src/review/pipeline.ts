import { sumOf } from "../common/collections.ts";
import type { Change } from "../diff/change.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Decision } from "../state/decision-log.ts";
import { EMPTY_MEMORY, type Memory } from "../state/review-memory.ts";
import { adjudicate } from "./adjudicate.ts";
import { knowledgeOf } from "./batches.ts";
import { conclude } from "./conclude.ts";
import { checkConfigChange } from "./config-check.ts";
import { escalateAlerts, escalateFiles } from "./escalations.ts";
import { prepare } from "./prepare.ts";
import { reconcile } from "./reconcile.ts";
import type { Escalation, Review } from "./result.ts";
import { scan } from "./scanner.ts";
import { summarize } from "./summarizer.ts";
import { planWork, readAll, recordUnits } from "./work.ts";

/** What came before this run. A first review needs none of it. */
export interface ReviewRequest {
  memory?: Memory;
  /** The ids of the findings that a writer has dismissed. */
  dismissed?: Set<string>;
  /** Escalations that stand whatever this run finds. */
  escalations?: Escalation[];
  /** The keys of the escalations that a writer has signed off. */
  signedOff?: Set<string>;
  /** Also try the work that was given up on. */
  retry?: boolean;
  progress?: (message: string) => void;
}

export interface ReviewOutcome {
  review: Review;
  /** Every finding as it now stands, and the units and the summary that are new. */
  memory: Memory;
  decisions: Decision[];
  work: { units: number; reused: number; proposed: number; shown: string[]; failures: string[] };
}

/** A change goes in, and a review that code has checked comes out. It neither posts nor stores anything. */
export async function reviewChange(
  change: Change,
  bench: Workbench,
  request: ReviewRequest = {},
): Promise<ReviewOutcome> {
  const { memory = EMPTY_MEMORY, dismissed = new Set<string>(), retry = false, progress = () => {} } = request;
  const { runner } = bench;
  const decisions: Decision[] = [];
  const { context, skips, secrets, alerts } = await prepare(change, bench, (decision) => decisions.push(decision));

  const scanned = [...(await scan(secrets, context)), ...(await checkConfigChange(change, bench.configDir, context))];
  const units = [...context.units.values()].flat();
  const { reused, abandoned, pending } = planWork(units, memory.units, retry);
  const readings = runner ? await readAll(pending, scanned, runner, context, progress) : [];

  const drafts = [...scanned, ...readings.flatMap((reading) => reading.drafts)];
  const recalled = new Set([...reused.values()].flatMap((record) => record.findings));
  const { findings, ids } = await reconcile(drafts, { findings: memory.findings, recalled, dismissed }, context);

  const fresh = new Map(readings.flatMap(({ units, overview }) => units.map(({ key }) => [key, overview])));
  const overviews = [...new Set(units.flatMap(({ key }) => fresh.get(key) || reused.get(key)?.overview || []))];
  const hasFindings = findings.some(({ status }) => status === "open");
  if (runner && hasFindings) progress("Challenging the findings");
  const [{ dropped, failures: unruled }, summary] = await Promise.all([
    adjudicate(findings, runner, retry, context),
    summarize(overviews, memory.summaries, hasFindings && readings.length > 0 ? runner : null, context),
  ]);

  const raised = [
    ...(await escalateFiles(change, context.contract.review.settings, bench.configDir)),
    ...escalateAlerts(alerts),
  ];
  const unread = new Map([...abandoned, ...readings.flatMap((reading) => [...reading.failures])]);
  const failures = {
    reviewer: [...unread.values()],
    challenger: unruled,
    summarizer: summary.failure ? [summary.failure] : [],
  };
  const escalations = [...(request.escalations ?? []), ...raised];
  const results = { findings, dropped, skips, unread, failures, escalations, summary: summary.text };

  const kept = new Set(findings.filter((each) => each.status !== "dropped" || each.duplicate_of).map(({ id }) => id));
  const review = conclude(results, request.signedOff ?? new Set(), bench, context);
  // Paths, the challenger's reasons and a provider's errors have not met the gate yet.
  const remarks = { dropped, escalations: review.escalations, notices: review.notices, failure: review.failure };
  return {
    review: { ...review, ...JSON.parse(await bench.gate.redact(JSON.stringify(remarks))) },
    memory: {
      findings,
      units: recordUnits(readings, (draft) => [ids.get(draft)].find((id) => id && kept.has(id)) ?? null),
      summaries: summary.written ? [summary.written] : [],
    },
    decisions,
    work: {
      units: units.length,
      reused: reused.size,
      proposed: scanned.length + sumOf(readings, ({ proposed }) => proposed),
      shown: knowledgeOf(readings.flatMap((reading) => reading.units)).map(({ id }) => id),
      failures: [...new Set(Object.values(failures).flatMap((each) => each.map(({ kind }) => kind)))],
    },
  };
}
