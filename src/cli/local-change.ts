import { createReadStream } from "node:fs";
import { type Command, Option } from "commander";
import type { Host } from "../commands/host.ts";
import type { LocalChange } from "../commands/review/local.ts";
import { messageOf, UserError } from "../common/errors.ts";
import { collectDiff } from "../diff/limits.ts";
import { readPatch, readRange, readStaged, readWorkTree } from "../diff/read.ts";
import { folderTree } from "../git/folder-tree.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Repository } from "../git/repository.ts";
import type { Tree } from "../git/tree.ts";
import type { Site } from "../github/site.ts";
import { siteOf } from "../github/site.ts";

export interface RangeFlags {
  base?: string;
  head?: string;
  staged?: boolean;
}

export function addRangeFlags(command: Command): Command {
  return command
    .option("--base <ref>", "What the change is compared with, from their merge base. (default: the main branch)")
    .option("--head <ref>", "The change's last commit. (default: HEAD, or uncommitted work if HEAD adds nothing)")
    .addOption(new Option("--staged", "The changes that are staged for a commit.").conflicts(["base", "head"]));
}

export async function readLocalChange({ log }: Host, repository: Repository, flags: RangeFlags): Promise<LocalChange> {
  const findBranch = async (): Promise<string> => (await repository.currentBranch()) ?? "detached";
  if (flags.staged) {
    return { change: await readStaged(repository), rules: await headTree(repository), name: await findBranch() };
  }

  const { base = await repository.defaultBase(), head = "HEAD" } = flags;
  const [branch, baseCommit, to, from] = await Promise.all([
    findBranch(),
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

/** Reads `OWNER/REPO#N`, or a pull request's address. */
export function parsePullName({ env }: Host, name: string): { site: Site; number: number } {
  const [, owner, repo, number] =
    /^(?:https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d+)(?:[/#?].*)?$/.exec(name) ?? [];
  if (!owner || !repo) throw new UserError(`--pr is "${name}", but must be OWNER/REPO#NUMBER, such as acme/shop#42.`);
  return { site: siteOf(env, owner, repo), number: Number(number) };
}

async function headTree(repository: Repository): Promise<Tree> {
  const head = await repository.find("HEAD");
  return head ? repository.tree(head) : memoryTree({});
}
