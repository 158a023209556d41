import type { Side } from "../../common/vocabulary.ts";
import { type PlacedHunk, sideOf } from "../hunks.ts";

/** One side of a hunk, each line with its newline when it has one. */
export function endedLines(hunk: PlacedHunk, side: Side): string[] {
  const lines = sideOf(hunk, side);
  return lines.map((line, index) => (hunk.unterminated[side] && index === lines.length - 1 ? line : `${line}\n`));
}

/**
 * Turns ended lines of one side into those of the other. Null unless every hunk fits exactly where it says:
 * a text that fits only with an offset would disagree with the hunks' line numbers.
 */
export function applyHunks(lines: string[], hunks: PlacedHunk[], from: Side, firstLine = 1): string[] | null {
  const parts: string[][] = [];
  let done = 0;
  for (const hunk of hunks) {
    const start = hunk[`${from}Start`] - firstLine;
    const expected = endedLines(hunk, from);
    if (start < done || start > lines.length || expected.some((line, at) => line !== lines[start + at])) return null;
    parts.push(lines.slice(done, start), endedLines(hunk, from === "old" ? "new" : "old"));
    done = start + expected.length;
  }
  const result = [...parts.flat(), ...lines.slice(done)];
  return result.slice(0, -1).every((line) => line.endsWith("\n")) ? result : null;
}
