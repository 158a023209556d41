import { truncate } from "../../common/text.ts";
import { canWrite } from "../../github/access.ts";
import type { GitHub } from "../../github/client.ts";
import { readDiscussion } from "../../github/discussion.ts";
import type { Comment, Discussion } from "../../github/types.ts";
import { type Signal, signalKey } from "../../learn/signals.ts";
import { parseCommand } from "../comment-command.ts";
import { isByPerson } from "../review/replies.ts";
import type { Sitting } from "./sitting.ts";

const ACTIONS_BOT = "github-actions[bot]";
const COMMENT_CHARACTERS = 2000;

/** The CLI reads with a person's token, and must still know the Action's comments for Precedent's own. */
export async function readConversation(github: GitHub, number: number): Promise<Discussion> {
  const discussion = await readDiscussion(github, number);
  for (const comment of [discussion, ...discussion.threads].flatMap(({ comments }) => comments)) {
    comment.isOwn ||= comment.author.login === ACTIONS_BOT;
  }
  return discussion;
}

/** What was said outside the threads. A review's own text reads there as a comment does. */
export function conversationOf({ comments, reviews }: Discussion): Comment[] {
  return [...comments, ...reviews.flatMap(({ comment }) => comment ?? [])];
}

export function isCommand({ body }: Comment): boolean {
  return parseCommand(body) !== null;
}

export async function byWriters(github: GitHub, comments: Comment[]): Promise<Comment[]> {
  const people = comments.filter(isByPerson);
  const allowed = await writersAmong(
    github,
    people.map(({ author }) => author.login),
  );
  return people.filter(({ author }) => allowed.includes(author.login));
}

export async function writersAmong(github: GitHub, logins: string[]): Promise<string[]> {
  const answers = await Promise.all(logins.map((login) => canWrite(github, login)));
  return logins.filter((_, index) => answers[index]);
}

/** A writer's comment as a signal, with its words through the gate. */
export async function signalOf(
  sitting: Sitting,
  { url, author, body }: Comment,
  place: Pick<Signal, "kind" | "pull"> & Partial<Pick<Signal, "paths" | "about" | "context">>,
): Promise<Signal> {
  const text = await screened(sitting, body);
  const key = signalKey(place.kind, url, text);
  return { key, url, author: author.login, text, paths: [], about: null, context: "", ...place };
}

export async function screened({ bench }: Sitting, text: string): Promise<string> {
  return truncate((await bench.gate.screenText(text.trim(), "comment")).text, COMMENT_CHARACTERS);
}
