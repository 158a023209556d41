import { isWithin } from "./paths.ts";
import { searchFiles } from "./search.ts";
import type { Tree } from "./tree.ts";

/** A tree of the given texts, by path. */
export function memoryTree(files: Record<string, string>): Tree {
  const texts = new Map(Object.entries(files));
  const read = async (path: string): Promise<Buffer | null> => {
    const text = texts.get(path);
    return text === undefined ? null : Buffer.from(text);
  };
  return {
    read,
    async list(folder = "") {
      return [...texts.keys()].filter((path) => isWithin(path, folder)).map((path) => ({ path, kind: "file" }));
    },
    search: (needles, options) => searchFiles([...texts.keys()], read, needles, options),
  };
}
