import { splitLines } from "../common/text.ts";
import { readText } from "../git/tree.ts";
import { mask } from "../syntax/regions.ts";
import { linesOn, type NumberedLine, numberLines, squeeze } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";

/** The usual ways to open a comment, for a language that has no grammar here. */
const LINE_COMMENT = /(?:^|[ \t])(?:\/\/|\/\*|#|--|<!--).*/gm;

/**
 * Why a quotation cannot refute a finding, or null when it can. It must be real, and not merely a
 * comment that the change adds, or an author could talk any finding away.
 */
export async function evidenceFlaw(evidence: string, paths: string[], context: ReviewContext): Promise<string | null> {
  const quoted = splitLines(evidence)
    .map(squeeze)
    .filter((line) => /\w/.test(line));
  if (quoted.length === 0) return "holds no code";

  const files = await Promise.all(paths.map((path) => readQuotable(path, context)));
  const [written, trusted] = [files.flatMap((file) => file.written), files.flatMap((file) => file.trusted)];
  const isIn = (lines: string[], line: string): boolean => lines.some((candidate) => candidate.includes(line));

  const invented = quoted.find((line) => !isIn(written, line));
  if (invented)
    return `has the line ${JSON.stringify(invented)}, which is not in the code you were shown. Copy code exactly`;
  const holdsCode = (line: string): boolean =>
    isIn(trusted, line) || files.some(({ codeOf }) => /\w/.test(codeOf.get(line) ?? ""));
  return quoted.some(holdsCode) ? null : "is a comment that this change adds, and that refutes nothing. Quote code";
}

interface Quotable {
  written: string[];
  /** The same lines, less the comments that the change adds. */
  trusted: string[];
  codeOf: Map<string, string>;
}

async function readQuotable(path: string, { change, files }: ReviewContext): Promise<Quotable> {
  const file = files.get(path);
  // A skipped file's hunks are not kept, so any of its comments may be new.
  const isSkipped = !file && change.files.some((each) => each.path === path);
  const text = await readText(change.after, path);
  const current: NumberedLine[] = text === null ? (file ? linesOn(file, "new").flat() : []) : numberLines(text);
  const diff = file?.hunks.flatMap(({ lines }) => lines) ?? [];
  const added = new Set(diff.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine));
  const removed = diff.filter(({ kind }) => kind === "removed").map((line) => squeeze(line.text));

  const source = current.map((line) => line.text).join("\n");
  const code = ((await mask(path, source, ["comment"])) ?? source.replace(LINE_COMMENT, "")).split("\n");
  const pairs = current.map(({ number, text }, index): [string, string] => [
    squeeze(text),
    squeeze(isSkipped || added.has(number) ? (code[index] ?? "") : text),
  ]);
  return {
    written: [...pairs.map(([line]) => line), ...removed],
    trusted: [...pairs.map(([, line]) => line), ...removed],
    codeOf: new Map(pairs),
  };
}
