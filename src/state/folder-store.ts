import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { applyUpdates, byName, checkFolder, checkPath, type Entry } from "./apply-updates.ts";
import { tolerate, withLock } from "./folder-lock.ts";
import type { Snapshot, Store, Writes } from "./store.ts";

/** The store's own files, which listings leave out. */
const WORK = ".work";
const ABSENT = ["ENOENT", "ENOTDIR", "EISDIR"];

/**
 * State in a folder. A commit stages its files, then records where they go, then renames each into place, so after
 * a crash it has either not happened or is finished by the next caller. Snapshots take no lock: they see whole files,
 * as they are at the time of each read.
 */
export function folderStore(dir: string): Store {
  const lock = join(dir, WORK, "lock");
  const stage = join(dir, WORK, "stage");
  const journal = join(stage, "journal.json");
  const snapshot = folderSnapshot(dir);

  async function prepare(writes: Writes): Promise<void> {
    await mkdir(stage, { recursive: true });
    for (const [index, [path, content]] of [...writes].entries()) {
      // A path that cannot take a file must fail now: once in the journal it would block every later commit.
      await mkdir(dirname(join(dir, path)), { recursive: true });
      await writeFile(join(stage, String(index)), content, { flush: true });
    }
    for (const path of writes.keys()) {
      const existing = await stat(join(dir, path)).catch(tolerate(ABSENT, null));
      if (existing?.isDirectory()) throw new Error(`${join(dir, path)} is a folder, so it cannot be written.`);
    }
    await writeFile(`${journal}.new`, JSON.stringify([...writes.keys()]), { flush: true });
    await rename(`${journal}.new`, journal);
  }

  async function finish(): Promise<void> {
    const paths: string[] = JSON.parse(await readFile(journal, "utf8").catch(tolerate(ABSENT, "[]")));
    for (const [index, path] of paths.entries()) {
      await rename(join(stage, String(index)), join(dir, path)).catch(tolerate(["ENOENT"], undefined));
    }
    await rm(stage, { recursive: true, force: true });
  }

  return {
    async snapshot() {
      if (existsSync(journal)) await withLock(lock, finish);
      return snapshot;
    },

    commit: (_message, updates) =>
      withLock(lock, async () => {
        await finish();
        const writes = await applyUpdates(snapshot, updates);
        if (writes.size === 0) return;
        await prepare(writes);
        await finish();
      }),
  };
}

function folderSnapshot(dir: string): Snapshot {
  return {
    read: async (path) => readFile(join(dir, checkPath(path))).catch(tolerate(ABSENT, null)),

    async list(folder) {
      const path = join(dir, checkFolder(folder));
      const names = await readdir(path).catch(tolerate(ABSENT, []));
      const entries = names
        .filter((name) => folder !== "" || name !== WORK)
        .map(async (name): Promise<Entry> => {
          const found = await stat(join(path, name));
          return found.isDirectory() ? { name, kind: "folder", size: 0 } : { name, kind: "file", size: found.size };
        });
      return byName(await Promise.all(entries));
    },
  };
}
