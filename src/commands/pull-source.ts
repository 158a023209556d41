import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Change } from "../diff/change.ts";
import { readRange } from "../diff/read.ts";
import { createBareRepository, type Repository } from "../git/repository.ts";
import type { Tree } from "../git/tree.ts";
import type { GitHub } from "../github/client.ts";
import { getMergeBase } from "../github/pulls.ts";
import type { PullRequest } from "../github/types.ts";
import type { Host } from "./host.ts";

export interface PullSource {
  repository: Repository;
  change: Change;
  /** The base commit, which the pull request cannot alter. */
  rules: Tree;
}

/** Fetches commits at depth 1 into a bare repository that lasts as long as `work`. Nothing is checked out. */
export async function withCommits<T>(
  { tempDir, env, options }: Host,
  github: GitHub,
  commits: string[],
  work: (repository: Repository) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tempDir, "precedent-git-"));
  const repository = await createBareRepository(folder, env);
  try {
    await repository.fetch({ url: github.cloneUrl, token: options["github-token"], commits: [...new Set(commits)] });
    return await work(repository);
  } finally {
    repository.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export async function withPullSource<T>(
  host: Host,
  github: GitHub,
  pull: PullRequest,
  work: (source: PullSource) => Promise<T>,
): Promise<T> {
  const from = await getMergeBase(github, pull);
  return withCommits(host, github, [from, pull.base.sha, pull.head.sha], async (repository) => {
    const change = await readRange(repository, { from, to: pull.head.sha });
    const described = { ...change, title: pull.title, description: pull.body };
    return work({ repository, change: described, rules: repository.tree(pull.base.sha) });
  });
}
