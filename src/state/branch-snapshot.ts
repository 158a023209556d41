import { setImmediate as nextTurn } from "node:timers/promises";
import { rememberSuccess } from "../common/memo.ts";
import type { GitHub } from "../github/client.ts";
import { readBlob } from "../github/commits.ts";
import { type GitObject, MAX_PATHS_PER_QUERY, readObjects, type Tip } from "../github/objects.ts";
import { byName, checkFolder, checkPath } from "./apply-updates.ts";
import type { Snapshot } from "./store.ts";

/**
 * Reads a commit lazily. Reads and listings that start together share one request, and none is made twice.
 * `blobs` keeps large files by sha, from one snapshot to the next.
 */
export function branchSnapshot(github: GitHub, tip: Tip | null, blobs: Map<string, Promise<Buffer>>): Snapshot {
  const objects = new Map<string, Promise<GitObject | null>>();
  let filling: { paths: string[]; found: Promise<(GitObject | null)[]> } | null = null;
  let inFlight: Promise<unknown> = Promise.resolve();

  async function lookUp(commit: string, path: string): Promise<GitObject | null> {
    if (!filling || filling.paths.length === MAX_PATHS_PER_QUERY) {
      const paths: string[] = [];
      const found = Promise.allSettled([inFlight, nextTurn()]).then(() => {
        if (filling?.paths === paths) filling = null;
        return readObjects(github, commit, paths);
      });
      inFlight = found;
      filling = { paths, found };
    }
    const index = filling.paths.push(path) - 1;
    return (await filling.found)[index] ?? null;
  }

  async function objectAt(path: string): Promise<GitObject | null> {
    if (!tip) return null;
    if (path === "") return { kind: "folder", entries: tip.entries };
    if (!tip.entries.some(({ name }) => name === path.split("/")[0])) return null;
    return rememberSuccess(objects, path, () => lookUp(tip.sha, path));
  }

  return {
    async read(path) {
      const file = await objectAt(checkPath(path));
      if (file?.kind !== "file") return null;
      return file.content ?? rememberSuccess(blobs, file.sha, () => readBlob(github, file.sha));
    },
    async list(folder) {
      const found = await objectAt(checkFolder(folder));
      return found?.kind === "folder" ? byName(found.entries) : [];
    },
  };
}
