import { isAtLeast } from "../common/vocabulary.ts";
import type { Runner } from "../roles/runner.ts";
import type { Failure } from "../roles/task.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { challenge } from "./challenger.ts";
import type { ReviewContext } from "./context.ts";
import type { DroppedFinding } from "./result.ts";
import { drop, isUnseen, settle } from "./settle.ts";
import { MAX_STRIKES, standingOf, strikesOn } from "./standing.ts";

/** Gets a ruling for each open finding that lacks one, and sets every finding's status by the result. */
export async function adjudicate(
  findings: FindingRecord[],
  runner: Runner | null,
  retry: boolean,
  context: ReviewContext,
): Promise<{ dropped: DroppedFinding[]; failures: Failure[] }> {
  const { min_severity } = context.contract.review.settings;
  const open = (): FindingRecord[] => findings.filter(({ status }) => status === "open");
  const dropped = open()
    .filter((finding) => isUnseen(finding) && !isAtLeast(finding.severity, min_severity))
    .map((finding) => drop(finding, "suppressed", `The contract's min_severity is ${min_severity}.`));

  const pending = open().filter(
    (finding) =>
      context.files.has(finding.path) &&
      standingOf(finding, context) === "unchallenged" &&
      (retry || strikesOn(finding, context) < MAX_STRIKES),
  );
  const settled = findings.filter((each) => ["open", "dismissed"].includes(each.status) && !pending.includes(each));
  const judgements = runner ? await challenge(pending, settled, runner, context) : [];
  dropped.push(...settle(judgements, context));

  for (const finding of open()) {
    if (standingOf(finding, context) === "refuted") finding.status = isUnseen(finding) ? "dropped" : "fixed";
  }
  return { dropped, failures: judgements.flatMap((judgement) => ("failure" in judgement ? [judgement.failure] : [])) };
}
