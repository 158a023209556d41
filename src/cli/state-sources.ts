import { join } from "node:path";
import type { Host } from "../commands/host.ts";
import { UserError } from "../common/errors.ts";
import { fetchBranch } from "../git/fetch-branch.ts";
import { folderTree } from "../git/folder-tree.ts";
import type { Repository } from "../git/repository.ts";
import { ask } from "../git/run.ts";
import { scanDisk } from "../git/scan.ts";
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
  const place = { cwd: localFolder(repository), env };
  const scan: Tree["scan"] = (...args) => scanDisk(place, ...args);
  const local = { name: "local", tree: { ...folderTree(place.cwd), scan } };
  const remotes = (await ask(repository.git, ["remote"])).split("\n");
  const remote = remotes.includes("origin") ? "origin" : remotes[0];
  if (!remote) return [local];

  const branch = options["state-branch"];
  const name = `${remote}/${branch}`;
  const copy = `refs/precedent/${name}`;
  const copies = [copy, `refs/remotes/${name}`];
  const earlier = await newestOf(repository, copies);
  log.progress(`Fetching ${name}`);
  const limit = AbortSignal.any([signal, AbortSignal.timeout(FETCH_LIMIT_MS)]);
  const failure = await fetchBranch({ cwd: repository.root ?? repository.gitDir, env }, remote, branch, copy, limit);
  signal.throwIfAborted();

  const tip = failure ? earlier : await newestOf(repository, [copy]);
  if (failure?.isMissing) {
    if (tip) log.warn(`${remote} no longer has the branch ${branch}. This clone's copy of it is used.`);
    else if (needsRemote) log.warn(`${remote} has no branch ${branch}, so only local runs are read.`);
  } else if (failure) {
    const problem = `${name} could not be fetched (${failure.reason}).`;
    if (needsRemote && !tip) throw new UserError(`${problem} Check that git can fetch from ${remote}.`);
    log.warn(`${problem} ${tip ? "This clone's copy is used, and may be out of date." : "Only local runs are read."}`);
  } else if (earlier && earlier !== tip && (await ask(repository.git, ["rev-list", "-1", earlier, `^${tip}`]))) {
    // A log that was rewound along with its metrics is whole in itself, so nothing else would tell.
    log.warn(`The history of ${name} was rewritten since this clone last read it, at ${earlier.slice(0, 12)}.`);
  }
  return tip ? [local, { name, tree: repository.tree(tip) }] : [local];
}

function newestOf({ git }: Repository, refs: string[]): Promise<string> {
  return ask(git, ["for-each-ref", "--count=1", "--sort=-committerdate", "--format=%(objectname)", ...refs]);
}

function localFolder({ gitDir }: Repository): string {
  return join(gitDir, "precedent");
}
