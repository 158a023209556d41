import { join } from "node:path";
import type { Host } from "../commands/host.ts";
import { UserError } from "../common/errors.ts";
import { fetchBranch } from "../git/fetch-branch.ts";
import { folderTree } from "../git/folder-tree.ts";
import type { Repository } from "../git/repository.ts";
import { ask } from "../git/run.ts";
import type { Tree } from "../git/tree.ts";
import { folderStore } from "../state/folder-store.ts";
import type { Store } from "../state/store.ts";

export interface StateSource {
  /** Such as `local` or `origin/precedent-state`. */
  name: string;
  tree: Tree;
}

const FETCH_LIMIT_MS = 60_000;

/** The same files as on the state branch, inside the git directory. */
export function localStore(repository: Repository): Store {
  return folderStore(localFolder(repository));
}

/**
 * All the state that a clone can reach: its own runs, and the remote's state branch, fetched afresh if it can be.
 * With `needsRemote`, a branch that can be neither fetched nor found in the clone is an error.
 */
export async function stateSources(
  { options, env, signal, log }: Host,
  repository: Repository,
  { needsRemote = false } = {},
): Promise<StateSource[]> {
  const local = { name: "local", tree: folderTree(localFolder(repository)) };
  const remotes = (await ask(repository.git, ["remote"])).split("\n");
  const remote = remotes.includes("origin") ? "origin" : remotes[0];
  if (!remote) return [local];

  const branch = options["state-branch"];
  const name = `${remote}/${branch}`;
  const copy = `refs/precedent/${name}`;
  log.progress(`Fetching ${name}`);
  const limit = AbortSignal.any([signal, AbortSignal.timeout(FETCH_LIMIT_MS)]);
  const failure = await fetchBranch({ cwd: repository.root ?? repository.gitDir, env }, remote, branch, copy, limit);
  signal.throwIfAborted();

  const tip = await newestOf(repository, failure ? [copy, `refs/remotes/${name}`] : [copy]);
  if (failure && (tip || !failure.isMissing)) {
    if (needsRemote && !tip) {
      throw new UserError(`${name} could not be fetched (${failure.reason}). Check that git can fetch from ${remote}.`);
    }
    const fallback = tip ? "This clone's copy is used, and may be out of date." : "Only local runs are read.";
    log.warn(`${name} could not be fetched (${failure.reason}). ${fallback}`);
  }
  return tip ? [local, { name, tree: repository.tree(tip) }] : [local];
}

function newestOf({ git }: Repository, refs: string[]): Promise<string> {
  return ask(git, ["for-each-ref", "--count=1", "--sort=-committerdate", "--format=%(objectname)", ...refs]);
}

function localFolder({ gitDir }: Repository): string {
  return join(gitDir, "precedent");
}
