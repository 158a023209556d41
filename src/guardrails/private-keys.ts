import { type Span, spansOf } from "./spans.ts";

// secretlint sees a key only when it is whole and bare. These also come cut short, encrypted, or quoted line by line.
const MARKER = /-----(BEGIN|END) ?(?:[A-Z\d]+ ){0,2}PRIVATE KEY(?: BLOCK)?-----/g;
const BODY_LINE = /[A-Za-z\d+/=]{40,}/g;
const LAST_LINE = /(?<=[\s"'`])[A-Za-z\d+/=]{2,39}(?=[\s"'`])/g;
const BARE_LINE = /(?<=^[ \t]{0,40})(?![\da-f]+$)[A-Za-z\d+/]{64,76}$/gm;

/** Room for headers such as `DEK-Info`, or for the quotes and indentation between two lines. */
const LONGEST_GAP = 200;
/** A key ends with one short line, and in PGP a checksum. */
const MOST_SHORT_LINES = 2;

/** One span for each line of each key. */
export function findPrivateKeys(text: string): Span[] {
  const markers = [...text.matchAll(MARKER)];
  return markers.flatMap((marker, index) => {
    if (marker[1] !== "BEGIN") return [];
    const offset = marker.index + marker[0].length;
    const next = markers[index + 1];
    const block = text.slice(offset, next?.index);
    const lines = bodyOf(block, next?.[1] === "END");
    const body = lines.map(({ start, end }) => block.slice(start, end)).join("");
    const name = body.length >= 60 && new Set(body).size > 20 ? "private key" : undefined;
    return lines.map((line) => ({ ...line, start: offset + line.start, end: offset + line.end, name, group: offset }));
  });
}

function bodyOf(block: string, isClosed: boolean): Span[] {
  const runs = spansOf(block, BODY_LINE, "private-key");
  const gap = runs.findIndex((run, index) => run.start - (runs[index - 1]?.end ?? 0) > LONGEST_GAP);
  const body = gap < 0 ? runs : runs.slice(0, gap);
  const end = body.at(-1)?.end;
  if (end === undefined || !isClosed || block.length - end > LONGEST_GAP) return body;
  const rest = block.slice(end);
  if (rest.split("\n").length > MOST_SHORT_LINES + 2) return body;
  const short = spansOf(rest, LAST_LINE, "private-key");
  return [...body, ...short.map((line) => ({ ...line, start: end + line.start, end: end + line.end }))];
}

/** False when these consecutive lines are screened the same alone as they are within their file. */
export function mayBeInsideKey(lines: string[]): boolean {
  const text = ` ${lines.join("\n")} `;
  const mayBeLastLines = lines.length <= MOST_SHORT_LINES && text.search(LAST_LINE) >= 0;
  return mayBeLastLines || text.search(BODY_LINE) >= 0 || text.search(MARKER) >= 0;
}

/** For a patch whose file cannot be read: what would be a key, if the lines above it said so. */
export function findPossibleKeys(text: string): Span[] {
  return spansOf(text, BARE_LINE, "possible-key");
}
