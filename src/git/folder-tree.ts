import type { Stats } from "node:fs";
import { lstat, readdir, readFile } from "node:fs/promises";
import { sep } from "node:path";
import { decodePath } from "./paths.ts";
import { searchFiles } from "./search.ts";
import type { Tree, TreeEntry } from "./tree.ts";

interface Located {
  location: Buffer;
  stats: Stats;
}

const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "EILSEQ"];

/** The files below a folder, without `.git`. No symlink is followed, and a missing folder is empty. */
export function folderTree(dir: string): Tree {
  const list = async (folder = ""): Promise<TreeEntry[]> => {
    const path = folder.replace(/^\.$|\/$/, "");
    const found = await locate(dir, path);
    if (!found) return [];
    if (!found.stats.isDirectory()) return entriesOf(path, found.stats);
    const names = (await readdir(found.location, "buffer")).map(decodePath).sort();
    return (await Promise.all(names.map((name) => list(path ? `${path}/${name}` : name)))).flat();
  };
  return {
    read: (path) => readFileBelow(dir, path),
    list,
    async search(needles, options) {
      const files = (await list()).map(({ path }) => path);
      return searchFiles(files, (path, maxBytes) => readFileBelow(dir, path, maxBytes), needles, options);
    },
  };
}

/** Null unless the path leads, by real folders only, to a regular file of at most `maxBytes`. */
export async function readFileBelow(
  dir: string,
  path: string,
  maxBytes = Number.POSITIVE_INFINITY,
): Promise<Buffer | null> {
  const found = await locate(dir, path);
  return found?.stats.isFile() && found.stats.size <= maxBytes ? readFile(found.location) : null;
}

/** No entry for what git could not hold, such as a socket. */
export function entriesOf(path: string, stats: Stats): TreeEntry[] {
  if (stats.isSymbolicLink()) return [{ path, kind: "symlink" }];
  return stats.isFile() ? [{ path, kind: stats.mode & 0o100 ? "executable" : "file" }] : [];
}

export async function locate(dir: string, path: string): Promise<Located | null> {
  let found = await inspect(Buffer.from(`${dir}${sep}.`));
  for (const name of path === "" ? [] : path.split("/")) {
    if (!found?.stats.isDirectory() || /^(\.{0,2}|\.git)$|\0/i.test(name) || name.includes(sep)) return null;
    const parent = found.location;
    const child = (encoding: BufferEncoding): Buffer => Buffer.concat([parent, Buffer.from(sep + name, encoding)]);
    // Only a name that Latin-1 can spell is tried in it: any other would be cut down to different bytes.
    found = (await inspect(child("utf8"))) ?? (/[\u0100-\uffff]/.test(name) ? null : await inspect(child("latin1")));
  }
  return found;
}

async function inspect(location: Buffer): Promise<Located | null> {
  try {
    return { location, stats: await lstat(location) };
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? "")) return null;
    throw error;
  }
}
