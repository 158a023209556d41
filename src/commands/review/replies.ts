import { z } from "zod";
import type { Comment, Thread } from "../../github/types.ts";
import { marker, readMarker } from "../../render/marker.ts";

/** `to` is the id of the comment that it answers. */
const replySchema = z.object({ to: z.string(), withdraws: z.boolean() });

/** The marker is what stops a second answer, and what keeps a withdrawal when the state is lost. */
export function signReply(markdown: string, scope: string, to: string, withdraws = false): string {
  return `${markdown}\n\n${marker("reply", scope, { to, withdraws })}`;
}

export function isAnswered(comments: Comment[], scope: string, id: string): boolean {
  return comments.some((comment) => readMarker(comment, "reply", scope, replySchema)?.to === id);
}

/** The id of the comment that Precedent withdrew the thread's finding for. */
export function concededIn({ comments }: Thread, scope: string): string | undefined {
  return comments.map((comment) => readMarker(comment, "reply", scope, replySchema)).find((reply) => reply?.withdraws)
    ?.to;
}

export function isWithdrawn(thread: Thread, scope: string): boolean {
  return concededIn(thread, scope) !== undefined;
}

/** Under a personal token Precedent and its owner are one account, and only the marker tells them apart. */
export function isByPrecedent({ isOwn, body }: Comment): boolean {
  return isOwn && /^<!-- precedent:\w+ .* -->\s*$/m.test(body);
}

export function isByPerson(comment: Comment): boolean {
  return !comment.author.isBot && !isByPrecedent(comment);
}
