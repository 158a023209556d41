import { splitLines } from "../common/text.ts";
import type { Proposal } from "../contract/answers/review.ts";
import { readText } from "../git/tree.ts";
import { hasPlaceholder, isLiveCode } from "../guardrails/data.ts";
import { stopsParsing } from "../syntax/parsing.ts";
import { type Anchor, LINE_CHARACTERS, linesOn, squeeze } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";

/** Why a proposal's suggestion is not safe to commit with one click, or null when it is. */
export async function suggestionFlaw(
  { path, side, start_line, end_line, quote, suggestion }: Proposal,
  anchor: Anchor,
  { change, files, gate }: ReviewContext,
): Promise<string | null> {
  if (suggestion === null) return null;
  const [current, proposed] = [anchor.quote.split("\n"), splitLines(suggestion)];
  if (side === "old") return "removed lines take no suggestion";
  if (suggestion.trim() === "") return "it is empty";
  if (squeeze(quote) !== squeeze(anchor.quote)) return "it would replace more than was quoted";
  if (end_line - start_line >= current.length) return "it was written for more lines than were quoted";
  if (current.some((line) => line.length >= LINE_CHARACTERS)) return "the line was too long to be read whole";
  if (isSame(current, proposed)) return "it changes nothing";
  if (hasPlaceholder(suggestion) || (await gate.redact(suggestion)) !== suggestion) return "it holds redacted text";
  if (isLiveCode(suggestion)) return "it holds a control character or a slash command";

  const text = await readText(change.after, path);
  const file = files.get(path);
  const known = new Map(file && linesOn(file, "new").flatMap((run) => run.map((line) => [line.number, line.text])));
  const lines = text === null ? [...known.values()] : splitLines(text);
  const misfit = fitFlaw(current, proposed, lines, known.get(anchor.start_line - 1), known.get(anchor.end_line + 1));
  if (misfit) return misfit;
  if (text === null) return bracketBalance(current) === bracketBalance(proposed) ? null : "its brackets do not match";

  const edited = lines.toSpliced(anchor.start_line - 1, current.length, ...proposed);
  const breaks = await stopsParsing(path, `${lines.join("\n")}\n`, `${edited.join("\n")}\n`);
  return breaks ? "the file would no longer parse" : null;
}

function isSame(current: string[], proposed: string[]): boolean {
  const trimmed = (lines: string[]): string =>
    lines
      .map((line) => line.trimEnd())
      .join("\n")
      .trimEnd();
  return trimmed(current) === trimmed(proposed);
}

function fitFlaw(current: string[], proposed: string[], file: string[], above = "", below = ""): string | null {
  const isIndented = (lines: string[]): boolean => /^[ \t]/.test(lines.find((line) => line.trim()) ?? "");
  const isForeign = (pattern: RegExp): boolean =>
    proposed.some((line) => pattern.test(line)) && !file.some((line) => pattern.test(line));
  const repeats = (neighbour: string, edge: 0 | -1): boolean =>
    /\w/.test(neighbour) && proposed.at(edge) === neighbour && current.at(edge) !== neighbour;

  if (isIndented(current) && !isIndented(proposed)) return "it loses the indentation";
  if ((isForeign(/^\t/) || isForeign(/^ {2}/)) && file.some((line) => /^(?:\t| {2})/.test(line))) {
    return "it is not indented the way the file is";
  }
  if (isForeign(/^\d*[+-]?\| /) || (isForeign(/^```/) && proposed[0]?.startsWith("```"))) return "it is not plain code";
  return repeats(above, 0) || repeats(below, -1) ? "it repeats a line outside its range" : null;
}

/** The best that can be checked when a patch comes without its file. */
function bracketBalance(lines: string[]): number {
  const code = lines.join("\n");
  return code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
}
