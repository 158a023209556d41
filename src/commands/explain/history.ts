import type { History } from "../../explain/rule.ts";
import { isShallow } from "../../git/fetch.ts";
import type { Repository } from "../../git/repository.ts";
import { ask } from "../../git/run.ts";
import { type GitHub, repository } from "../../github/client.ts";
import { readFile } from "../../github/commits.ts";
import { GitHubError } from "../../github/errors.ts";

/** Follows first parents, so that a change made on a branch is credited to the merge that let it in. */
export function cloneHistory(clone: Repository, commit: string): History {
  return {
    async revisions(path, limit) {
      const flags = ["--first-parent", "--no-show-signature", "--no-follow", "--format=%H%x00%an%x00%cI%x00%s"];
      const lines = (await ask(clone.git, ["log", ...flags, `-${limit}`, commit, "--", path])).split("\n");
      const revisions = lines.filter(Boolean).map((line) => {
        const [sha = "", author = "", date = "", subject = ""] = line.split("\0");
        return { sha, author, date, subject };
      });
      // Where a shallow clone's history stops, one commit seems to have written everything.
      const edges = (await isShallow(clone.git)) ? await ask(clone.git, ["rev-list", "--max-parents=0", commit]) : "";
      return revisions.some(({ sha }) => edges.includes(sha)) ? [] : revisions;
    },
    read: (sha, path) => clone.tree(sha).read(path),
  };
}

export function githubHistory(github: GitHub, commit: string): History {
  const { repos, pulls } = github.api;
  const where = repository(github);
  const list: History["revisions"] = async (path, limit) => {
    const { data } = await repos.listCommits({ ...where, sha: commit, path, per_page: limit });
    return data.map(({ sha, author, commit }) => ({
      sha,
      author: author?.login ?? commit.author?.name ?? "Someone",
      date: commit.committer?.date ?? "",
      subject: commit.message.split("\n")[0] ?? "",
    }));
  };
  const approve = async (sha: string): Promise<string> => {
    const { data } = await repos.listPullRequestsAssociatedWithCommit({ ...where, commit_sha: sha });
    const number = data.find(({ merged_at }) => merged_at)?.number;
    if (!number) return "It was pushed with no pull request.";
    const pull = { ...where, pull_number: number };
    const [{ data: merged }, reviews] = await Promise.all([
      pulls.get(pull),
      github.api.paginate(pulls.listReviews, pull),
    ]);
    const approvers = new Set(reviews.flatMap(({ state, user }) => (state === "APPROVED" && user ? [user.login] : [])));
    const merger = merged.merged_by ? ` by ${merged.merged_by.login}` : "";
    const approval = approvers.size > 0 ? `approved by ${[...approvers].join(", ")}` : "with no approving review";
    return `Pull request ${number} was merged${merger}, ${approval}.`;
  };
  return {
    revisions: (path, limit) => list(path, limit).catch(orElse([])),
    read: (sha, path) => readFile(github, sha, path),
    approval: (sha) => approve(sha).catch(orElse(null)),
  };
}

/** The rest of a story is worth telling without this part. */
function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof GitHubError) return fallback;
    throw error;
  };
}
