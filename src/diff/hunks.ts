import { UserError } from "../common/errors.ts";
import type { Side } from "../common/vocabulary.ts";
import type { DiffLine, Hunk } from "./change.ts";
import { splitDiff } from "./limits.ts";

/** A hunk with what it takes to apply it. */
export interface PlacedHunk extends Hunk {
  /** The number of the first line on each side, or of the next line when the hunk has none there. */
  oldStart: number;
  newStart: number;
  /** The sides whose last line has no newline. */
  unterminated: { old: boolean; new: boolean };
}

const HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;

// Editors and mail strip the lone space that stands for an empty line of context.
const KINDS: Record<string, DiffLine["kind"]> = { "+": "added", "-": "removed", " ": "context", "": "context" };

/** A position in the lines of a diff. */
export class DiffCursor {
  readonly #lines: string[];
  #index = 0;

  constructor(text: string) {
    this.#lines = splitDiff(text);
  }

  get done(): boolean {
    return this.#index >= this.#lines.length;
  }

  /** A line without its ending. Empty past the end. */
  peek(ahead = 0): string {
    const line = this.#lines[this.#index + ahead] ?? "";
    return line.endsWith("\r") ? line.slice(0, -1) : line;
  }

  take(): string {
    const line = this.peek();
    this.#index++;
    return line;
  }

  error(problem: string): UserError {
    const line = Math.min(this.#index + 1, this.#lines.length);
    return new UserError(`Line ${line} of the diff: ${problem}. Make it again with git diff or diff -u.`);
  }
}

/** Parses hunks that have no file header, as in the `patch` field of GitHub's API. */
export function parseHunks(patch: string): Hunk[] {
  const cursor = new DiffCursor(patch);
  const hunks = takeHunks(cursor);
  if (!cursor.done) throw cursor.error("expected a hunk header");
  return hunks.map(({ lines }) => ({ lines }));
}

export function takeHunks(cursor: DiffCursor): PlacedHunk[] {
  const hunks: PlacedHunk[] = [];
  while (cursor.peek().startsWith("@@")) hunks.push(takeHunk(cursor, hunks.at(-1)));
  return hunks;
}

/** The texts of the lines that one side of the hunk has. */
export function sideOf({ lines }: Hunk, side: Side): string[] {
  return lines.filter(({ kind }) => kind !== (side === "old" ? "added" : "removed")).map(({ text }) => text);
}

function takeHunk(cursor: DiffCursor, previous: PlacedHunk | undefined): PlacedHunk {
  const header = HEADER.exec(cursor.peek());
  if (!header) throw cursor.error("the hunk header is malformed");
  const [oldStart, oldEnd] = rangeOf(header[1], header[2]);
  const [newStart, newEnd] = rangeOf(header[3], header[4]);
  const earliest = previous ? previous.oldStart + sideOf(previous, "old").length : 1;
  if (oldStart < earliest || newStart < 1) throw cursor.error("the hunk is out of order");
  cursor.take();

  const hunk: PlacedHunk = { oldStart, newStart, lines: [], unterminated: { old: false, new: false } };
  let [oldNext, newNext] = [oldStart, newStart];
  while (oldNext < oldEnd || newNext < newEnd) {
    if (cursor.done) throw cursor.error("it ends in the middle of a hunk");
    const kind = KINDS[cursor.peek().charAt(0)];
    const oldLine = kind === "added" ? null : oldNext++;
    const newLine = kind === "removed" ? null : newNext++;
    if (!kind || oldNext > oldEnd || newNext > newEnd) {
      throw cursor.error("the hunk does not have the lines that its header counts");
    }
    hunk.lines.push({ kind, text: cursor.take().slice(1), oldLine, newLine });
    if (cursor.peek().startsWith("\\")) {
      cursor.take();
      hunk.unterminated.old ||= oldLine !== null;
      hunk.unterminated.new ||= newLine !== null;
    }
  }
  return hunk;
}

function rangeOf(line: string | undefined, count = "1"): [start: number, end: number] {
  const start = Number(line) + (Number(count) === 0 ? 1 : 0);
  return [start, start + Number(count)];
}
