import { createHash } from "node:crypto";
import { type GitHub, graphql, repository } from "./client.ts";
import { GitHubError } from "./errors.ts";
import { outlastOutage } from "./retry.ts";

export interface FolderEntry {
  name: string;
  kind: "file" | "folder";
  size: number;
}

export type GitObject =
  | { kind: "folder"; entries: FolderEntry[] }
  /** `content` is null when the file is large or not UTF-8: read it as a blob. */
  | { kind: "file"; sha: string; content: Buffer | null };

export interface Tip {
  sha: string;
  tree: string;
  message: string;
  /** The top folder. */
  entries: FolderEntry[];
}

type RawTree = { oid: string; entries: { name: string; type: string; size: number }[] };
type RawObject = RawTree | { oid: string; text: string | null };

/** More in one query risks GraphQL's time limit. */
export const MAX_PATHS_PER_QUERY = 50;

const ENTRIES = "entries { name type size }";

/** In one request. `tip` is null when the branch does not exist. */
export async function readTip(
  github: GitHub,
  branch: string,
): Promise<{ tip: Tip | null; defaultBranch: string | null }> {
  const query = `query Tip($owner: String!, $repo: String!, $ref: String!) {
    repository(owner: $owner, name: $repo) {
      defaultBranchRef { name }
      ref(qualifiedName: $ref) { target { oid ... on Commit { message tree { oid ${ENTRIES} } } } }
    }
  }`;
  type Found = {
    defaultBranchRef: { name: string } | null;
    ref: { target: { oid: string; message: string; tree: RawTree } } | null;
  };
  const variables = { ...repository(github), ref: `refs/heads/${branch}` };
  const { repository: found } = await graphql<{ repository: Found }>(github, "contents: read", query, variables);
  const commit = found.ref?.target;
  return {
    tip: commit
      ? { sha: commit.oid, tree: commit.tree.oid, message: commit.message, entries: entriesOf(commit.tree) }
      : null,
    defaultBranch: found.defaultBranchRef?.name ?? null,
  };
}

/** What is at each path of a commit, in one request. */
export async function readObjects(github: GitHub, commit: string, paths: string[]): Promise<(GitObject | null)[]> {
  const fields = paths.map(
    (path, index) =>
      `at${index}: object(expression: ${JSON.stringify(`${commit}:${path}`)}) {
        oid ... on Blob { text } ... on Tree { ${ENTRIES} }
      }`,
  );
  const query = `query Objects($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { commit: object(expression: $commit) { oid } ${fields.join("\n")} }
  }`;
  type Found = Record<string, RawObject | null>;
  const ask = async (): Promise<Found> => {
    const data = await graphql<{ repository: Found }>(github, "contents: read", query, {
      ...repository(github),
      commit,
    });
    return data.repository;
  };
  // A replica that lacks the commit calls every path absent, and an append would then overwrite the file.
  const askAgain = async (): Promise<Found> => {
    const found = await ask();
    if (found.commit) return found;
    throw new GitHubError(`GitHub could not find commit ${commit}. Run again.`, { status: null, reason: "no commit" });
  };
  const first = await ask();
  const found = first.commit ? first : await outlastOutage(github.wait, askAgain);
  return paths.map((_, index) => toObject(found[`at${index}`]));
}

function toObject(raw: RawObject | null | undefined): GitObject | null {
  if (!raw) return null;
  if ("entries" in raw) return { kind: "folder", entries: entriesOf(raw) };
  // GraphQL cuts long text short and transcodes the rest. The hash says whether these are the stored bytes.
  const bytes = Buffer.from(raw.text ?? "");
  const sha = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
  return { kind: "file", sha: raw.oid, content: sha === raw.oid ? bytes : null };
}

function entriesOf({ entries }: RawTree): FolderEntry[] {
  return entries.map(({ name, type, size }) =>
    type === "tree" ? { name, kind: "folder", size: 0 } : { name, kind: "file", size },
  );
}
