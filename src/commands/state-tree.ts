import { memoryTree } from "../git/memory-tree.ts";
import type { Tree } from "../git/tree.ts";
import type { GitHub } from "../github/client.ts";
import { getBranch } from "../github/commits.ts";
import type { Host } from "./host.ts";
import { withCommits } from "./pull-source.ts";

/** The whole state branch, fetched with git. Its cost grows with history, so a review never asks for it. */
export async function withStateTree<T>(host: Host, github: GitHub, work: (state: Tree) => Promise<T>): Promise<T> {
  const tip = await getBranch(github, host.options["state-branch"]);
  if (tip === null) return work(memoryTree({}));
  return withCommits(host, github, [tip], (repository) => work(repository.tree(tip)));
}
