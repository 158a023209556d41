import { splitLines } from "../common/text.ts";
import type { DiffLine, FileChange, Hunk } from "../diff/change.ts";
import { readText, type Tree } from "../git/tree.ts";
import { enclosingFunction, outline } from "../syntax/outline.ts";
import { visible } from "./anchor.ts";

/** How far a long function is shown on either side of a hunk. Its first line is shown in any case. */
const REACH_LINES = 40;
const SIGNS = { added: "+", removed: "-", context: "" };

/**
 * Hunks as the models read them, each inside its enclosing function. Only a hunk's lines carry
 * numbers, so a model cannot address a line that takes no comment.
 */
export async function listHunks(file: FileChange, hunks: Hunk[], after: Tree): Promise<string> {
  const text = file.status === "added" || file.status === "deleted" ? null : await readText(after, file.path);
  const source = splitLines(text ?? "");
  const spans = hunks.map(spanOf);
  const isCovered = spans.reduce((sum, span) => sum + span.last - span.first + 1, 0) >= source.length;
  const pending = text === null || isCovered ? [] : await surroundings(file.path, text, hunks);

  const rows: string[] = [`${file.path} (${describeStatus(file)})`];
  let last = 0;
  const emit = (first: number, lines: string[], upTo: number): void => {
    if (first > last + 1) rows.push("…");
    rows.push(...lines);
    last = upTo;
  };
  const emitContext = (before: number): void => {
    for (const number of pending.filter((line) => line > last && line < before)) {
      emit(number, [`| ${visible(source[number - 1] ?? "")}`], number);
    }
  };
  for (const hunk of hunks) {
    const span = spanOf(hunk);
    emitContext(span.first);
    emit(span.first, hunk.lines.map(listLine), Math.max(last, span.last));
  }
  emitContext(Number.POSITIVE_INFINITY);
  return rows.join("\n");
}

export function describeStatus({ status, oldPath, modeChange }: FileChange): string {
  const origin = status === "renamed" || status === "copied" ? ` from ${oldPath}` : "";
  return `${status}${origin}${modeChange ? `, mode ${modeChange.from} to ${modeChange.to}` : ""}`;
}

/** The numbers of the lines in the functions that the changes fall in, in order. */
async function surroundings(path: string, text: string, hunks: Hunk[]): Promise<number[]> {
  const symbols = await outline(path, text);
  if (!symbols) return [];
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

/** A removal has no new line of its own, so the line before it stands in. */
function changedPlaces({ lines }: Hunk): number[] {
  let place = 1;
  return lines.flatMap(({ kind, newLine }) => {
    place = newLine ?? place;
    return kind === "context" ? [] : [place];
  });
}

function spanOf({ lines }: Hunk): { first: number; last: number } {
  const numbers = lines.flatMap(({ newLine }) => newLine ?? []);
  return { first: numbers[0] ?? 0, last: numbers.at(-1) ?? -1 };
}

function listLine({ kind, text, oldLine, newLine }: DiffLine): string {
  return `${newLine ?? oldLine}${SIGNS[kind]}| ${visible(text)}`;
}
