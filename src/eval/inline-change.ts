import { createPatch } from "diff";
import type { Change, FileChange } from "../diff/change.ts";
import { parseHunks } from "../diff/hunks.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { InlineCase } from "./cases.ts";

/** A file that `after` leaves out is unchanged, and null deletes one. */
export function inlineChange({ title = "", description = "", before, after }: InlineCase): Change {
  const old = new Map(Object.entries(before));
  const files = Object.keys(after)
    .sort()
    .flatMap((path) => compare(path, old.get(path) ?? null, after[path] ?? null));
  const kept = Object.entries({ ...before, ...after }).filter((entry): entry is [string, string] => entry[1] !== null);
  const trees = { before: memoryTree(before), after: memoryTree(Object.fromEntries(kept)) };
  return { title, description, base: null, head: null, files, ...trees };
}

function compare(path: string, before: string | null, after: string | null): FileChange[] {
  if (before === after) return [];
  const patch = createPatch("", before ?? "", after ?? "", "", "", { context: 3 });
  const hunks = parseHunks(/^@@.*/ms.exec(patch)?.[0] ?? "");
  const status = before === null ? "added" : after === null ? "deleted" : "modified";
  return [{ path, oldPath: path, status, kind: "text", modeChange: null, hunks }];
}
