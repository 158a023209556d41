import type { Approval } from "../github/approval.ts";
import type { PromotionRecord } from "../state/outcomes.ts";

export interface Revision {
  sha: string;
  author: string;
  date: string;
  subject: string;
  isMerge: boolean;
}

/** What GitHub knows of how a commit got in. */
export type Admission = { pull: number; approval: Approval } | "no pull request" | { unknown: string };

/** The history of the branch that the rules were read from. */
export interface History {
  /** The latest commits that changed a file, newest first. */
  revisions(path: string, limit: number): Promise<Revision[] | { unknown: string }>;
  read(sha: string, path: string): Promise<Buffer | null>;
  admission(sha: string): Promise<Admission>;
}

/** Where a rule is written. `wordingIn` gives its wording in any version of that file. */
export interface Written {
  path: string;
  wordingIn(bytes: Buffer): string;
}

const REVISIONS_SEARCHED = 30;

/** Who let a rule in as it now reads. `promotions` are Precedent's merged proposals of it, oldest first. */
export async function tellApproval(
  written: Written,
  history: History,
  promotions: PromotionRecord[],
): Promise<string[]> {
  const revision = await revisionOf(written, history);
  if ("unknown" in revision) {
    return [...tellPromotion(promotions[0]), `Who approved this wording is not known: ${revision.unknown}`];
  }
  const { sha, author, date, subject, isMerge } = revision;
  const commit = `${author} ${isMerge ? "merged" : "committed"} this wording on ${date.slice(0, 10)}, in ${sha.slice(0, 7)}: ${subject}`;
  const recorded = promotions.find(({ approval }) => approval?.commit === sha);
  if (recorded) return [commit, ...tellPromotion(recorded)];

  const admission = await history.admission(sha);
  const origin = [...tellPromotion(promotions[0]), commit];
  if (admission === "no pull request") return [...origin, "GitHub knows of no pull request that merged that commit."];
  if ("unknown" in admission) return [...origin, `Who approved that commit is not known: ${admission.unknown}`];

  const { pull, approval } = admission;
  const proposed = promotions.find((each) => each.pull === pull);
  if (proposed) return [commit, ...tellPromotion({ ...proposed, approval })];
  return [...origin, `That was pull request ${pull}, which ${describeMerge(approval)}.`];
}

export function tellPromotion(promotion: PromotionRecord | undefined): string[] {
  if (!promotion) return [];
  const { shared, pull, approval } = promotion;
  const where = shared ? `a pull request to ${shared}` : `pull request ${pull}`;
  return [`Precedent proposed it in ${where}, which ${approval ? describeMerge(approval) : "was merged"}.`];
}

function describeMerge({ merged_by, approved_by }: Approval): string {
  const merged = merged_by ? `merged by ${merged_by}` : "merged";
  return approved_by.length > 0
    ? `was approved by ${approved_by.join(", ")} and ${merged}`
    : `was ${merged} with no approving review`;
}

/** A file holds many rules, so this goes back to the commit that gave this one its wording. */
async function revisionOf({ path, wordingIn }: Written, history: History): Promise<Revision | { unknown: string }> {
  const revisions = await history.revisions(path, REVISIONS_SEARCHED);
  if ("unknown" in revisions) return revisions;
  let found: { revision: Revision; wording: string } | undefined;
  for (const revision of revisions) {
    const bytes = await history.read(revision.sha, path);
    const wording = bytes ? wordingIn(bytes) : "";
    if (found && wording !== found.wording) return found.revision;
    found = { revision, wording };
  }
  if (!found) return { unknown: "its file has no history." };
  if (revisions.length < REVISIONS_SEARCHED) return found.revision;
  const since = found.revision.date.slice(0, 10);
  return { unknown: `it is the same in the last ${REVISIONS_SEARCHED} commits to its file, back to ${since}.` };
}
