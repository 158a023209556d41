import { type GitHub, repository } from "./client.ts";

/** Who let a pull request in. */
export interface Approval {
  /** What the merge left at the tip of the base branch. */
  commit: string | null;
  merged_by: string | null;
  approved_by: string[];
}

/** Counts a reviewer's last word before the merge, so an approval that was taken back or came late is none. */
export async function readApproval(github: GitHub, number: number): Promise<Approval> {
  const { pulls } = github.api;
  const pull = { ...repository(github), pull_number: number };
  const [{ data }, reviews] = await Promise.all([
    pulls.get(pull),
    github.api.paginate(pulls.listReviews, { ...pull, per_page: 100 }),
  ]);
  const approvers = new Set<string>();
  for (const { user, state, submitted_at } of reviews) {
    if (!user || !submitted_at || submitted_at > (data.merged_at ?? "")) continue;
    if (state === "APPROVED") approvers.add(user.login);
    else if (state !== "COMMENTED") approvers.delete(user.login);
  }
  return {
    commit: data.merge_commit_sha ?? null,
    merged_by: data.merged_by?.login ?? null,
    approved_by: [...approvers],
  };
}

/** The number of the pull request that merged a commit, or null when none did. */
export async function pullThatMerged(github: GitHub, sha: string): Promise<number | null> {
  const commit = { ...repository(github), commit_sha: sha };
  const { data } = await github.api.repos.listPullRequestsAssociatedWithCommit(commit);
  return data.find(({ merged_at }) => merged_at)?.number ?? null;
}
