import { digest } from "../../common/digest.ts";
import { truncate } from "../../common/text.ts";
import { canWrite } from "../../github/access.ts";
import type { GitHub } from "../../github/client.ts";
import { addLabel, removeLabel, requestReviewers } from "../../github/pulls.ts";
import type { Author, Discussion, PullRequest } from "../../github/types.ts";
import type { Escalation } from "../../review/result.ts";
import type { Decision } from "../../state/decision-log.ts";
import type { RunMetrics } from "../../state/metrics.ts";
import { parseCommand } from "../comment-command.ts";
import { isEscalatedElsewhere, ownSummaries, type TrackedEscalation } from "./summary-comment.ts";

export const NEEDS_HUMAN_LABEL = "precedent:needs-human";

/** The summary comment has only so much room. Whoever signs off the latest escalations signs off the older ones too. */
const OPEN_KEPT = 8;
const REASON_CHARACTERS = 300;
/** Ended escalations are kept so that their cause does not raise them again. */
const ENDED_KEPT = 20;

/** A pull request, and all that has been said on it, as one configuration sees it. */
export interface Scene {
  pull: PullRequest;
  discussion: Discussion;
  scope: string;
}

interface SignOff {
  by: Author;
  at: string;
  how: "approved" | "unlabelled";
  /** What was approved. */
  commit: string | null;
}

/** The escalations on record, ended where a writer other than the author has since approved or taken the label off. */
export async function recallEscalations(github: GitHub, scene: Scene): Promise<TrackedEscalation[]> {
  const { pull, discussion, scope } = scene;
  const { head, escalations = [] } = ownSummaries(discussion, scope)[0]?.data ?? {};
  const call = await callForHuman(github, discussion);
  const tracked = call && !escalations.some(({ key }) => key === call.key) ? [...escalations, call] : escalations;

  // A review page left open approves the commit that it showed, which may predate the cause.
  const signOffs = signOffsIn(discussion).filter(
    ({ by, how, commit }) =>
      by.login !== pull.author && (how === "unlabelled" || [head, pull.head.sha].includes(commit ?? "")),
  );
  const endingOf = async ({ after }: TrackedEscalation): Promise<TrackedEscalation["ended"]> => {
    for (const { by, at, how } of signOffs) if (at > after && (await canWrite(github, by.login))) return how;
    return null;
  };
  return Promise.all(tracked.map(async (each) => ({ ...each, ended: each.ended ?? (await endingOf(each)) })));
}

/** Read from the discussion and not from the event, since GitHub cancels a waiting run when another is queued. */
async function callForHuman(github: GitHub, { comments, threads }: Discussion): Promise<TrackedEscalation | null> {
  const calls = [...comments, ...threads.flatMap((thread) => thread.comments)]
    .filter(({ body }) => parseCommand(body)?.word.toLowerCase() === "human")
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  for (const { id, author, createdAt } of calls) {
    if (!(await canWrite(github, author.login))) continue;
    const reason = `${author.login} asked for a person's review.`;
    return { key: digest(["human", id]), reason, sticky: true, after: createdAt, ended: null, announced: false };
  }
  return null;
}

/** Those that stand whatever a run finds. */
export function stickyOf(tracked: TrackedEscalation[]): Escalation[] {
  return tracked
    .filter(({ sticky, ended }) => sticky && !ended)
    .map(({ key, reason, sticky }) => ({ key, reason, sticky }));
}

/** What to track from now on: the escalations that stand, and those that were signed off. */
export function track(
  standing: Escalation[],
  earlier: TrackedEscalation[],
  discussion: Discussion,
): TrackedEscalation[] {
  const after = signOffsIn(discussion).at(-1)?.at ?? "";
  const open = standing.map((each) => ({
    after,
    ended: null,
    announced: false,
    ...earlier.find(({ key }) => key === each.key),
    ...each,
    reason: truncate(each.reason, REASON_CHARACTERS),
  }));
  const ended = earlier.filter((each) => each.ended).map((each) => ({ ...each, reason: "" }));
  return [...ended.slice(-ENDED_KEPT), ...open.filter((each) => !each.ended).slice(-OPEN_KEPT)];
}

export interface EscalationChanges {
  decisions: Decision[];
  counts: NonNullable<RunMetrics["escalations"]>;
}

export function compareEscalations(before: TrackedEscalation[], now: TrackedEscalation[]): EscalationChanges {
  const raised = now.filter(({ key }) => !before.some((each) => each.key === key));
  const events = raised.map(({ key, reason }) => ({ key, reason, event: "raised" }));
  for (const { key, reason } of [...before.filter(({ ended }) => !ended), ...raised]) {
    const current = now.find((each) => each.key === key);
    if (!current || current.ended) events.push({ key, reason, event: current?.ended ?? "lapsed" });
  }
  const count = (name: string): number => events.filter(({ event }) => event === name).length;
  return {
    decisions: events.map((event) => ({ type: "escalation", ...event })),
    counts: {
      raised: raised.length,
      approved: count("approved"),
      unlabelled: count("unlabelled"),
      lapsed: count("lapsed"),
      open: now.filter(({ ended }) => !ended).length,
    },
  };
}

/** Sets the label by the escalations, and asks the owners about new ones. Returns the owners GitHub would not ask. */
export async function announce(
  github: GitHub,
  { pull, discussion, scope }: Scene,
  escalations: TrackedEscalation[],
  owners: string[],
): Promise<string[]> {
  const open = escalations.filter(({ ended }) => !ended);
  const isLabelled = pull.labels.includes(NEEDS_HUMAN_LABEL);
  if (open.length > 0 && !isLabelled) await addLabel(github, pull.number, NEEDS_HUMAN_LABEL);
  if (open.length === 0 && isLabelled && isOwnLabel(discussion, scope) && !isEscalatedElsewhere(discussion, scope))
    await removeLabel(github, pull.number, NEEDS_HUMAN_LABEL);
  if (open.every(({ announced }) => announced)) return [];

  const others = owners.filter((owner) => owner.toLowerCase() !== `@${pull.author.toLowerCase()}`);
  const { refused } = await requestReviewers(github, pull.number, others);
  for (const each of open) each.announced = true;
  return refused;
}

/** A label that a person put on is theirs to take off. */
function isOwnLabel(discussion: Discussion, scope: string): boolean {
  const labeller = discussion.labelEvents.findLast(({ label }) => label === NEEDS_HUMAN_LABEL)?.actor.login;
  return ownSummaries(discussion, scope).some(({ comment }) => comment.author.login === labeller);
}

function signOffsIn({ reviews, labelEvents }: Discussion): SignOff[] {
  const approvals = reviews
    .filter(({ state }) => state === "APPROVED")
    .map(({ author, submittedAt, commit }): SignOff => ({ by: author, at: submittedAt, how: "approved", commit }));
  const removals = labelEvents
    .filter(({ label, action }) => label === NEEDS_HUMAN_LABEL && action === "removed")
    .map(({ actor, at }): SignOff => ({ by: actor, at, how: "unlabelled", commit: null }));
  return [...approvals, ...removals].sort((a, b) => a.at.localeCompare(b.at));
}
