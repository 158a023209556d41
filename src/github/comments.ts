import { type GitHub, REPEATABLE, repository } from "./client.ts";
import { findOwn, readDiscussion } from "./discussion.ts";
import { unlessMissing } from "./errors.ts";
import { outlastOutage } from "./retry.ts";
import type { Comment, Discussion } from "./types.ts";

export type PostedComment = Pick<Comment, "id" | "url">;
export type Reaction = "+1" | "-1" | "laugh" | "confused" | "heart" | "hooray" | "rocket" | "eyes";

/** The longest body of a comment, a review or a pull request. */
export const MAX_BODY_LENGTH = 65_536;

export function createComment(github: GitHub, number: number, body: string): Promise<PostedComment> {
  return postOnce(
    github,
    number,
    () => github.api.issues.createComment({ ...repository(github), issue_number: number, body }),
    ({ comments }) => findOwn(comments, body),
  );
}

export function replyInThread(
  github: GitHub,
  number: number,
  firstCommentId: string,
  body: string,
): Promise<PostedComment> {
  const parameters = { ...repository(github), pull_number: number, comment_id: Number(firstCommentId), body };
  return postOnce(
    github,
    number,
    () => github.api.pulls.createReplyForReviewComment(parameters),
    ({ threads }) => findOwn(threads.find(({ comments }) => comments[0]?.id === firstCommentId)?.comments ?? [], body),
  );
}

/** Edits a comment of the conversation. Fails with status 404 when someone has deleted it. */
export async function updateComment(github: GitHub, id: string, body: string): Promise<void> {
  await github.api.issues.updateComment({ ...repository(github), comment_id: Number(id), body });
}

export async function deleteComment(github: GitHub, id: string): Promise<void> {
  await unlessMissing(github.api.issues.deleteComment({ ...repository(github), comment_id: Number(id) }));
}

export async function deleteReviewComment(github: GitHub, id: string): Promise<void> {
  await unlessMissing(github.api.pulls.deleteReviewComment({ ...repository(github), comment_id: Number(id) }));
}

export async function react(
  github: GitHub,
  comment: { id: string; inThread: boolean },
  content: Reaction,
): Promise<void> {
  const parameters = { ...repository(github), comment_id: Number(comment.id), content, request: REPEATABLE };
  if (comment.inThread) await github.api.reactions.createForPullRequestReviewComment(parameters);
  else await github.api.reactions.createForIssueComment(parameters);
}

async function postOnce(
  github: GitHub,
  number: number,
  post: () => Promise<{ data: { id: number | bigint; html_url: string } }>,
  find: (discussion: Discussion) => Comment | undefined,
): Promise<PostedComment> {
  const { id, url } = await outlastOutage<PostedComment>(
    github.wait,
    () => post().then(({ data }) => ({ id: String(data.id), url: data.html_url })),
    async () => find(await readDiscussion(github, number)),
  );
  return { id, url };
}
