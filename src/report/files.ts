import type { Tree } from "../git/tree.ts";

/** The files that a report reads, by their top folder. */
const FILES = {
  metrics: /\.jsonl$/,
  pulls: /\/outcomes(?:\.\d+)?\.jsonl$/,
  knowledge: /\/promotions(?:\.\d+)?\.jsonl$/,
  configurations: /\.jsonl$/,
  lessons: /\.md$/,
};

export type Folder = keyof typeof FILES;

/** Enough to keep git busy, and under the usual limit on open files. */
const BATCH = 100;

/** Git reads one batch while the one before is parsed. No more than those two are ever held. */
export async function eachFile(
  trees: Tree[],
  folder: Folder,
  take: (path: string, bytes: Buffer) => void,
): Promise<void> {
  for (const tree of trees) {
    const paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => FILES[folder].test(path));
    paths.sort((a, b) => segmentOf(a) - segmentOf(b));
    const load = (start: number): Promise<(Buffer | null)[]> => {
      const batch = Promise.all(paths.slice(start, start + BATCH).map((path) => tree.read(path)));
      // A failure surfaces where the batch is awaited.
      batch.catch(() => {});
      return batch;
    };
    let next = load(0);
    for (let start = 0; start < paths.length; start += BATCH) {
      const batch = next;
      next = load(start + BATCH);
      for (const [index, bytes] of (await batch).entries()) if (bytes) take(paths[start + index] ?? "", bytes);
    }
  }
}

/** By name, a journal's second file would come before its first. */
function segmentOf(path: string): number {
  return Number(/\.(\d+)\.jsonl$/.exec(path)?.[1] ?? 1);
}
