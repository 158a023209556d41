import type { Snapshot, Update, Writes } from "./store.ts";

export type Entry = Awaited<ReturnType<Snapshot["list"]>>[number];

/** Runs the updates in order. Each sees what the earlier ones wrote, so two appends to one file both count. */
export async function applyUpdates(snapshot: Snapshot, updates: Update[]): Promise<Writes> {
  const writes: Writes = new Map();
  const view = withWrites(snapshot, writes);
  for (const update of updates) {
    for (const [path, content] of await update(view)) writes.set(checkPath(path), content);
  }
  return writes;
}

export function checkPath(path: string): string {
  const isPlain = path.split(/[/\\]/).every((name) => !["", ".", "..", ".git"].includes(name));
  if (!isPlain) throw new Error(`${JSON.stringify(path)} is not a path inside the state.`);
  return path;
}

/** The top folder is the empty path. */
export function checkFolder(folder: string): string {
  return folder === "" ? folder : checkPath(folder.replace(/\/$/, ""));
}

export function byName(entries: Iterable<Entry>): Entry[] {
  return [...entries].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function withWrites(snapshot: Snapshot, writes: Writes): Snapshot {
  return {
    async read(path) {
      const written = writes.get(path);
      return written === undefined ? snapshot.read(path) : Buffer.from(written);
    },
    async list(folder) {
      const prefix = folder === "" ? "" : `${checkFolder(folder)}/`;
      const entries = new Map((await snapshot.list(folder)).map((entry) => [entry.name, entry]));
      for (const [path, content] of writes) {
        if (!path.startsWith(prefix)) continue;
        const [name = "", below] = path.slice(prefix.length).split("/");
        const isFile = below === undefined;
        entries.set(name, { name, kind: isFile ? "file" : "folder", size: isFile ? Buffer.byteLength(content) : 0 });
      }
      return byName(entries.values());
    },
  };
}
