import { oncePer } from "../common/memo.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Tree } from "../git/tree.ts";

/** What an answer may speak of. */
export interface Sources {
  /** The paths in the diff, old names included. */
  changed: string[];
  /** Other files that the role was shown. Tools add to it. */
  read: Set<string>;
  /** Code and team knowledge that the role was given: a name written there is not an invention. */
  texts: string[];
  tree: Tree;
}

const NAME_WITH_EXTENSION = /(?<![\w@./-])[\w@./-]{1,300}\.([a-z]\w{0,9})(?![\w(/-]|\.\w)/gi;
const URL = /\b[a-z]{2,10}:\/\/\S+/gi;

/** Endings that mean a file even on a bare name. */
const SOURCE_EXTENSIONS = new Set(
  "ts tsx mts js jsx mjs cjs py go rs java kt cs rb php cpp hpp cc sh sql yml yaml toml md vue svelte".split(" "),
);
/** Endings that are as often a property, as in `res.json`, and mean a file only in one of the repository's folders. */
const AMBIGUOUS_EXTENSIONS = new Set("json c h css html xml txt env lock ini cfg conf proto".split(" "));
const PRODUCT_NAME = /^(?:[A-Z][a-z\d]*|node|next|nuxt|vue|react|express|three|d3|chart|moment|day)\.js$/;

const pathsIn = oncePer(async (tree: Tree) => (await tree.list()).map(({ path }) => path));

/** For a role that is shown no files. */
export function noSources(): Sources {
  return { changed: [], read: new Set(), texts: [], tree: memoryTree({}) };
}

/** The files that a text names but may not. */
export async function foreignFiles(text: string, sources: Sources, scope: "diff" | "read"): Promise<string[]> {
  const allowed = scope === "read" ? [...sources.changed, ...sources.read] : sources.changed;
  const foreign = new Set<string>();
  for (const [written, extension = ""] of text.replace(URL, " ").matchAll(NAME_WITH_EXTENSION)) {
    const name = written.replace(/^(?:\.{0,2}\/)+/, "");
    // Prose joins alternatives with a slash too: "a.ts/b.ts", "Node.js/Deno".
    const parts = name.split(/(?<=\w\.[a-z]{1,6})\//);
    const isKnown = (part: string): boolean =>
      PRODUCT_NAME.test(part) ||
      allowed.some((path) => endsWithPath(path, part)) ||
      sources.texts.some((source) => source.includes(part));
    if (isKnown(name) || parts.every(isKnown)) continue;
    if (await isFileName(name, extension.toLowerCase(), sources.tree)) foreign.add(written);
  }
  return [...foreign];
}

async function isFileName(name: string, extension: string, tree: Tree): Promise<boolean> {
  if (SOURCE_EXTENSIONS.has(extension)) return !/^(?:this|self)\./.test(name);
  // A data file in a folder that the repository lacks is an example of input, and no reference.
  const folder = AMBIGUOUS_EXTENSIONS.has(extension) ? /^.+\//.exec(name)?.[0] : undefined;
  return (await pathsIn(tree)).some(
    (path) => endsWithPath(path, name) || (folder !== undefined && path.startsWith(folder)),
  );
}

function endsWithPath(path: string, tail: string): boolean {
  // A name with a space in it is read from its last word on.
  return path.endsWith(tail) && !/[\w.-]/.test(path.charAt(path.length - tail.length - 1));
}

/** The identifiers that a text puts in backticks, but that neither the code nor `proposed` holds. */
export async function unknownIdentifiers(text: string, sources: Sources, proposed: string): Promise<string[]> {
  const spans = [...text.matchAll(/`([A-Za-z_$][\w$]*(?:(?:\.|::|->)[A-Za-z_$][\w$]*)*)(?:\(\))?`/g)];
  const named = new Set(spans.flatMap(([, span = ""]) => span.split(/\.|::|->/)));
  const written = new Set([proposed, ...sources.texts, ...sources.changed].join(" ").split(/[^\w$]+/));
  const unknown: string[] = [];
  for (const name of named) {
    if (written.has(name)) continue;
    if ((await sources.tree.search([name], { word: true, limit: 1 })).length === 0) unknown.push(name);
  }
  return unknown;
}
