import { isDeepStrictEqual } from "node:util";
import { messageOf } from "../../common/errors.ts";
import type { ReviewOutcome } from "../../review/pipeline.ts";
import type { Workbench } from "../../roles/workbench.ts";
import type { Decision } from "../../state/decision-log.ts";
import { NewerFormatError } from "../../state/journal.ts";
import { type Subject, subjectFolder } from "../../state/layout.ts";
import type { RunMetrics } from "../../state/metrics.ts";
import { appendMemory, EMPTY_MEMORY, type FindingRecord, type Memory, readMemory } from "../../state/review-memory.ts";
import type { Store } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { knowledgeMetrics, saveRun } from "../run-record.ts";

/** What earlier reviews of a subject left, and the way to add this one. */
export interface Notebook {
  memory: Memory;
  notices: string[];
  /** Returns a notice when it could not save. */
  save(bench: Workbench, outcome: ReviewOutcome, escalations?: RunMetrics["escalations"]): Promise<string | null>;
}

export const NO_NOTEBOOK: Notebook = { memory: EMPTY_MEMORY, notices: [], save: async () => null };

/** State that cannot be read costs a fuller review, and never the review itself. */
export async function openNotebook(host: Host, store: Store, subject: Subject): Promise<Notebook> {
  const folder = subjectFolder(subject, scopeOf(host.options));
  let [memory, notices] = [EMPTY_MEMORY, [] as string[]];
  try {
    ({ memory, damage: notices } = await readMemory(await store.snapshot(), folder));
  } catch (error) {
    if (error instanceof NewerFormatError) return { ...NO_NOTEBOOK, notices: [`State was not used. ${error.message}`] };
    notices = [`State could not be read, so everything was reviewed afresh. ${messageOf(error)}`];
  }

  const before = new Map(memory.findings.map((finding) => [finding.id, finding]));
  const save: Notebook["save"] = (bench, outcome, escalations = null) => {
    const changed = outcome.memory.findings.filter((finding) => !isDeepStrictEqual(finding, before.get(finding.id)));
    const fates = changed.flatMap((finding) => fatesOf(finding, before.get(finding.id), outcome));
    return saveRun(host, store, bench, {
      command: "review",
      subject,
      commit: outcome.review.head,
      decisions: [
        ...outcome.decisions,
        ...fates,
        { type: "verdict", verdict: outcome.review.verdict, reason: outcome.review.reason },
      ],
      updates: appendMemory(folder, { ...outcome.memory, findings: changed }),
      metrics: { ...measureReview(bench, outcome, fates), escalations },
    });
  };
  return { memory, notices, save };
}

/** What became of a finding in this run, for the decision log. */
function fatesOf(now: FindingRecord, before: FindingRecord | undefined, { review }: ReviewOutcome): Decision[] {
  const fate = (outcome: string, reason: string): Decision => ({ type: "outcome", finding: now.id, outcome, reason });
  const dropped = review.dropped.find(({ id }) => id === now.id);
  if (dropped) return [fate(dropped.outcome, dropped.reason)];

  const fates = now.posted && !before?.posted ? [fate("posted", "It was posted as an inline comment.")] : [];
  if (now.status === before?.status) return fates;
  if (now.status === "dismissed") fates.push(fate("dismissed", "Someone with write access resolved its thread."));
  if (now.status === "fixed") {
    const wasRefuted = now.rulings.at(-1)?.verdict === "refuted";
    fates.push(fate("fixed", wasRefuted ? "The challenger refuted it after a change." : "Its code is gone."));
  }
  if (now.status === "open" && before) fates.push(fate("reopened", "It stands again."));
  if (now.status === "open" && !before && !now.posted)
    fates.push(fate("listed", "It was reported with no inline comment."));
  return fates;
}

function measureReview(
  bench: Workbench,
  { review, work, decisions }: ReviewOutcome,
  fates: Decision[],
): Partial<RunMetrics> {
  const files = (state: string): number => review.coverage.filter((file) => file.state === state).length;
  const ended = (outcome: string): number => fates.filter((fate) => fate.outcome === outcome).length;
  const known = new Set(bench.knowledge.map(({ id }) => id));
  const cited = decisions.flatMap(({ rule }) => (typeof rule === "string" && known.has(rule) ? [rule] : []));
  return {
    verdict: review.verdict,
    complete: review.complete,
    failures: work.failures,
    files: { reviewed: files("reviewed"), skipped: files("skipped"), failed: files("failed") },
    units: { total: work.units, reused: work.reused },
    findings: {
      proposed: work.proposed,
      invalid: bench.runner?.meter.roles.reviewer?.invalid ?? { syntax: 0, schema: 0, meaning: 0 },
      refuted: ended("refuted"),
      suppressed: ended("suppressed"),
      duplicate: ended("duplicate"),
      posted: ended("posted"),
      fixed: ended("fixed"),
      dismissed: ended("dismissed"),
      open: review.findings.length,
    },
    knowledge: knowledgeMetrics(bench, work.shown, cited),
  };
}
