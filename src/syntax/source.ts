import { range } from "../common/collections.ts";
import { oncePer, remember } from "../common/memo.ts";
import { splitLines } from "../common/text.ts";
import { readText, type Tree } from "../git/tree.ts";
import { type Definition, type Outline, outline } from "./outline.ts";

/** A file with its outline, which is empty when the language has no grammar. */
export interface Source extends Outline {
  path: string;
  lines: string[];
}

const COMMENT = /^\s*(?:\/\/|\/?\*|#(?!\s*define))/;
const ONLY_USES = /[=."'`]|\b(?:return|new|await|throw|yield|if|import|from|use|using)\b|\([^)]*$/;

const sourcesIn = oncePer((_: Tree) => new Map<string, Promise<Source | null>>());

/** Reads and parses a file once. Null when it is absent or binary. */
export function openSource(tree: Tree, path: string): Promise<Source | null> {
  return remember(sourcesIn(tree), path, () => parse(tree, path));
}

async function parse(tree: Tree, path: string): Promise<Source | null> {
  const text = await readText(tree, path);
  if (text === null) return null;
  return { path, lines: splitLines(text), definitions: [], calls: [], imports: [], ...(await outline(path, text)) };
}

export function wordsIn(text: string): string[] {
  return text.match(/[A-Za-z_]\w*/g) ?? [];
}

export function isComment(line: string): boolean {
  return COMMENT.test(line);
}

/** A guess from one line, which spares parsing the many files that only use a name. */
export function mayDefine(line: string, name: string): boolean {
  const at = [...line.matchAll(/\w+/g)].find(([word]) => word === name)?.index;
  if (at === undefined || isComment(line)) return false;
  const before = line.slice(0, at).replace(/\b(?:module\.)?exports\.$|\b(?:self|prototype)\.$/, "");
  const isBareCall = /^\s+$/.test(before) && /^\(.*\);?\s*$/.test(line.slice(at + name.length));
  return !ONLY_USES.test(before) && !isBareCall;
}

/** The lines that show a definition: the end of its comment, and as much of it as `most` allows. */
export function linesOf({ lines }: Source, { startLine, endLine }: Definition, most: number): number[] {
  let first = startLine;
  while (startLine - first < 4 && isComment(lines[first - 2] ?? "")) first--;
  return range(first, Math.min(endLine, startLine + most - 1));
}
