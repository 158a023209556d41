import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, UserError } from "../../common/errors.ts";
import { RECORDINGS, type Shelf } from "../../eval/answer-cache.ts";
import { parseRecords, serializeRecords } from "../../state/journal.ts";

/** A file for each answer, written whole or not at all. A damaged one is asked for again. */
export async function openShelf(folder: string): Promise<Shelf> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error) => {
    throw new UserError(`The cache cannot be made (${messageOf(error)}). Name another folder with --cache.`);
  });
  const fileOf = (key: string): string => join(folder, `${key}.jsonl`);
  return {
    async get(key) {
      const bytes = await readFile(fileOf(key)).catch(() => Buffer.alloc(0));
      return parseRecords(RECORDINGS, fileOf(key), bytes).records[0] ?? null;
    },
    async put(key, recording) {
      const draft = join(folder, `${randomUUID()}.tmp`);
      await writeFile(draft, serializeRecords(RECORDINGS, [recording]));
      await rename(draft, fileOf(key));
    },
  };
}
