import { digest } from "../common/digest.ts";
import { oncePer } from "../common/memo.ts";
import type { Entry } from "../kb/entry.ts";
import { renderEntry } from "../kb/render.ts";
import type { Failure } from "../roles/task.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { knowledgeOf } from "./batches.ts";
import type { ReviewContext } from "./context.ts";
import { essenceOf, type Unit } from "./units.ts";

/** After this many refused or invalid answers, work is tried again only when it changes or someone asks. */
export const MAX_STRIKES = 2;

export function isStrike(kind: Failure["kind"]): kind is "invalid" | "truncated" | "refused" {
  return kind === "invalid" || kind === "truncated" || kind === "refused";
}

export type Standing = "confirmed" | "uncertain" | "refuted" | "unchallenged";

const keyOfFile = oncePer((_: Unit[], path: string, context: ReviewContext) =>
  digest([essenceOf(context.files.get(path)?.hunks ?? []), exceptionsFor(path, context).map(renderEntry)]),
);

/** What a ruling was made on. While the file's change and the team's exceptions stay the same, it holds. */
export function rulingKey({ path }: FindingRecord, context: ReviewContext): string {
  return keyOfFile(context.units.get(path) ?? [], path, context);
}

export function standingOf(finding: FindingRecord, context: ReviewContext): Standing {
  // A file that is no longer reviewed cannot be ruled on again.
  const key = context.files.has(finding.path) ? rulingKey(finding, context) : null;
  const ruling = finding.rulings.findLast(
    ({ on, verdict }) => verdict !== "unanswered" && (key === null || on === key),
  );
  if (ruling && ruling.verdict !== "unanswered") return ruling.verdict;
  return isOpenToChallenge(finding, context) ? "unchallenged" : "confirmed";
}

/** The standing that the verdict goes by: an earlier ruling holds until a new one can be had. */
export function lastStanding(finding: FindingRecord, context: ReviewContext): Standing {
  const standing = standingOf(finding, context);
  if (standing !== "unchallenged") return standing;
  const isConfirmed = finding.source !== "reviewer" || finding.rulings.some(({ verdict }) => verdict === "confirmed");
  return isConfirmed ? "confirmed" : standing;
}

export function strikesOn(finding: FindingRecord, context: ReviewContext): number {
  const key = rulingKey(finding, context);
  return finding.rulings.filter(({ on, verdict }) => on === key && verdict === "unanswered").length;
}

/** A pattern is a fact unless the team has made an exception, and nothing excuses a secret. */
function isOpenToChallenge({ source, path }: FindingRecord, context: ReviewContext): boolean {
  if (source !== "pattern") return source === "reviewer";
  return exceptionsFor(path, context).some((entry) => entry.source.layer !== "built-in");
}

function exceptionsFor(path: string, { units }: ReviewContext): Entry[] {
  return knowledgeOf(units.get(path) ?? []).filter(({ kind }) => kind === "exception");
}
