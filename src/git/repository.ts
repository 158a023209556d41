import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { resolve } from "node:path";
import { UserError } from "../common/errors.ts";
import { BlobReader } from "./blobs.ts";
import { type FetchOptions, fetchCommits, isShallow } from "./fetch.ts";
import { ask, type Environment, type Git, GitError, gitIn, type Place } from "./run.ts";
import type { Tree } from "./tree.ts";
import { commitTree, indexTree, workTree } from "./trees.ts";

const DEFAULT_BASES = [
  "refs/remotes/origin/HEAD",
  "refs/heads/main",
  "refs/heads/master",
  "refs/remotes/origin/main",
  "refs/remotes/origin/master",
];

const UNSHALLOW = 'This clone is shallow: run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".';

export class Repository {
  /** The top of the work tree. Null when the repository is bare. */
  readonly root: string | null;
  /** The git directory that all work trees share. */
  readonly gitDir: string;
  /** Runs git at the root. A failure is a GitError. */
  readonly git: Git;
  readonly blobs: BlobReader;
  readonly #place: Place;
  /** The commits found so far, by id. An id never changes its meaning, so git is asked about each only once. */
  readonly #commits = new Map<string, Tree>();

  constructor(root: string | null, gitDir: string, env: Environment) {
    this.#place = { cwd: root ?? gitDir, env };
    this.root = root;
    this.gitDir = gitDir;
    this.git = gitIn(this.#place);
    this.blobs = new BlobReader(this.#place);
  }

  /** The id of the commit that the ref names, or null. */
  async find(ref: string): Promise<string | null> {
    if (this.#commits.has(checkedRef(ref))) return ref;
    const lookUp = async (name: string): Promise<string | null> =>
      /^\w+$/.exec(await ask(this.git, ["rev-parse", "--quiet", "--verify", name], { allowExit: 1 }))?.[0] ?? null;
    // A ref such as ":/fix" would take the suffix as part of its pattern.
    const object = ref.includes(":") ? await lookUp(ref) : ref;
    const commit = object && (await lookUp(`${object}^{commit}`));
    if (!commit) return null;
    this.#commits.set(commit, this.tree(commit));
    return commit;
  }

  async resolve(ref: string): Promise<string> {
    const commit = await this.find(ref);
    if (commit) return commit;
    if (ref === "HEAD") throw new UserError("This branch has no commits yet. Make one, or review with --staged.");
    const remedy = (await isShallow(this.git)) ? UNSHALLOW : 'Check the spelling, or run "git fetch".';
    throw new UserError(`"${ref}" names no commit in this repository. ${remedy}`);
  }

  async mergeBase(a: string, b: string): Promise<string> {
    const args = ["merge-base", checkedRef(a), checkedRef(b)];
    const base = await ask(this.git, args, { allowExit: 1 }).catch(async (error) => {
      // A ref that names no commit has a better message than git's.
      for (const ref of [a, b]) await this.resolve(ref);
      throw error;
    });
    if (base) return base;
    const remedy = (await isShallow(this.git)) ? UNSHALLOW : "Name a base that this work started from.";
    throw new UserError(`"${a}" and "${b}" have no commit in common. ${remedy}`);
  }

  /** Null when HEAD is detached. */
  async currentBranch(): Promise<string | null> {
    return (await ask(this.git, ["branch", "--show-current"])) || null;
  }

  /** What local state is kept under, so it has a name for a detached HEAD too. */
  async branchName(): Promise<string> {
    return (await this.currentBranch()) ?? "detached";
  }

  /** The name of the branch that work is usually merged into, such as `origin/main`. */
  async defaultBase(): Promise<string> {
    for (const ref of DEFAULT_BASES) {
      if (await this.find(ref)) return ask(this.git, ["rev-parse", "--abbrev-ref", ref]);
    }
    throw new UserError("There is no origin/HEAD, main or master to compare with. Name the base with --base.");
  }

  tree(commit: string): Tree {
    return this.#commits.get(commit) ?? commitTree(this.#place, this.blobs, checkedRef(commit));
  }

  indexTree(): Tree {
    this.requireRoot();
    return indexTree(this.git, this.blobs);
  }

  workTree(): Tree {
    return workTree(this.git, this.requireRoot());
  }

  requireRoot(): string {
    if (this.root !== null) return this.root;
    throw new UserError("There are no working files here. Run in a work tree, or name commits with --base and --head.");
  }

  fetch(options: FetchOptions): Promise<void> {
    return fetchCommits(this.git, this.#place.env, options);
  }

  /** Ends the process that reads blobs. A later read starts another. */
  close(): void {
    this.blobs.close();
  }
}

/** The repository that holds `cwd`, or null when there is none. */
export async function findRepository(cwd: string, env: Environment): Promise<Repository | null> {
  if (!existsSync(cwd)) return null;
  const git = gitIn({ cwd, env });
  let answer: string;
  try {
    answer = await ask(git, ["rev-parse", "--is-inside-work-tree", "--path-format=absolute", "--git-common-dir"]);
  } catch (error) {
    if (error instanceof GitError && /not a git repository/i.test(error.stderr)) return null;
    throw error;
  }
  const gitDir = answer.slice(answer.indexOf("\n") + 1);
  if (!answer.startsWith("true")) return new Repository(null, gitDir, { ...env, GIT_DIR: gitDir });
  const root = await ask(git, ["rev-parse", "--show-toplevel"]);
  // Hooks set these relative to the folder that they start in.
  const located = { GIT_DIR: env.GIT_DIR && resolve(cwd, env.GIT_DIR), GIT_WORK_TREE: env.GIT_WORK_TREE && root };
  return new Repository(root, gitDir, { ...env, ...located });
}

export async function openRepository(cwd: string, env: Environment): Promise<Repository> {
  const repository = await findRepository(cwd, env);
  if (repository) return repository;
  throw new UserError(`${cwd} is not in a git repository. Run Precedent in one, or give it a patch with --diff.`);
}

export async function createBareRepository(dir: string, env: Environment): Promise<Repository> {
  const gitDir = resolve(dir);
  await mkdir(gitDir, { recursive: true });
  const repository = new Repository(null, gitDir, {
    ...env,
    GIT_DIR: gitDir,
    GIT_COMMON_DIR: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_OBJECT_DIRECTORY: undefined,
    GIT_WORK_TREE: undefined,
  });
  await repository.git(["init", "--quiet", "--bare", "--template="]);
  return repository;
}

function checkedRef(ref: string): string {
  if (!ref.startsWith("-")) return ref;
  throw new UserError(`"${ref}" starts with a dash, so it is no ref. Name a branch, a tag or a commit.`);
}
