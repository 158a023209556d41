import { RE2JS } from "re2js";
import { ConfigError, messageOf } from "../common/errors.ts";
import { LANGUAGES, type Language, languageOf, samplePath } from "../common/languages.ts";
import { remember } from "../common/memo.ts";
import { REGION, regionsOf } from "../syntax/regions.ts";
import type { Entry } from "./entry.ts";

export interface PatternMatch {
  entry: Entry;
  line: number;
}

/** Text that one search covers, and where it is in the file. */
interface Span {
  text: string;
  offset: number;
  line: number;
}

/** One search takes linear time. Capping the searches of a span keeps the whole linear too. */
const MAX_SEARCHES = 200;

const compiled = new Map<string, RE2JS>();

/**
 * Where the entries' patterns fire on the given lines (from 1) of a file or a fragment, at most once for each entry
 * and line. The caller has already chosen the entries that apply to the path.
 */
export async function matchPatterns(
  entries: Entry[],
  path: string,
  text: string,
  lines: Set<number>,
): Promise<PatternMatch[]> {
  const source = text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  const spans = lineSpans(source);
  const given = spans.filter(({ line }) => lines.has(line));
  const matches: PatternMatch[] = [];
  let regions: Promise<Uint8Array | null> | undefined;

  for (const entry of given.length > 0 ? entries : []) {
    if (entry.kind !== "pattern" || !entry.pattern) continue;
    const pattern = compile(entry.pattern, entry);
    const unless = entry.unless ? compile(entry.unless, entry) : null;
    const searched = entry.multiline ? [{ text: source, offset: 0, line: 1 }] : given;
    for (const span of searched.filter(({ text }) => pattern.test(text))) {
      regions ??= regionsOf(path, source);
      for (const line of matchedLines(pattern, span, startTest(entry, await regions))) {
        if (lines.has(line) && !unless?.test(spans[line - 1]?.text ?? "")) matches.push({ entry, line });
      }
    }
  }
  return matches.sort((a, b) => a.line - b.line);
}

/** What is wrong with a pattern, going by its own examples. */
export async function checkExamples(entry: Entry): Promise<string[]> {
  if (entry.kind !== "pattern" || !entry.examples) return [];
  const path = examplePath(entry);
  const fires = async (example: string): Promise<boolean> => {
    const lines = new Set(lineSpans(example).map(({ line }) => line));
    return (await matchPatterns([entry], path, example, lines)).length > 0;
  };
  const failures: string[] = [];
  for (const example of entry.examples.match) {
    if (!(await fires(example))) failures.push(`The pattern does not match its example ${JSON.stringify(example)}.`);
  }
  for (const example of entry.examples.skip) {
    if (await fires(example)) failures.push(`The pattern matches ${JSON.stringify(example)}, which it should skip.`);
  }
  return failures;
}

/** A file of the entry's first language, or of one that its globs name. TypeScript is the last resort. */
function examplePath({ languages, paths }: Entry): string {
  const named = languages.find((name): name is Language => LANGUAGES.includes(name as Language));
  const globbed = paths
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => glob.replace(/\{([^,}]*)[^}]*\}/g, "$1").replace(/\*+/g, "example"))
    .find(languageOf);
  return named ? samplePath(named) : (globbed ?? samplePath("typescript"));
}

function compile(expression: string, { id, source }: Entry): RE2JS {
  try {
    return remember(compiled, expression, () => RE2JS.compile(expression, RE2JS.MULTILINE));
  } catch (error) {
    const message = `${id}: ${messageOf(error)}. Use RE2 syntax, which has no lookaround or backreferences.`;
    throw new ConfigError([{ file: source.file, line: source.line, message }]);
  }
}

function lineSpans(source: string): Span[] {
  let end = 0;
  return source.split("\n").map((text, index) => {
    const offset = end;
    end += text.length + 1;
    return { text, offset, line: index + 1 };
  });
}

/** Whether a match may start at an offset. Where comments and strings cannot be told apart, it may start anywhere. */
function startTest({ starts_in = "code" }: Entry, regions: Uint8Array | null): (offset: number) => boolean {
  if (!regions || starts_in === "anywhere") return () => true;
  return (offset) => ((regions[offset] ?? REGION.code) & REGION[starts_in]) !== 0;
}

/** The lines on which matches end. A match starts at its first character that is not white space. */
function matchedLines(pattern: RE2JS, span: Span, mayStart: (offset: number) => boolean): Set<number> {
  const { text, offset, line } = span;
  const found = new Set<number>();
  const matcher = pattern.matcher(text);
  let from = 0;
  for (let searches = 0; searches < MAX_SEARCHES && from <= text.length && matcher.find(from); searches++) {
    const match = matcher.group() ?? "";
    const start = matcher.start() + Math.max(0, match.search(/\S/));
    if (mayStart(offset + start)) {
      const last = Math.max(start, matcher.end() - 1);
      found.add(line + text.slice(0, last).split("\n").length - 1);
      from = text.indexOf("\n", last) + 1 || Infinity;
    } else {
      from = start + 1;
      while (from < text.length && !mayStart(offset + from)) from++;
    }
  }
  return found;
}
