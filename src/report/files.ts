import { z } from "zod";
import { chunks } from "../common/collections.ts";
import type { Take, Tree } from "../git/tree.ts";
import { type Format, parseRecords } from "../state/journal.ts";

interface Files {
  folder: string;
  pattern: RegExp;
  /** Narrows a scan, where the folder is mostly other files. */
  wildcard?: string;
}

/** The files that a report reads. */
export const FILES = {
  metrics: { folder: "metrics", pattern: /\.jsonl$/ },
  outcomes: { folder: "pulls", pattern: /\/outcomes(?:\.\d+)?\.jsonl$/, wildcard: "*/outcomes*" },
  promotions: { folder: "knowledge", pattern: /\/promotions(?:\.\d+)?\.jsonl$/ },
  candidates: { folder: "knowledge", pattern: /\/candidates\.jsonl$/ },
  configurations: { folder: "configurations", pattern: /\.jsonl$/ },
  lessons: { folder: "lessons", pattern: /\.md$/ },
  incidents: { folder: "incidents", pattern: /\.md$/ },
} satisfies Record<string, Files>;

/** Under the usual limit on open files, also when several folders are read at once. */
const BATCH = 50;

/** Holds only a few files at a time. */
export async function eachFile(trees: Tree[], files: Files, take: Take): Promise<void> {
  const { folder, pattern, wildcard } = files;
  for (const tree of trees) {
    if (tree.scan) await tree.scan(wildcard ? `${folder}/${wildcard}` : folder, pattern, take);
    else await readInBatches(tree, files, take);
  }
}

/** Takes each file's records. Returns a message for each line that was skipped. */
export async function eachReading<Record>(
  trees: Tree[],
  files: Files,
  format: Format<Record>,
  take: (records: Record[], path: string) => void,
): Promise<string[]> {
  let compiled: Format<Record> | undefined;
  const damage: string[] = [];
  await eachFile(trees, files, (path, bytes) => {
    compiled ??= { ...format, schema: z.compile(format.schema) };
    const reading = parseRecords(compiled, path, bytes);
    for (const message of reading.damage) damage.push(message);
    take(reading.records, path);
  });
  return damage;
}

/** The configuration that a file in `pulls/` or `knowledge/` belongs to. */
export function scopeIn(path: string): string {
  const end = path.lastIndexOf("/");
  return path.slice(path.lastIndexOf("/", end - 1) + 1, end);
}

async function readInBatches(tree: Tree, { folder, pattern }: Files, take: Take): Promise<void> {
  const paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => pattern.test(path));
  for (const some of chunks(paths, BATCH)) {
    const files = some.map(async (path) => ({ path, bytes: await tree.read(path) }));
    for (const { path, bytes } of await Promise.all(files)) if (bytes) take(path, bytes);
  }
}
