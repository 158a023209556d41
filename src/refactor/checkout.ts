import { mkdir } from "node:fs/promises";
import { ask, type Git, gitIn } from "../git/run.ts";
import type { Ledger } from "./ledger.ts";

const IDENTITY = ["-c", "user.name=Precedent", "-c", "user.email=precedent@localhost"];

/** The scratch work tree that commands run in. */
export class Checkout {
  readonly #folder: string;
  readonly #ledger: Ledger;
  readonly #git: Git;

  constructor(folder: string, ledger: Ledger) {
    this.#folder = folder;
    this.#ledger = ledger;
    this.#git = gitIn({
      cwd: folder,
      env: { ...ledger.env, GIT_DIR: ledger.repository.gitDir, GIT_WORK_TREE: folder },
    });
  }

  /** Tools expect a repository, so the folder gets one of its own: one commit, no remote, and never read again. */
  async create(tree: string): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    await this.reset(tree);
    const git = gitIn({ cwd: this.#folder, env: this.#ledger.env });
    await git(["init", "--quiet", "--template=", "--initial-branch=main"]);
    await git(["-c", "core.looseCompression=0", "add", "--all", "--force"]);
    await git([...IDENTITY, "-c", "maintenance.auto=false", "commit", "--quiet", "--allow-empty", "--message=Scratch"]);
  }

  /** Makes the tracked files those of the tree. Others, such as installed packages, stay. */
  async reset(tree: string): Promise<void> {
    await this.#git(["read-tree", "--reset", "-u", tree]);
  }

  /** The tracked files as they are now. */
  async snapshot(): Promise<string> {
    await this.#git(["add", "--update"]);
    return ask(this.#git, ["write-tree"]);
  }
}
