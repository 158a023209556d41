import { canWrite } from "../../github/access.ts";
import type { GitHub } from "../../github/client.ts";
import { addLabel, removeLabel, requestReviewers } from "../../github/pulls.ts";
import type { Author, Discussion, PullRequest } from "../../github/types.ts";
import type { Escalation } from "../../review/result.ts";
import type { Decision } from "../../state/decision-log.ts";
import type { RunMetrics } from "../../state/metrics.ts";
import type { TrackedEscalation } from "./summary-comment.ts";

export const NEEDS_HUMAN_LABEL = "precedent:needs-human";

/** Ended escalations are kept so that their cause does not raise them again. The comment has only so much room. */
const ENDED_KEPT = 20;

interface SignOff {
  by: Author;
  at: string;
  how: "approved" | "unlabelled";
}

/** Ends the escalations that a writer other than the author has since approved, or taken the label off for. */
export async function applySignOffs(
  github: GitHub,
  pull: PullRequest,
  discussion: Discussion,
  tracked: TrackedEscalation[],
): Promise<TrackedEscalation[]> {
  const endingOf = async ({ after }: TrackedEscalation): Promise<TrackedEscalation["ended"]> => {
    for (const { by, at, how } of signOffsIn(discussion)) {
      if (at > after && by.login !== pull.author && (await canWrite(github, by.login))) return how;
    }
    return null;
  };
  return Promise.all(tracked.map(async (each) => ({ ...each, ended: each.ended ?? (await endingOf(each)) })));
}

/** What to track from now on: the escalations that stand, and those that were signed off. */
export function track(
  standing: Escalation[],
  earlier: TrackedEscalation[],
  discussion: Discussion,
): TrackedEscalation[] {
  const latest = signOffsIn(discussion).at(-1)?.at ?? "";
  const open = standing.map((each) => ({
    ...each,
    after: earlier.find(({ key }) => key === each.key)?.after ?? latest,
    ended: null,
  }));
  return [...earlier.filter(({ ended }) => ended).slice(-ENDED_KEPT), ...open];
}

export interface EscalationChanges {
  decisions: Decision[];
  counts: NonNullable<RunMetrics["escalations"]>;
}

export function compareEscalations(before: TrackedEscalation[], now: TrackedEscalation[]): EscalationChanges {
  const raised = now.filter(({ key }) => !before.some((each) => each.key === key));
  const events = raised.map(({ key, reason }) => ({ key, reason, event: "raised" }));
  for (const { key, reason } of before.filter(({ ended }) => !ended)) {
    const current = now.find((each) => each.key === key);
    if (!current || current.ended) events.push({ key, reason, event: current?.ended ?? "lapsed" });
  }
  const count = (name: string): number => events.filter(({ event }) => event === name).length;
  const open = now.filter(({ ended }) => !ended).length;
  return {
    decisions: events.map((event) => ({ type: "escalation", ...event })),
    counts: {
      raised: raised.length,
      approved: count("approved"),
      unlabelled: count("unlabelled"),
      lapsed: count("lapsed"),
      open,
    },
  };
}

/** Sets the label by the escalations, and asks the owners about new ones. Returns the owners GitHub would not ask. */
export async function announce(
  github: GitHub,
  pull: PullRequest,
  { counts, decisions }: EscalationChanges,
  owners: string[],
): Promise<string[]> {
  const isLabelled = pull.labels.includes(NEEDS_HUMAN_LABEL);
  if (counts.open > 0 && !isLabelled) await addLabel(github, pull.number, NEEDS_HUMAN_LABEL);
  if (counts.open === 0 && isLabelled && decisions.length > 0)
    await removeLabel(github, pull.number, NEEDS_HUMAN_LABEL);
  const others = owners.filter((owner) => owner.toLowerCase() !== `@${pull.author.toLowerCase()}`);
  return counts.raised > 0 ? (await requestReviewers(github, pull.number, others)).refused : [];
}

function signOffsIn({ reviews, labelEvents }: Discussion): SignOff[] {
  const approvals = reviews
    .filter(({ state }) => state === "APPROVED")
    .map(({ author, submittedAt }): SignOff => ({ by: author, at: submittedAt, how: "approved" }));
  const removals = labelEvents
    .filter(({ label, action }) => label === NEEDS_HUMAN_LABEL && action === "removed")
    .map(({ actor, at }): SignOff => ({ by: actor, at, how: "unlabelled" }));
  return [...approvals, ...removals].sort((a, b) => a.at.localeCompare(b.at));
}
