import { chunks, halves } from "../common/collections.ts";
import { type GitHub, repository } from "./client.ts";
import { findOwn, readDiscussion } from "./discussion.ts";
import { GitHubError, isRefusal, unlessMissing } from "./errors.ts";
import { outlastOutage } from "./retry.ts";
import type { InlineComment } from "./types.ts";

export interface ReviewDraft {
  commit: string;
  body: string;
  /** No two have the same body. */
  comments: InlineComment[];
}

/** Larger reviews tend to end in a 502. */
const MAX_COMMENTS = 30;

const BAD_COMMENT = /could not be resolved|part of the diff|same hunk|diff.hunk|is too large|too long|is invalid/i;
/** GitHub sometimes leaves out the cause, which is then most likely an anchor. */
const NO_CAUSE = /^(unprocessable entity|validation failed)$/i;

/**
 * Posts the comments as one review, or as several when they are many or GitHub refuses some: it then refuses the
 * whole review without naming the culprit. The body goes with the first review. No comments, no review.
 */
export async function postReview(
  github: GitHub,
  number: number,
  { commit, body, comments }: ReviewDraft,
  onPosted: (batch: InlineComment[]) => void = () => {},
): Promise<{ rejected: InlineComment[] }> {
  const rejected: InlineComment[] = [];
  let unsaid = body;

  const post = async (batch: InlineComment[]): Promise<void> => {
    try {
      await submitPastPending(github, number, { commit, body: unsaid, comments: batch });
      unsaid = "";
      onPosted(batch);
    } catch (error) {
      if (![BAD_COMMENT, NO_CAUSE].some((reason) => isRefusal(error, 422, reason))) throw error;
      if (batch.length === 1) {
        rejected.push(...batch);
        return;
      }
      for (const half of halves(batch)) await post(half);
    }
  };

  for (const batch of chunks(comments, MAX_COMMENTS)) await post(batch);
  return { rejected };
}

async function submitPastPending(github: GitHub, number: number, review: ReviewDraft): Promise<void> {
  try {
    await submitOnce(github, number, review);
  } catch (error) {
    if (!isRefusal(error, 422, /one pending review/i)) throw error;
    await discardPending(github, number, error);
    await submitOnce(github, number, review);
  }
}

async function submitOnce(github: GitHub, number: number, { commit, body, comments }: ReviewDraft): Promise<void> {
  let missing = comments;
  await outlastOutage<unknown>(
    github.wait,
    () =>
      github.api.pulls.createReview({
        ...repository(github),
        pull_number: number,
        commit_id: commit,
        event: "COMMENT",
        body,
        comments: missing.map((comment) => ({ path: comment.path, body: comment.body, ...anchorOf(comment) })),
      }),
    async () => {
      const posted = (await readDiscussion(github, number)).threads.flatMap((thread) => thread.comments);
      missing = missing.filter((comment) => !findOwn(posted, comment.body));
      return missing.length === 0 ? posted : undefined;
    },
  );
}

/** GitHub shows a token no pending review but its own. A bot's is a leftover; a person's is their unsent work. */
async function discardPending(github: GitHub, number: number, refusal: GitHubError): Promise<void> {
  const pull = { ...repository(github), pull_number: number };
  const reviews = await github.api.paginate(github.api.pulls.listReviews, { ...pull, per_page: 100 });
  const pending = reviews.find(({ state }) => state === "PENDING");
  if (!pending) return;
  if (pending.user?.type !== "Bot") {
    const message =
      `The token belongs to ${pending.user?.login}, who has an unsent review on #${number}, and GitHub allows only ` +
      "one. Submit or discard that review, then run again.";
    throw new GitHubError(message, refusal);
  }
  await unlessMissing(github.api.pulls.deletePendingReview({ ...pull, review_id: Number(pending.id) }));
}

function anchorOf({ side, startLine, endLine }: InlineComment): Record<string, string | number> {
  const column = side === "new" ? "RIGHT" : "LEFT";
  return { line: endLine, side: column, ...(startLine !== endLine && { start_line: startLine, start_side: column }) };
}
