import type { Change } from "./change.ts";

/** Commit messages, oldest first: the first subject is the title, and all the rest describes the change. */
export function describeCommits(messages: string[]): Pick<Change, "title" | "description"> {
  const [title = "", ...rest] = messages
    .map((message) => message.trim())
    .filter((message) => message !== "")
    .join("\n\n")
    .split(/\r?\n/);
  return { title, description: rest.join("\n").trim() };
}
