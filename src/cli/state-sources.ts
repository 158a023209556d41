import { join } from "node:path";
import type { Host } from "../commands/host.ts";
import { folderTree } from "../git/folder-tree.ts";
import type { Repository } from "../git/repository.ts";
import type { Tree } from "../git/tree.ts";
import { folderStore } from "../state/folder-store.ts";
import type { Store } from "../state/store.ts";

export interface StateSource {
  /** Such as `local` or `origin/precedent-state`. */
  name: string;
  tree: Tree;
}

/** The same files as on the state branch, inside the git directory. */
export function localStore(repository: Repository): Store {
  return folderStore(localFolder(repository));
}

/** All the state that a clone can reach: its own runs, and the remote's state branch. */
export async function stateSources({ options }: Host, repository: Repository): Promise<StateSource[]> {
  const name = `origin/${options["state-branch"]}`;
  const tip = await repository.find(`refs/remotes/${name}`);
  const local = { name: "local", tree: folderTree(localFolder(repository)) };
  return tip ? [local, { name, tree: repository.tree(tip) }] : [local];
}

function localFolder({ gitDir }: Repository): string {
  return join(gitDir, "precedent");
}
