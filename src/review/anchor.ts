import { oncePer } from "../common/memo.ts";
import { splitLines, truncate } from "../common/text.ts";
import type { Side } from "../common/vocabulary.ts";
import type { Proposal } from "../contract/answers/review.ts";
import type { FileChange, Hunk } from "../diff/change.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";

export const LINE_CHARACTERS = 2000;
const SHORTEST_FRAGMENT = 8;

export interface NumberedLine {
  number: number;
  text: string;
}

/** A range of lines, with the code that is really on them. */
export interface Anchor {
  start_line: number;
  end_line: number;
  quote: string;
}

/** A line as the models see it, and so as they can quote it. */
export function visible(text: string): string {
  return truncate(text, LINE_CHARACTERS);
}

/** Code without its layout, so that re-indenting changes no finding. */
export function squeeze(code: string): string {
  return code.trim().replace(/\s+/g, " ");
}

// Each finding is looked for in the same lines, and a file can have thousands of both.
const runsOf = { new: oncePer(runsOn), old: oncePer(runsOn) };
const filledLinesOf = oncePer((run: NumberedLine[]) =>
  run.map(({ text }, index) => ({ index, text: squeeze(text) })).filter(({ text }) => text),
);

/** The lines of each hunk that exist on one side. */
export function linesOn({ hunks }: FileChange, side: Side): NumberedLine[][] {
  return runsOf[side](hunks, side);
}

function runsOn(hunks: Hunk[], side: Side): NumberedLine[][] {
  return hunks.map(({ lines }) =>
    lines.flatMap((line) => {
      const number = line[`${side}Line`];
      return number === null ? [] : [{ number, text: visible(line.text) }];
    }),
  );
}

export function numberLines(text: string): NumberedLine[] {
  return splitLines(text).map((line, index) => ({ number: index + 1, text: visible(line) }));
}

/** Every place, within one run of lines, where the quote stands as whole lines. */
export function findQuote(runs: NumberedLine[][], quote: string): Anchor[] {
  const wanted = splitLines(quote).map(squeeze).filter(Boolean);
  if (wanted.length === 0) return [];
  return runs.flatMap((run) => {
    const filled = filledLinesOf(run);
    const places: Anchor[] = [];
    for (const [at, first] of filled.entries()) {
      if (first.text !== wanted[0] || !wanted.every((text, offset) => filled[at + offset]?.text === text)) continue;
      places.push(anchorOf(run.slice(first.index, (filled[at + wanted.length - 1]?.index ?? 0) + 1)));
    }
    return places;
  });
}

/** Whether the change added or removed any of the lines. */
export function isChanged(file: FileChange, side: Side, { start_line, end_line }: Omit<Anchor, "quote">): boolean {
  const isInRange = (number: number | null): boolean => number !== null && number >= start_line && number <= end_line;
  return file.hunks.some(({ lines }) =>
    lines.some((line) => line.kind !== "context" && isInRange(line[`${side}Line`])),
  );
}

export function overlaps(a: Omit<Anchor, "quote">, b: Omit<Anchor, "quote">): boolean {
  return a.start_line <= b.end_line && b.start_line <= a.end_line;
}

/** Where a proposal belongs: where it says, or the one other place that holds its quote. */
export function anchorProposal(proposal: Proposal, file: FileChange): Anchor | Fault {
  const { side, start_line, end_line, quote } = proposal;
  if (squeeze(quote) === "") return meaningFault("is empty. Copy the code that the finding is about", "quote");
  if (end_line < start_line) return meaningFault(`is ${end_line}, before start_line ${start_line}`, "end_line");

  const runs = linesOn(file, side);
  const claimed = runs
    .map((run) => run.filter(({ number }) => number >= start_line && number <= end_line))
    .find((lines) => lines.length === end_line - start_line + 1);
  const stated = claimed && anchorOf(claimed);
  if (stated && squeeze(stated.quote) === squeeze(quote)) return stated;

  const whole = findQuote(runs, quote);
  const fragments = findFragment(runs, quote);
  const within = [whole, fragments].map((places) => places.filter((place) => stated && overlaps(place, stated)));
  const places = [...within, whole, fragments].find((candidates) => candidates.length > 0) ?? [];
  if (places.length === 1 && places[0]) return places[0];

  const hint = hintFor(proposal, file, places);
  const range = `${side} lines ${start_line}-${end_line} of ${file.path}`;
  return stated
    ? meaningFault(
        `is not the code on ${range}, which is ${JSON.stringify(truncate(stated.quote, 400))}.${hint}`,
        "quote",
      )
    : meaningFault(`${range} do not lie in one hunk. The hunks cover ${describeRuns(runs)}.${hint}`, "start_line");
}

/** A distinctive part of a line proves that line as well as the whole of it does. */
function findFragment(runs: NumberedLine[][], quote: string): Anchor[] {
  const fragment = squeeze(quote);
  if (fragment.length < SHORTEST_FRAGMENT) return [];
  return runs.flat().flatMap((line) => (squeeze(line.text).includes(fragment) ? [anchorOf([line])] : []));
}

function hintFor({ side, quote }: Proposal, file: FileChange, places: Anchor[]): string {
  if (places.length > 1) return ` The quote stands at lines ${places.map((place) => place.start_line).join(", ")}.`;
  const otherSide = side === "new" ? "old" : "new";
  return findQuote(linesOn(file, otherSide), quote).length > 0 ? ` The quote is on the ${otherSide} side.` : "";
}

function describeRuns(runs: NumberedLine[][]): string {
  const ranges = runs.filter((run) => run.length > 0).map((run) => `${run[0]?.number}-${run.at(-1)?.number}`);
  return ranges.join(", ") || "no line on that side";
}

function anchorOf(lines: NumberedLine[]): Anchor {
  const quote = lines.map(({ text }) => text).join("\n");
  return { start_line: lines[0]?.number ?? 0, end_line: lines.at(-1)?.number ?? 0, quote };
}
