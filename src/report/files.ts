import type { Take, Tree } from "../git/tree.ts";

/** The files that a report reads, by their top folder. */
const FILES = {
  metrics: /\.jsonl$/,
  pulls: /\/outcomes(?:\.\d+)?\.jsonl$/,
  knowledge: /\/promotions(?:\.\d+)?\.jsonl$/,
  configurations: /\.jsonl$/,
  lessons: /\.md$/,
  incidents: /\.md$/,
};

export type Folder = keyof typeof FILES;

/** Under the usual limit on open files, also when several folders are read at once. */
const BATCH = 50;

/** Holds only a few files at a time. */
export async function eachFile(trees: Tree[], folder: Folder, take: Take): Promise<void> {
  for (const tree of trees) {
    await (tree.scan ? tree.scan(folder, FILES[folder], take) : readInBatches(tree, folder, take));
  }
}

async function readInBatches(tree: Tree, folder: Folder, take: Take): Promise<void> {
  const paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => FILES[folder].test(path));
  for (let start = 0; start < paths.length; start += BATCH) {
    const files = paths.slice(start, start + BATCH).map(async (path) => ({ path, bytes: await tree.read(path) }));
    for (const { path, bytes } of await Promise.all(files)) if (bytes) take(path, bytes);
  }
}
