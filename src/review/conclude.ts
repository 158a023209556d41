import { plural } from "../common/text.ts";
import type { ReviewSettings } from "../contract/settings.ts";
import { isOverdue } from "../contract/settings.ts";
import { spendingOf } from "../roles/meter.ts";
import type { Failure } from "../roles/task.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import type { ReviewContext } from "./context.ts";
import { coverageOf } from "./coverage.ts";
import { escalateDoubts } from "./escalations.ts";
import { rank } from "./rank.ts";
import type { DroppedFinding, Escalation, Review } from "./result.ts";
import type { Skip } from "./triage.ts";
import { decide, runFailure } from "./verdict.ts";

/** For each role, so that one role's failures cannot crowd out another's. */
const FAILURES_TOLD = 2;

/** What the roles came back with. */
export interface Results {
  findings: FindingRecord[];
  dropped: DroppedFinding[];
  skips: Map<string, Skip>;
  /** By unit key. */
  unread: Map<string, Failure>;
  /** By role. */
  failures: Record<string, Failure[]>;
  escalations: Escalation[];
  summary: string;
}

export function conclude(results: Results, signedOff: Set<string>, bench: Workbench, context: ReviewContext): Review {
  const { runner, contract } = bench;
  const { settings } = contract.review;
  const findings = rank(results.findings, context);
  const coverage = coverageOf(results.skips, runner && results.unread, context);
  const raised = new Map([...results.escalations, ...escalateDoubts(findings)].map((each) => [each.key, each]));
  const escalations = [...raised.values()].filter(({ key }) => !signedOff.has(key));

  const unreviewed = coverage.filter(({ path, state }) => state === "failed" || results.skips.get(path)?.isGap).length;
  const unchallenged = findings.filter(({ ruling }) => ruling === "unchallenged").length;
  const gaps = [
    !runner && context.files.size > 0 && "only the scanner ran, as there is no model key",
    unreviewed > 0 && `${plural(unreviewed, "file")} could not be reviewed`,
    unchallenged > 0 && `${plural(unchallenged, "finding")} could not be challenged`,
  ].filter((gap) => gap !== false);

  const hasReviewed = coverage.some(({ state }) => state === "reviewed");

  return {
    version: 1,
    ...decide(findings, escalations, gaps),
    failure: runFailure(Object.values(results.failures).flat(), settings.mode === "strict", hasReviewed),
    summary: results.summary,
    base: context.change.base,
    head: context.change.head,
    findings,
    dropped: results.dropped,
    coverage,
    escalations,
    notices: [...describeFailures(results.failures), ...bench.notices, ...overdue(settings)],
    usage: spendingOf(runner?.meter),
  };
}

function describeFailures(failures: Results["failures"]): string[] {
  return Object.entries(failures).flatMap(([role, each]) =>
    [...new Set(each.map(({ message }) => `The ${role} could not finish. ${message}`))].slice(0, FAILURES_TOLD),
  );
}

function overdue({ review_by, owners }: ReviewSettings): string[] {
  if (!isOverdue(review_by)) return [];
  return [
    `The contract was due for a review on ${review_by}. ${owners.join(", ") || "Maintainers"}: please look at it again.`,
  ];
}
