import picomatch from "picomatch";
import { oncePer } from "../common/memo.ts";
import { splitLines } from "../common/text.ts";
import { readText, type Tree } from "../git/tree.ts";
import { unquote } from "./quoting.ts";

interface Rule {
  matches(path: string): boolean;
  attributes: string[];
}

const GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, strictSlashes: true, posix: true };

const rulesOf = oncePer(readRules);

/** What the tree's root `.gitattributes` says of a path: set, unset, or nothing (null). */
export async function hasAttribute(tree: Tree, path: string, name: string): Promise<boolean | null> {
  const last = (await rulesOf(tree))
    .flatMap((rule) => (rule.matches(path) ? rule.attributes : []))
    .findLast((attribute) => attribute.replace(/^[-!]|=.*/g, "") === name);
  if (!last || last.startsWith("!")) return null;
  return !/^-|=false$/i.test(last);
}

async function readRules(tree: Tree): Promise<Rule[]> {
  return splitLines((await readText(tree, ".gitattributes")) ?? "").flatMap((line) => {
    const [, written, attributes] = /^("(?:[^"\\]|\\.)+"|[^#\s]\S*)\s+(.*)/.exec(line.trim()) ?? [];
    if (!written || !attributes?.includes("linguist-")) return [];
    const pattern = unquote(written).replace(/[()|]/g, "\\$&");
    const glob = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`;
    return { matches: picomatch(glob, GIT_GLOBS), attributes: attributes.split(/\s+/) };
  });
}
