import { decodeText } from "../common/encoding.ts";
import { splitLines } from "../common/text.ts";
import { isWithin, splitRecords } from "./paths.ts";
import type { Git } from "./run.ts";
import type { Match, SearchOptions } from "./tree.ts";

/** A larger file is data, and is not searched. */
const MAX_SEARCH_BYTES = 8 * 1024 * 1024;

export type BoundedRead = (path: string, maxBytes: number) => Promise<Buffer | null>;

/** Finds the lines that hold any of the needles in the given files. */
export async function searchFiles(
  files: string[],
  read: BoundedRead,
  needles: string[],
  { word, paths = [""], limit }: SearchOptions,
): Promise<Match[]> {
  const holds = (text: string): boolean =>
    needles.some((needle) => needle !== "" && (word ? holdsWord(text, needle) : text.includes(needle)));
  const matches: Match[] = [];
  for (const path of files) {
    if (matches.length >= limit) break;
    if (!paths.some((folder) => isWithin(path, folder))) continue;
    const bytes = await read(path, MAX_SEARCH_BYTES);
    const content = (bytes && decodeText(bytes)?.text) ?? "";
    for (const [index, text] of splitLines(content).entries()) {
      if (matches.length < limit && holds(text)) matches.push({ path, line: index + 1, text });
    }
  }
  return matches;
}

/**
 * The files worth searching, by `git grep` with the given source arguments. Git is told that every file is text,
 * because its own judgement follows `.gitattributes`.
 */
export async function grepFiles(git: Git, source: string[], needles: string[]): Promise<string[]> {
  const patterns = needles.filter((needle) => needle !== "" && !/[\n\0]/.test(needle));
  if (patterns.length === 0) return [];
  const flags = ["-l", "-z", "-F", "--text", "--no-color", "--no-textconv", "--no-recurse-submodules"];
  const input = `${patterns.join("\n")}\n`;
  return splitRecords(await git(["grep", ...flags, "-f", "-", ...source, "--"], { input, allowExit: 1 }));
}

function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
