import { type GitHub, graphql } from "./client.ts";
import { queryDiscussion, type RawActor, type RawComment, type RawReview, type RawThread } from "./discussion-query.ts";
import type { Author, Comment, Discussion, SubmittedReview, Thread } from "./types.ts";

/** Takes one request unless a list is long. Drafts in a pending review have not been said, and are left out. */
export async function readDiscussion(github: GitHub, number: number): Promise<Discussion> {
  const { viewer, pull } = await queryDiscussion(github, number);
  return {
    comments: pull.comments.nodes.map((comment) => toComment(comment, viewer)),
    threads: pull.reviewThreads.nodes.flatMap((thread) => toThread(thread, viewer) ?? []),
    reviews: pull.reviews.nodes.flatMap((review) => toReview(review, viewer) ?? []),
    labelEvents: pull.timelineItems.nodes.map((event) => ({
      label: event.label.name,
      action: event.__typename === "LabeledEvent" ? "added" : "removed",
      actor: toAuthor(event.actor),
      at: event.createdAt,
    })),
  };
}

export function resolveThread(github: GitHub, threadId: string): Promise<void> {
  return changeThread(github, "resolveReviewThread", threadId);
}

export function unresolveThread(github: GitHub, threadId: string): Promise<void> {
  return changeThread(github, "unresolveReviewThread", threadId);
}

/** Our latest comment with this body, which GitHub may have trimmed. */
export function findOwn(comments: Comment[], body: string): Comment | undefined {
  const tidy = (text: string): string => text.replaceAll("\r\n", "\n").trim();
  return comments.findLast((comment) => comment.isOwn && tidy(comment.body) === tidy(body));
}

async function changeThread(github: GitHub, mutation: string, threadId: string): Promise<void> {
  const query = `mutation Thread($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`;
  // Besides `pull-requests: write`, which whoever started the thread already has.
  await graphql(github, "contents: write", query, { threadId });
}

function toThread(thread: RawThread, viewer: string): Thread | null {
  const comments = thread.comments.nodes.filter(({ state }) => state !== "PENDING");
  const [first] = comments;
  if (!first) return null;
  const resolver = toAuthor(thread.resolvedBy);
  return {
    id: thread.id,
    path: thread.path,
    line: thread.line,
    isOutdated: thread.isOutdated,
    resolvedBy: thread.isResolved ? { ...resolver, isSelf: resolver.login === viewer } : null,
    original: { commit: first.originalCommit?.oid ?? null, line: thread.originalLine, diffHunk: first.diffHunk },
    comments: comments.map((comment) => toComment(comment, viewer)),
  };
}

function toReview(review: RawReview, viewer: string): SubmittedReview | null {
  const { author, state, commit, submittedAt, body } = review;
  if (state === "PENDING") return null;
  const comment = body.trim() ? toComment({ ...review, createdAt: submittedAt }, viewer) : null;
  return { author: toAuthor(author), state, commit: commit?.oid ?? null, submittedAt, comment };
}

function toComment(comment: Omit<RawComment, "id" | "reactions"> & Partial<RawComment>, viewer: string): Comment {
  const author = toAuthor(comment.author);
  const reactedWith = (content: string): string[] =>
    (comment.reactions?.nodes ?? [])
      .filter((reaction) => reaction.content === content)
      .map(({ user }) => toAuthor(user).login);
  return {
    id: String(comment.fullDatabaseId),
    url: comment.url,
    body: comment.body,
    author,
    isOwn: author.login === viewer,
    createdAt: comment.createdAt,
    thumbsUp: reactedWith("THUMBS_UP"),
    thumbsDown: reactedWith("THUMBS_DOWN"),
  };
}

/** GraphQL drops `[bot]` where it types an actor as a Bot, and keeps it where it types one as a User. */
function toAuthor(actor: RawActor): Author {
  if (!actor) return { login: "ghost", isBot: false };
  const name = actor.login.replace(/\[bot\]$/, "");
  const isBot = actor.__typename === "Bot" || name !== actor.login;
  return { login: isBot ? `${name}[bot]` : name, isBot };
}
