import { chunks } from "../common/collections.ts";
import { decodeText } from "../common/encoding.ts";
import { splitLines } from "../common/text.ts";
import { splitRecords, withinAny } from "./paths.ts";
import type { Git } from "./run.ts";
import type { Match, SearchOptions } from "./tree.ts";

/** A larger file is data, and is not searched. */
const MAX_SEARCH_BYTES = 8 * 1024 * 1024;
const FILES_AT_ONCE = 16;

export type BoundedRead = (path: string, maxBytes: number) => Promise<Buffer | null>;

/** Finds the lines that hold any of the needles in the given files. */
export async function searchFiles(
  files: string[],
  read: BoundedRead,
  needles: string[],
  { word, paths = [""], limit }: SearchOptions,
): Promise<Match[]> {
  const literals = needles.filter((needle) => needle !== "").map((needle) => needle.replace(/\W/g, "\\$&"));
  if (literals.length === 0) return [];
  const pattern = new RegExp(word ? `(?<!\\w)(?:${literals.join("|")})(?!\\w)` : literals.join("|"));
  const matchesIn = async (path: string): Promise<Match[]> => {
    const bytes = await read(path, MAX_SEARCH_BYTES);
    const found: Match[] = [];
    for (const [index, text] of splitLines((bytes && decodeText(bytes)?.text) ?? "").entries()) {
      if (found.length < limit && pattern.test(text)) found.push({ path, line: index + 1, text });
    }
    return found;
  };

  let matches: Match[] = [];
  for (const some of chunks(files.filter(withinAny(paths)), FILES_AT_ONCE)) {
    if (matches.length >= limit) break;
    matches = matches.concat(...(await Promise.all(some.map(matchesIn))));
  }
  return matches.slice(0, limit);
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
