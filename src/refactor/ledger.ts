import { readlink, writeFile } from "node:fs/promises";
import { devNull } from "node:os";
import { join } from "node:path";
import type { Change } from "../diff/change.ts";
import { createBareRepository, type Repository } from "../git/repository.ts";
import { ask, type Environment } from "../git/run.ts";
import type { Tree, TreeEntry } from "../git/tree.ts";

export interface FileVersion {
  content: Buffer;
  kind: TreeEntry["kind"];
}

const MODES = { file: "100644", executable: "100755", symlink: "120000", submodule: "160000" };

/**
 * Holds each version of the code as a git tree, in a private repository that borrows the source's objects.
 * Commits and patches come from here, and never from the folder that commands run in.
 */
export class Ledger {
  readonly repository: Repository;
  /** For git: no token, and nothing of the user's configuration. */
  readonly env: Environment;

  constructor(repository: Repository, env: Environment) {
    this.repository = repository;
    this.env = env;
  }

  static async open(folder: string, source: Repository, { PATH }: Environment): Promise<Ledger> {
    const hash = await ask(source.git, ["rev-parse", "--show-object-format"]);
    const env = { PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1", GIT_DEFAULT_HASH: hash };
    const repository = await createBareRepository(folder, env);
    await writeFile(join(folder, "objects/info/alternates"), `${join(source.gitDir, "objects")}\n`);
    return new Ledger(repository, env);
  }

  tree(id: string): Tree {
    return this.repository.tree(id);
  }

  /** The tree of the code after a change, committed or not. `root` is where uncommitted links are read. */
  async enter({ head, base, files, after }: Change, root: string | null): Promise<string> {
    if (head) return ask(this.repository.git, ["rev-parse", `${head}^{tree}`]);
    const kinds = new Map((await after.list()).map(({ path, kind }) => [path, kind]));
    const versions = new Map<string, FileVersion | null>();
    for (const path of files.flatMap((file) => [file.oldPath, file.path])) {
      const kind = kinds.get(path) ?? "file";
      const content = kind === "symlink" && root ? await readlink(join(root, path), "buffer") : await after.read(path);
      versions.set(path, content && { content, kind });
    }
    return this.write(base, versions);
  }

  /** The tree with these files laid over it. Null removes a file. */
  async write(tree: string | null, files: Map<string, FileVersion | null>): Promise<string> {
    const { git, gitDir } = this.repository;
    const env = { GIT_INDEX_FILE: join(gitDir, "draft-index") };
    let input = "";
    for (const [path, file] of files) {
      const id = await ask(git, ["hash-object", "-w", "--no-filters", "--stdin"], { input: file?.content });
      input += `${file ? MODES[file.kind] : "0"} ${id}\t${path}\0`;
    }
    await git(["read-tree", tree ?? "--empty"], { env });
    await git(["update-index", "--replace", "-z", "--index-info"], { env, input });
    return ask(git, ["write-tree", "--missing-ok"], { env });
  }

  /** A patch that `git apply` takes. */
  patch(from: string, to: string): Promise<Buffer> {
    return this.repository.git(["diff-tree", "-r", "-p", "--binary", from, to]);
  }

  /** One file's changed lines, with no context. */
  changedLines(from: string, to: string, path: string): Promise<Buffer> {
    return this.repository.git(["diff-tree", "-r", "--unified=0", from, to, "--", path]);
  }
}
