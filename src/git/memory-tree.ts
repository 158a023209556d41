import { splitLines } from "../common/text.ts";
import type { Tree } from "./tree.ts";

/** A tree of the given texts, by path. */
export function memoryTree(files: Record<string, string>): Tree {
  const texts = new Map(Object.entries(files));
  const below = (folders: string[]): [string, string][] =>
    [...texts].filter(([path]) => folders.some((folder) => folder === "" || `${path}/`.startsWith(`${folder}/`)));
  return {
    async read(path) {
      const text = texts.get(path);
      return text === undefined ? null : Buffer.from(text);
    },
    async list(folder = "") {
      return below([folder]).map(([path]) => ({ path, kind: "file" }));
    },
    async search(needles, { word, paths = [""], limit }) {
      const holds = (text: string): boolean =>
        needles.some((needle) => (word ? holdsWord(text, needle) : text.includes(needle)));
      return below(paths)
        .flatMap(([path, content]) => splitLines(content).map((text, index) => ({ path, line: index + 1, text })))
        .filter(({ text }) => holds(text))
        .slice(0, limit);
    },
  };
}

function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
