import { once } from "../common/memo.ts";
import type { BlobReader } from "./blobs.ts";
import { entriesOf, locate, readFileBelow } from "./folder-tree.ts";
import { isWithin, splitRecords } from "./paths.ts";
import { type Git, gitIn, type Place } from "./run.ts";
import { scanCommit } from "./scan.ts";
import { grepFiles, searchFiles } from "./search.ts";
import type { Tree, TreeEntry } from "./tree.ts";

type Listing = Map<string, { kind: TreeEntry["kind"]; id: string }>;

export const LIST_UNTRACKED = ["ls-files", "-z", "--others", "--exclude-standard"];

export function kindOfMode(mode: string): TreeEntry["kind"] {
  if (mode === "120000") return "symlink";
  if (mode === "160000") return "submodule";
  return mode === "100755" ? "executable" : "file";
}

export function commitTree(place: Place, blobs: BlobReader, commit: string): Tree {
  const git = gitIn(place);
  const tree = storedTree(
    blobs,
    once(async () => parseListing(await git(["ls-tree", "-r", "-z", "--full-tree", commit]))),
    async (needles) => (await grepFiles(git, [commit], needles)).map((name) => name.slice(`${commit}:`.length)),
  );
  return { ...tree, scan: (folder, pattern, take) => scanCommit(place, commit, folder, pattern, take) };
}

export function indexTree(git: Git, blobs: BlobReader): Tree {
  return storedTree(
    blobs,
    once(() => listIndex(git)),
    (needles) => grepFiles(git, ["--cached"], needles),
  );
}

/** Tracked and untracked files as they are on disk. Ignored ones, where secrets are kept, cannot be read. */
export function workTree(git: Git, root: string): Tree {
  const tracked = once(() => listIndex(git));
  const untracked = once(async () => new Set(splitRecords(await git(LIST_UNTRACKED))));
  const read = async (path: string, maxBytes?: number): Promise<Buffer | null> =>
    (await tracked()).has(path) || (await untracked()).has(path) ? readFileBelow(root, path, maxBytes) : null;
  return {
    read: (path) => read(path),
    async list(folder = "") {
      const index = await tracked();
      const paths = [...index.keys(), ...(await untracked())].filter((path) => isWithin(path, folder));
      const entries: TreeEntry[] = [];
      for (const path of paths.sort()) {
        const found = await locate(root, path);
        if (index.get(path)?.kind === "submodule") entries.push({ path, kind: "submodule" });
        else if (found) entries.push(...entriesOf(path, found.stats));
      }
      return entries;
    },
    async search(needles, options) {
      const files = new Set([...(await grepFiles(git, [], needles)), ...(await untracked())]);
      return searchFiles([...files].sort(), read, needles, options);
    },
  };
}

function storedTree(
  blobs: BlobReader,
  listing: () => Promise<Listing>,
  filesHolding: (needles: string[]) => Promise<string[]>,
): Tree {
  const read = async (path: string, maxBytes?: number): Promise<Buffer | null> => {
    const entry = (await listing()).get(path);
    return entry?.kind === "file" || entry?.kind === "executable" ? blobs.read(entry.id, maxBytes) : null;
  };
  return {
    read: (path) => read(path),
    async list(folder = "") {
      return [...(await listing())]
        .filter(([path]) => isWithin(path, folder))
        .map(([path, { kind }]) => ({ path, kind }));
    },
    search: async (needles, options) => searchFiles(await filesHolding(needles), read, needles, options),
  };
}

async function listIndex(git: Git): Promise<Listing> {
  return parseListing(await git(["ls-files", "-z", "--stage"]));
}

/** Reads `mode type id<tab>path` from ls-tree, and `mode id stage<tab>path` from ls-files. */
function parseListing(output: Buffer): Listing {
  const listing: Listing = new Map();
  for (const record of splitRecords(output)) {
    const [, mode = "", id = "", path = ""] = /^(\d+) (?:blob |commit )?(\w+)(?: \d)?\t(.*)$/s.exec(record) ?? [];
    listing.set(path, { kind: kindOfMode(mode), id });
  }
  return listing;
}
