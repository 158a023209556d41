import { createReadStream } from "node:fs";
import type { Host } from "../commands/host.ts";
import type { LocalChange } from "../commands/review/local.ts";
import { messageOf, UserError } from "../common/errors.ts";
import { collectDiff } from "../diff/limits.ts";
import { readPatch, readRange, readStaged, readWorkTree } from "../diff/read.ts";
import { folderTree } from "../git/folder-tree.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Repository } from "../git/repository.ts";
import type { Tree } from "../git/tree.ts";

export interface RangeFlags {
  base?: string;
  head?: string;
  staged?: boolean;
}

export async function readLocalChange({ log }: Host, repository: Repository, flags: RangeFlags): Promise<LocalChange> {
  if (flags.staged) {
    return {
      change: await readStaged(repository),
      rules: await headTree(repository),
      name: await repository.branchName(),
    };
  }

  const { base = await repository.defaultBase(), head = "HEAD" } = flags;
  const [branch, baseCommit, to, from] = await Promise.all([
    repository.branchName(),
    repository.resolve(base),
    repository.resolve(head),
    repository.mergeBase(base, head),
  ]);
  const rules = repository.tree(baseCommit);
  if (from === to && flags.head === undefined && repository.root !== null) {
    log.info(`HEAD has no commits beyond ${base}, so the uncommitted work is the change.`);
    return { change: await readWorkTree(repository, from), rules, name: branch };
  }
  // Naming state after a commit would start it afresh with every commit.
  const name = head === "HEAD" || to.startsWith(head) ? branch : head;
  return { change: await readRange(repository, { from, to }), rules, name };
}

export async function readPatchFile(path: string, repository: Repository | null): Promise<LocalChange> {
  const bytes = await collectDiff(path === "-" ? process.stdin : createReadStream(path)).catch((error) => {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The patch ${path} cannot be read (${messageOf(error)}). Give --diff a file, or - for standard input.`,
    );
  });
  const folder = folderTree(process.cwd());
  const rules = repository ? await headTree(repository) : folder;
  const files = repository === null ? folder : repository.root === null ? rules : repository.workTree();
  return { change: await readPatch(bytes, files), rules, name: "patch" };
}

async function headTree(repository: Repository): Promise<Tree> {
  const head = await repository.find("HEAD");
  return head ? repository.tree(head) : memoryTree({});
}
