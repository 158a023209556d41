import { writeFileSync } from "node:fs";
import { mkdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { chunks } from "../common/collections.ts";
import { decodeText } from "../common/encoding.ts";
import { readFileBelow } from "../git/folder-tree.ts";
import type { Repository } from "../git/repository.ts";
import type { FileChange, Hunk } from "./change.ts";
import { type Entry, isRegular, kindOfModes, modeChangeOf, type Version } from "./entries.ts";
import { DiffCursor, takeHunks } from "./hunks.ts";
import { checkChangeSize, MAX_FILE_BYTES } from "./limits.ts";
import { withScratch } from "./scratch.ts";

const FILES_AT_ONCE = 16;

/** Git outside any repository and with no configuration: its default diff, which is also GitHub's. */
const UNCONFIGURED = {
  GIT_DIR: "/dev/null",
  GIT_WORK_TREE: undefined,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CONFIG_COUNT: undefined,
  GIT_CONFIG_PARAMETERS: undefined,
};

/**
 * Gives each entry its kind and hunks. The decoded texts go to numbered scratch files for one `git diff`, so no
 * name, encoding or attribute has a say in the result.
 */
export function compareEntries(repo: Repository, entries: Entry[]): Promise<FileChange[]> {
  checkChangeSize("files", entries.length);
  return withScratch(async (scratch) => {
    await Promise.all([mkdir(join(scratch, "old")), mkdir(join(scratch, "new"))]);
    const kinds: Loaded["kind"][] = [];
    for (const some of chunks(entries, FILES_AT_ONCE)) {
      for (const { kind, texts } of await Promise.all(some.map((entry) => load(repo, entry)))) {
        const name = String(kinds.push(kind) - 1);
        // For a small file, the thread pool costs more than the write.
        for (const [side, text] of Object.entries(texts ?? {})) writeFileSync(join(scratch, side, name), text);
      }
    }
    const hunks = await diffFolders(repo, scratch);
    return entries.flatMap(({ status, before, after }, index) => {
      const kind = kinds[index];
      if (!kind) return [];
      const modeChange = modeChangeOf(before.mode, after.mode);
      return { path: after.path, oldPath: before.path, status, kind, modeChange, hunks: hunks.get(index) ?? [] };
    });
  });
}

interface Loaded {
  /** Null for a working file that turns out to be unchanged. */
  kind: FileChange["kind"] | null;
  texts?: { old: string; new: string };
}

async function load(repo: Repository, { status, before, after }: Entry): Promise<Loaded> {
  const kind = kindOfModes(before.mode, after.mode);
  if (kind !== "text") return { kind };
  const [oldBytes, newBytes] = await Promise.all([contentOf(repo, before), contentOf(repo, after)]);
  if (!oldBytes || !newBytes) return { kind: "oversized" };
  if (status === "modified" && before.mode === after.mode && oldBytes.equals(newBytes)) return { kind: null };
  const [oldText, newText] = [decodeText(oldBytes), decodeText(newBytes)];
  if (!newText || (!oldText && newText.text === "")) return { kind: "binary" };
  // Text that replaces a binary is all new, and is reviewed.
  const old = oldText?.text ?? "";
  // A checkout may have CRLF where the commit has LF, and that is no edit.
  const converted = after.id === null && !old.includes("\r\n");
  return { kind, texts: { old, new: converted ? newText.text.replaceAll("\r\n", "\n") : newText.text } };
}

/** Empty where there is no regular file, and null for one that is too large. */
async function contentOf(repo: Repository, { mode, id, path }: Version): Promise<Buffer | null> {
  if (!isRegular(mode)) return Buffer.alloc(0);
  return id ? repo.blobs.read(id, MAX_FILE_BYTES) : readFileBelow(repo.requireRoot(), path, MAX_FILE_BYTES);
}

async function diffFolders(repo: Repository, scratch: string): Promise<Map<number, Hunk[]>> {
  const output = join(scratch, "diff");
  const options = ["--no-index", "--text", "--no-renames", "--no-ext-diff", `--output=${output}`];
  await repo.git(["-C", scratch, "diff", ...options, "old", "new"], { env: UNCONFIGURED, allowExit: 1 });
  checkChangeSize("bytes", (await stat(output)).size);
  const cursor = new DiffCursor(await readFile(output, "utf8"));
  const hunks = new Map<number, Hunk[]>();
  while (!cursor.done) {
    const index = /^\+\+\+ b\/new\/(\d+)$/.exec(cursor.take())?.[1];
    if (index)
      hunks.set(
        Number(index),
        takeHunks(cursor).map(({ lines }) => ({ lines })),
      );
  }
  return hunks;
}
