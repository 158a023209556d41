import { diffArrays } from "diff";
import type { DiffLine } from "../change.ts";
import type { PlacedHunk } from "../hunks.ts";
import { applyHunks, endedLines } from "./apply.ts";

/** A run of lines of the text between two patches, with the hunks of each that touch it. */
interface Stretch {
  start: number;
  lines: string[];
  earlier: PlacedHunk[];
  later: PlacedHunk[];
}

/** Beyond this many edits in one stretch, a shortest diff is too slow to find and it is shown as rewritten. */
const MAX_EDITS = 2000;

/** The hunks that do what two patches do in turn, from their lines alone. Null when the two do not fit together. */
export function composeHunks(earlier: PlacedHunk[], later: PlacedHunk[]): PlacedHunk[] | null {
  const hunks: PlacedHunk[] = [];
  let [oldShift, newShift] = [0, 0];
  for (const stretch of stretchesOf(earlier, later)) {
    const { start, lines } = stretch;
    const oldLines = applyHunks(lines, stretch.earlier, "new", start);
    const newLines = applyHunks(lines, stretch.later, "old", start);
    if (!oldLines || !newLines) return null;
    hunks.push(hunkOf(oldLines, newLines, start + oldShift, start + newShift));
    oldShift += oldLines.length - lines.length;
    newShift += newLines.length - lines.length;
  }
  return hunks.filter(({ lines }) => lines.some(({ kind }) => kind !== "context"));
}

function stretchesOf(earlier: PlacedHunk[], later: PlacedHunk[]): Stretch[] {
  const pieces: Stretch[] = [
    ...earlier.map((hunk) => ({ start: hunk.newStart, lines: endedLines(hunk, "new"), earlier: [hunk], later: [] })),
    ...later.map((hunk) => ({ start: hunk.oldStart, lines: endedLines(hunk, "old"), earlier: [], later: [hunk] })),
  ];
  const stretches: Stretch[] = [];
  for (const piece of pieces.sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    const overlap = last ? last.start + last.lines.length - piece.start : -1;
    if (last && overlap >= 0) {
      for (const line of piece.lines.slice(overlap)) last.lines.push(line);
      last.earlier.push(...piece.earlier);
      last.later.push(...piece.later);
    } else {
      stretches.push(piece);
    }
  }
  return stretches;
}

function hunkOf(oldLines: string[], newLines: string[], oldStart: number, newStart: number): PlacedHunk {
  const parts = diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? [
    { value: oldLines, added: false, removed: true },
    { value: newLines, added: true, removed: false },
  ];
  let [oldNext, newNext] = [oldStart, newStart];
  const lines = parts.flatMap(({ value, added, removed }) =>
    value.map(
      (line): DiffLine => ({
        kind: added ? "added" : removed ? "removed" : "context",
        text: line.replace(/\n$/, ""),
        oldLine: added ? null : oldNext++,
        newLine: removed ? null : newNext++,
      }),
    ),
  );
  const isOpen = (side: string[]): boolean => side.at(-1)?.endsWith("\n") === false;
  return { oldStart, newStart, lines, unterminated: { old: isOpen(oldLines), new: isOpen(newLines) } };
}
