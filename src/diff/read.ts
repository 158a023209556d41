import { existsSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { locate } from "../git/folder-tree.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Repository } from "../git/repository.ts";
import { ask } from "../git/run.ts";
import type { Tree } from "../git/tree.ts";
import { LIST_UNTRACKED } from "../git/trees.ts";
import type { Change } from "./change.ts";
import { compareEntries } from "./compare.ts";
import { type Entry, parseEntries, RAW_FORMAT } from "./entries.ts";
import { checkChangeSize } from "./limits.ts";
import { describeCommits } from "./message.ts";
import { parsePatch } from "./patch/parse.ts";
import { restore } from "./patch/restore.ts";
import { squash } from "./patch/series.ts";
import { withScratch } from "./scratch.ts";

const MAX_MESSAGES = 50;

/** The difference between exactly these two commits. For a branch, `from` is the merge base. */
export async function readRange(repo: Repository, { from, to }: { from: string; to: string }): Promise<Change> {
  const [base, head] = await Promise.all([repo.resolve(from), repo.resolve(to)]);
  const [entries, messages] = await Promise.all([committedEntries(repo, base, head), messagesOf(repo, base, head)]);
  const files = await compareEntries(repo, entries);
  return { ...describeCommits(messages), base, head, files, before: repo.tree(base), after: repo.tree(head) };
}

/** What `git commit` would record. */
export async function readStaged(repo: Repository): Promise<Change> {
  const after = repo.indexTree();
  const base = await repo.find("HEAD");
  const flags = [...RAW_FORMAT, "--cached", "--ita-invisible-in-index", "--ignore-submodules=none"];
  const output = await repo.git(["diff-index", ...flags, base ?? (await emptyId(repo, "tree")), "--"]);
  const files = await compareEntries(repo, parseEntries(output));
  const before = base ? repo.tree(base) : memoryTree({});
  return { title: "", description: "", base, head: null, files, before, after };
}

/** From a commit to the working files, with those that are untracked but not ignored. */
export async function readWorkTree(repo: Repository, from: string): Promise<Change> {
  const after = repo.workTree();
  const [base, tip] = await Promise.all([repo.resolve(from), repo.find("HEAD")]);
  const messages = tip ? await messagesOf(repo, base, tip) : [];
  const files = await compareEntries(repo, await workingEntries(repo, base));
  return { ...describeCommits(messages), base, head: null, files, before: repo.tree(base), after };
}

/** The output of `git diff`, `git format-patch` or `diff -u`. The tree may hold either side of it, or neither. */
export async function readPatch(bytes: Buffer, tree: Tree): Promise<Change> {
  const commits = parsePatch(bytes);
  const patches = squash(commits);
  checkChangeSize("files", patches.length);
  const messages = commits.map(({ message }) => message);
  return { ...describeCommits(messages), base: null, head: null, ...(await restore(patches, tree)) };
}

async function committedEntries(repo: Repository, base: string, head: string): Promise<Entry[]> {
  // Attributes sway how alike two files look. With no working files and no index, git finds none.
  const env = { GIT_DIR: repo.gitDir, GIT_WORK_TREE: repo.gitDir, GIT_INDEX_FILE: join(repo.gitDir, "no-index") };
  const args = ["-C", repo.gitDir, "diff-tree", ...RAW_FORMAT, "--ignore-submodules=none", base, head, "--"];
  return parseEntries(await repo.git(args, { env }));
}

/** Git sees a rename only between files in the index, so the untracked ones are entered in a copy of it. */
function workingEntries(repo: Repository, base: string): Promise<Entry[]> {
  return withScratch(async (scratch) => {
    const [index, placeholder, untracked] = await Promise.all([
      ask(repo.git, ["rev-parse", "--path-format=absolute", "--git-path", "index"]),
      emptyId(repo, "blob"),
      repo.git(LIST_UNTRACKED),
    ]);
    const env = { GIT_INDEX_FILE: join(scratch, "index") };
    // Git tells by the index's own time which files may have changed since it was written.
    if (existsSync(index)) await cp(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
    const records = untracked
      .toString("latin1")
      .split("\0")
      .filter((path) => path !== "" && !path.endsWith("/"))
      .map((path) => `100644 ${placeholder}\t${path}\0`);
    const update = ["-c", "core.splitIndex=false", "-c", "core.hooksPath=/dev/null", "update-index"];
    await repo.git([...update, "-q", "--unmerged", "--refresh", "--replace", "-z", "--index-info"], {
      env,
      input: Buffer.from(records.join(""), "latin1"),
    });
    const args = ["diff-index", ...RAW_FORMAT, "--ignore-submodules=dirty", base, "--"];
    const entries = parseEntries(await repo.git(args, { env }));
    // Git prints ids for working files that it has hashed but not stored. Only a sparse checkout needs the blob.
    for (const { after } of entries) if (await locate(repo.requireRoot(), after.path)) after.id = null;
    return entries;
  });
}

async function messagesOf(repo: Repository, base: string, head: string): Promise<string[]> {
  const flags = ["--no-merges", "--reverse", `--max-count=${MAX_MESSAGES}`, "--encoding=UTF-8", "--format=%x00%B%x00"];
  const output = await ask(repo.git, ["rev-list", ...flags, `${base}..${head}`, "--"]);
  return output.split("\0").filter((_, index) => index % 2 === 1);
}

function emptyId(repo: Repository, type: "tree" | "blob"): Promise<string> {
  return ask(repo.git, ["hash-object", "-t", type, "--stdin"]);
}
