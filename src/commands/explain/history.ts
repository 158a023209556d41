import type { Admission, History } from "../../explain/approval.ts";
import { isShallow } from "../../git/fetch.ts";
import type { Repository } from "../../git/repository.ts";
import { ask } from "../../git/run.ts";
import { pullThatMerged, readApproval } from "../../github/approval.ts";
import { type GitHub, repository } from "../../github/client.ts";
import { readFile } from "../../github/commits.ts";
import { GitHubError } from "../../github/errors.ts";

const NOT_IN_GIT = "git does not record reviews. With GITHUB_TOKEN set and origin on GitHub, explain asks there.";
const SHALLOW = 'this clone is shallow. Run "git fetch --unshallow".';

/** Follows first parents, so that a change made on a branch is credited to the merge that let it in. */
export async function cloneHistory(clone: Repository, commit: string, github: GitHub | null): Promise<History> {
  // Where a shallow clone's history stops, one commit seems to have written everything.
  const edges = (await isShallow(clone.git)) ? await ask(clone.git, ["rev-list", "--max-parents=0", commit]) : "";
  if (edges && github) return githubHistory(github, commit);
  return {
    async revisions(path, limit) {
      const flags = ["--first-parent", "--no-show-signature", "--no-follow", "--format=%H%x00%P%x00%an%x00%cI%x00%s"];
      const lines = (await ask(clone.git, ["log", ...flags, `-${limit}`, commit, "--", path])).split("\n");
      const revisions = lines.filter(Boolean).map((line) => {
        const [sha = "", parents = "", author = "", date = "", subject = ""] = line.split("\0");
        return { sha, author, date, subject, isMerge: parents.includes(" ") };
      });
      return revisions.some(({ sha }) => edges.includes(sha)) ? { unknown: SHALLOW } : revisions;
    },
    read: (sha, path) => clone.tree(sha).read(path),
    admission: async (sha) => (github ? admissionOf(github, sha).catch(asUnknown) : { unknown: NOT_IN_GIT }),
  };
}

export function githubHistory(github: GitHub, commit: string): History {
  const list: History["revisions"] = async (path, limit) => {
    const { data } = await github.api.repos.listCommits({ ...repository(github), sha: commit, path, per_page: limit });
    return data.map(({ sha, author, commit, parents }) => ({
      sha,
      author: author?.login ?? commit.author?.name ?? "Someone",
      date: commit.committer?.date ?? "",
      subject: commit.message.split("\n")[0] ?? "",
      isMerge: parents.length > 1,
    }));
  };
  return {
    revisions: (path, limit) => list(path, limit).catch(asUnknown),
    read: (sha, path) => readFile(github, sha, path),
    admission: (sha) => admissionOf(github, sha).catch(asUnknown),
  };
}

async function admissionOf(github: GitHub, sha: string): Promise<Admission> {
  const pull = await pullThatMerged(github, sha);
  return pull === null ? "no pull request" : { pull, approval: await readApproval(github, pull) };
}

/** The rest of a story is worth telling without this part. */
function asUnknown(error: unknown): { unknown: string } {
  if (error instanceof GitHubError) return { unknown: error.message };
  throw error;
}
