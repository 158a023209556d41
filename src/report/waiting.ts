import { groupBy } from "../common/collections.ts";
import type { Tree } from "../git/tree.ts";
import { eachFile, FILES } from "./files.ts";

/** A KB entry that a lesson led to, and that the team has not yet merged or declined. */
export interface Undecided {
  scope: string;
  entry: string;
  /** False while it is only a candidate. */
  isProposed: boolean;
}

/** By lesson, the undecided entries that it names. */
export async function findWaiting(trees: Tree[], undecided: Undecided[]): Promise<Map<string, Undecided[]>> {
  const waiting = new Map<string, Undecided[]>();
  if (undecided.length === 0) return waiting;
  const bySpan = groupBy(undecided, ({ entry }) => `\`${entry}\``);
  await eachFile(trees, FILES.lessons, (path, bytes) => {
    const named = [...new Set(bytes.toString().match(/`[\w.-]+`/g))]
      .flatMap((span) => bySpan.get(span) ?? [])
      .filter(({ scope }) => path.endsWith(`-${scope}.md`));
    if (named.length > 0) waiting.set(path, named);
  });
  return waiting;
}
