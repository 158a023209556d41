import { structuredPatch } from "diff";
import { splitLines, truncate } from "../common/text.ts";
import type { Change, DiffLine, FileChange } from "../diff/change.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Gate } from "../guardrails/gate.ts";

const LINES_BEFORE = 25;
const LINES_AFTER = 10;
const LINE_CHARACTERS = 300;
/** How far from a comment a change may be, and still be its answer. */
const NEARBY_LINES = 4;
const MAX_EDITS = 2000;
const SIGNS = { added: "+", removed: "-", context: " " };

/** The code around a review comment. GitHub's hunk stops at the commented line, so the file supplies the rest. */
export function linesAround(diffHunk: string, file: string | null): DiffLine[] {
  const [header = "", ...rows] = splitLines(diffHunk);
  const [, oldStart = "1", newStart = "1"] = /^@@ -(\d+)\S* \+(\d+)/.exec(header) ?? [];
  const above = numberRows(rows, Math.max(1, Number(oldStart)), Math.max(1, Number(newStart)));
  const last = above.at(-1)?.newLine ?? null;
  const below = last === null ? [] : splitLines(file ?? "").slice(last, last + LINES_AFTER);
  const context = below.map(
    (text, index): DiffLine => ({ kind: "context", text, oldLine: null, newLine: (last ?? 0) + index + 1 }),
  );
  return [...above.slice(-LINES_BEFORE), ...context];
}

/** What changed at or near a line, between two versions of a file. Empty when nothing did. */
export function changeNear(line: number, before: string, after: string): DiffLine[] {
  const patch = structuredPatch("", "", before, after, "", "", { context: NEARBY_LINES, maxEditLength: MAX_EDITS });
  const hunk = patch?.hunks.find(({ oldStart, oldLines }) => line >= oldStart && line < oldStart + oldLines);
  if (!hunk) return [];
  const lines = numberRows(hunk.lines, hunk.oldStart, hunk.newStart);
  const at = lines.findIndex(({ oldLine }) => oldLine === line);
  return lines.slice(Math.max(0, at - LINES_AFTER), at + LINES_BEFORE);
}

/** Lines as they may be stored and shown to a model. */
export async function screenLines(gate: Gate, path: string, lines: DiffLine[]): Promise<DiffLine[]> {
  const { change } = await gate.screenChange(changeOf([{ path, lines }]));
  return (change.files[0]?.hunks[0]?.lines ?? []).map((line) => ({
    ...line,
    text: truncate(line.text, LINE_CHARACTERS),
  }));
}

export function asDiff(lines: DiffLine[]): string {
  return lines.map(({ kind, text }) => SIGNS[kind] + text).join("\n");
}

/** A change of which only these excerpts are known. */
export function changeOf(excerpts: { path: string; lines: DiffLine[] }[]): Change {
  const files = excerpts.map(
    ({ path, lines }): FileChange => ({
      path,
      oldPath: path,
      status: "modified",
      kind: "text",
      modeChange: null,
      hunks: [{ lines }],
    }),
  );
  return { title: "", description: "", base: null, head: null, files, before: memoryTree({}), after: memoryTree({}) };
}

function numberRows(rows: string[], oldStart: number, newStart: number): DiffLine[] {
  let [oldNext, newNext] = [oldStart, newStart];
  return rows
    .filter((row) => !row.startsWith("\\"))
    .map((row) => {
      const kind = row.startsWith("+") ? "added" : row.startsWith("-") ? "removed" : "context";
      const text = row.slice(1).replace(/\r$/, "");
      return {
        kind,
        text,
        oldLine: kind === "added" ? null : oldNext++,
        newLine: kind === "removed" ? null : newNext++,
      };
    });
}
