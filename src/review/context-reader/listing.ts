import { range } from "../../common/collections.ts";
import { splitLines } from "../../common/text.ts";
import type { DiffLine, FileChange, Hunk } from "../../diff/change.ts";
import { readText, type Tree } from "../../git/tree.ts";
import { enclosingFunction, type Outline } from "../../syntax/outline.ts";
import { openSource } from "../../syntax/source.ts";
import { type NumberedLine, visible } from "../anchor.ts";
import { changedPlaces } from "./leads.ts";

/** How far a long function is shown on either side of a hunk. Its first line is shown in any case. */
const REACH_LINES = 40;
const SIGNS = { added: "+", removed: "-", context: "" };

export interface Listing {
  path: string;
  text: string;
  /** The lines of the new file that it holds. */
  shown: Set<number>;
}

/**
 * Hunks as the models read them, each inside its enclosing function. Only a hunk's lines carry
 * numbers, so a model cannot address a line that takes no comment.
 */
export async function listHunks(file: FileChange, hunks: Hunk[], after: Tree): Promise<Listing> {
  const inHunks = hunks.map(spanOf).flatMap((span) => range(span.first, span.last));
  const text = file.status === "added" || file.status === "deleted" ? null : await readText(after, file.path);
  const source = splitLines(text ?? "").length > inHunks.length ? await openSource(after, file.path) : null;
  const pending = source ? surroundings(source, hunks) : [];

  const rows: string[] = [`${file.path} (${describeStatus(file)})`];
  let last = 0;
  const emit = (first: number, lines: string[], upTo: number): void => {
    if (first > last + 1) rows.push("…");
    rows.push(...lines);
    last = upTo;
  };
  const emitContext = (before: number): void => {
    for (const number of pending.filter((line) => line > last && line < before)) {
      emit(number, [`| ${visible(source?.lines[number - 1] ?? "")}`], number);
    }
  };
  for (const hunk of hunks) {
    const span = spanOf(hunk);
    emitContext(span.first);
    emit(
      span.first,
      hunk.lines.map((line) => listLine({ ...line, text: visible(line.text) })),
      Math.max(last, span.last),
    );
  }
  emitContext(Number.POSITIVE_INFINITY);
  return { path: file.path, text: rows.join("\n"), shown: new Set([...pending, ...inHunks]) };
}

/** A stretch of a file as it now is, whether or not the change touches it. */
export function listWindow(path: string, lines: NumberedLine[]): string {
  return [path, ...lines.map(({ number, text }) => `${number}| ${text}`)].join("\n");
}

export function describeStatus({ status, oldPath, modeChange }: FileChange): string {
  const origin = status === "renamed" || status === "copied" ? ` from ${oldPath}` : "";
  return `${status}${origin}${modeChange ? `, mode ${modeChange.from} to ${modeChange.to}` : ""}`;
}

/** The numbers of the lines in the functions that the changes fall in, in order. */
function surroundings(symbols: Outline, hunks: Hunk[]): number[] {
  const numbers = new Set<number>();
  for (const hunk of hunks) {
    const { first, last } = spanOf(hunk);
    for (const found of new Set(changedPlaces(hunk).map((line) => enclosingFunction(symbols, line)))) {
      if (!found) continue;
      numbers.add(found.startLine);
      const end = Math.min(found.endLine, last + REACH_LINES);
      for (let line = Math.max(found.startLine, first - REACH_LINES); line <= end; line++) numbers.add(line);
    }
  }
  return [...numbers].sort((a, b) => a - b);
}

function spanOf({ lines }: Hunk): { first: number; last: number } {
  const numbers = lines.flatMap(({ newLine }) => newLine ?? []);
  return { first: numbers[0] ?? 0, last: numbers.at(-1) ?? -1 };
}

export function listLine({ kind, text, oldLine, newLine }: DiffLine): string {
  return `${newLine ?? oldLine}${SIGNS[kind]}| ${text}`;
}
