import { sumOf } from "../common/collections.ts";
import { digest } from "../common/digest.ts";
import type { Side } from "../common/vocabulary.ts";
import type { Contract } from "../contract/contract.ts";
import type { DiffLine, FileChange, Hunk } from "../diff/change.ts";
import type { Entry } from "../kb/entry.ts";
import { renderEntry } from "../kb/render.ts";
import { createSelector } from "../kb/select.ts";
import { visible } from "./anchor.ts";

/** One file's change, or a part of a large one: the piece of work that is paid for once. */
export interface Unit {
  key: string;
  file: FileChange;
  hunks: Hunk[];
  knowledge: Entry[];
}

const UNIT_CHARACTERS = 24_000;

/** A unit's key covers its change and all that judges it, but no commit, line number or wider context. */
export function buildUnits(files: FileChange[], contract: Contract, knowledge: Entry[], model: string): Unit[] {
  const select = createSelector(knowledge);
  const judges = [contract.review.digest, contract.roles.reviewer.digest, contract.roles.challenger.digest, model];
  return files.flatMap((file) =>
    divide(file.hunks, UNIT_CHARACTERS).map((hunks) => {
      const essence = essenceOf(hunks);
      const { entries } = select(file.path, essence);
      return { key: digest([file.path, essence, judges, entries.map(renderEntry)]), file, hunks, knowledge: entries };
    }),
  );
}

export function holds({ file, hunks }: Unit, place: { path: string; side: Side; start_line: number }): boolean {
  const isThere = (line: DiffLine): boolean => line[`${place.side}Line`] === place.start_line;
  return file.path === place.path && hunks.some(({ lines }) => lines.some(isThere));
}

/**
 * The changed lines and their direct neighbours. The neighbours tell where a line went, and a clean
 * rebase cannot alter them, because git calls edits to adjacent lines a conflict.
 */
export function essenceOf(hunks: Hunk[]): string {
  const isChanged = (line: DiffLine | undefined): boolean => line !== undefined && line.kind !== "context";
  return hunks
    .flatMap(({ lines }) => lines.filter((line, i) => [lines[i - 1], line, lines[i + 1]].some(isChanged)))
    .map(({ kind, text }) => `${kind[0]} ${text}`)
    .join("\n");
}

/** Groups hunks into parts of about `limit` changed characters, and cuts a hunk only when it exceeds that alone. */
export function divide(hunks: Hunk[], limit: number): Hunk[][] {
  const pieces = hunks.flatMap((hunk) => pack(hunk.lines, lineSize, limit).map((lines) => ({ lines })));
  return pack(pieces, (hunk) => changedSize([hunk]), limit);
}

export function changedSize(hunks: Hunk[]): number {
  return sumOf(hunks, ({ lines }) => sumOf(lines, lineSize));
}

function lineSize(line: DiffLine): number {
  return line.kind === "context" ? 0 : visible(line.text).length + 1;
}

/** Keeps the order, and starts a new group wherever the limit would be passed. */
export function pack<Item>(items: Item[], sizeOf: (item: Item) => number, limit: number): Item[][] {
  const groups: Item[][] = [];
  let used = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (groups.length === 0 || (used > 0 && size > 0 && used + size > limit)) {
      groups.push([]);
      used = 0;
    }
    groups.at(-1)?.push(item);
    used += size;
  }
  return groups;
}
