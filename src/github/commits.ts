import { type GitHub, REPEATABLE, repository } from "./client.ts";
import { GitHubError, isOutage, isRefusal, unlessMissing } from "./errors.ts";
import { outlastOutage } from "./retry.ts";

export interface FileContent {
  content: string | Buffer;
  executable?: boolean;
}

export interface NewCommit {
  /** Null starts a history of its own. */
  parent: string | null;
  /** The parent's tree. Saves a request where it is known. */
  parentTree?: string;
  message: string;
  /** Null deletes a file, which must exist. Files not named stay as in the parent. */
  files: Map<string, FileContent | null>;
}

type TreeEntry = { path: string; mode: "100644" | "100755"; type: "blob"; content?: string; sha?: string | null };

export async function getBranch(github: GitHub, name: string): Promise<string | null> {
  try {
    const { data } = await github.api.git.getRef({ ...repository(github), ref: `heads/${name}` });
    return data.object.sha;
  } catch (error) {
    if (isRefusal(error, 404) || isRefusal(error, 409, /is empty/i)) return null;
    throw error;
  }
}

/** Returns the commit's sha. Nothing refers to it until a branch is pointed at it, so every step can be repeated. */
export async function createCommit(github: GitHub, { parent, parentTree, message, files }: NewCommit): Promise<string> {
  const { git } = github.api;
  const where = { ...repository(github), request: REPEATABLE };
  const baseTree = parent && (parentTree ?? (await git.getCommit({ ...where, commit_sha: parent })).data.tree.sha);
  const entries: TreeEntry[] = [];
  for (const [path, file] of files) entries.push(await treeEntry(github, path, file));
  const tree = await git
    .createTree({ ...where, tree: entries, ...(baseTree && { base_tree: baseTree }) })
    .catch((error) => {
      const workflow = [...files.keys()].find((path) => path.startsWith(".github/workflows/"));
      if (!workflow || !isRefusal(error, 403, /not accessible|workflow/i)) throw error;
      // No line under `permissions:` grants this, so none is offered.
      throw new GitHubError(`This token may not change workflow files such as ${workflow}.`, {
        status: 403,
        reason: error.reason,
      });
    });
  const commit = await git.createCommit({ ...where, message, tree: tree.data.sha, parents: parent ? [parent] : [] });
  return commit.data.sha;
}

/** False when the branch already exists. */
export function createBranch(github: GitHub, name: string, sha: string): Promise<boolean> {
  return swap(github, name, sha, () =>
    github.api.git.createRef({ ...repository(github), ref: `refs/heads/${name}`, sha }),
  );
}

/** Moves a branch forward to `sha`. False when someone else moved or deleted it first; a refusal throws. */
export function advanceBranch(github: GitHub, name: string, sha: string): Promise<boolean> {
  const update = { ...repository(github), ref: `heads/${name}`, sha, force: false, request: { repeatable: false } };
  return swap(github, name, sha, () => github.api.git.updateRef(update));
}

/** Points a branch at `sha`, whatever it held and whether or not it existed. */
export async function forceBranch(github: GitHub, name: string, sha: string): Promise<void> {
  if (await createBranch(github, name, sha)) return;
  await github.api.git.updateRef({ ...repository(github), ref: `heads/${name}`, sha, force: true });
}

/** How `head` stands to `base`. Null when they share no history, or one of them does not exist. */
export async function compareCommits(
  github: GitHub,
  base: string,
  head: string,
): Promise<"ahead" | "behind" | "identical" | "diverged" | null> {
  const parameters = { ...repository(github), basehead: `${base}...${head}`, per_page: 1 };
  return (await unlessMissing(github.api.repos.compareCommitsWithBasehead(parameters)))?.data.status ?? null;
}

/** Null when there is no file at that path. */
export async function readFile(github: GitHub, ref: string, path: string): Promise<Buffer | null> {
  const file = (await unlessMissing(github.api.repos.getContent({ ...repository(github), ref, path })))?.data;
  if (!file || Array.isArray(file) || file.type !== "file") return null;
  // Past 1 MB the content is left out.
  return file.encoding === "base64" ? Buffer.from(file.content, "base64") : readBlob(github, file.sha);
}

export async function readBlob(github: GitHub, sha: string): Promise<Buffer> {
  const { data } = await github.api.git.getBlob({ ...repository(github), file_sha: sha });
  return Buffer.from(data.content, "base64");
}

async function treeEntry(github: GitHub, path: string, file: FileContent | null): Promise<TreeEntry> {
  const entry = { path, mode: file?.executable ? "100755" : "100644", type: "blob" } as const;
  if (file === null) return { ...entry, sha: null };
  if (typeof file.content === "string") return { ...entry, content: file.content };
  const blob = { content: file.content.toString("base64"), encoding: "base64", request: REPEATABLE };
  return { ...entry, sha: (await github.api.git.createBlob({ ...repository(github), ...blob })).data.sha };
}

/** Whether `sha` got onto the branch. */
async function swap(github: GitHub, name: string, sha: string, write: () => Promise<unknown>): Promise<boolean> {
  let inDoubt = false;
  const landed = async (): Promise<boolean> => {
    const status = await compareCommits(github, sha, `refs/heads/${name}`);
    return status === "identical" || status === "ahead";
  };
  const attempt = async (): Promise<boolean> => {
    try {
      await write();
      return true;
    } catch (error) {
      inDoubt ||= isOutage(error);
      if (!isLostRace(error)) throw error;
      // The winner may be our own earlier attempt, taking effect late.
      return inDoubt && landed();
    }
  };
  return outlastOutage(github.wait, attempt, async () => (await landed()) || undefined);
}

function isLostRace(error: unknown): boolean {
  if (isRefusal(error, 409)) return !/is empty|rule|protected/i.test(error.reason);
  return isRefusal(
    error,
    422,
    /not a fast.forward|reference (already exists|does not exist|cannot be updated)|but expected/i,
  );
}
