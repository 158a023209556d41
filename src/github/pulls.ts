import type { RestEndpointMethodTypes } from "@octokit/rest";
import { type GitHub, REPEATABLE, repository } from "./client.ts";
import { isRefusal, unlessMissing } from "./errors.ts";
import { outlastOutage } from "./retry.ts";
import type { PullRequest } from "./types.ts";

type Pulls = RestEndpointMethodTypes["pulls"];
export type PullPayload = Pulls["get"]["response"]["data"] | Pulls["list"]["response"]["data"][number];

export type OpenedPull =
  | { kind: "opened" | "exists"; number: number; url: string }
  /** `url` is the page on which a person can open it. */
  | { kind: "forbidden"; url: string; remedy: string };

const OPEN_PULLS_SETTING =
  'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General.';

export async function getPull(github: GitHub, number: number): Promise<PullRequest> {
  const { data } = await github.api.pulls.get({ ...repository(github), pull_number: number });
  return toPullRequest(data);
}

export function toPullRequest(pull: PullPayload): PullRequest {
  return {
    number: pull.number,
    title: pull.title,
    body: pull.body ?? "",
    url: pull.html_url,
    author: pull.user?.login ?? "ghost",
    state: pull.merged_at ? "merged" : pull.state === "open" ? "open" : "closed",
    draft: pull.draft ?? false,
    labels: pull.labels.map((label) => label.name),
    base: { ref: pull.base.ref, sha: pull.base.sha },
    head: { ref: pull.head.ref, sha: pull.head.sha },
    // The head has no repository once its fork is deleted.
    fromFork: pull.head.repo?.full_name !== pull.base.repo.full_name,
    updatedAt: pull.updated_at,
  };
}

export async function getMergeBase(github: GitHub, pull: Pick<PullRequest, "base" | "head">): Promise<string> {
  const basehead = `${pull.base.sha}...${pull.head.sha}`;
  const { data } = await github.api.repos.compareCommitsWithBasehead({ ...repository(github), basehead, per_page: 1 });
  return data.merge_base_commit.sha;
}

/** GitHub's hunks by path, for its first 3,000 files. Null for a binary, a pure rename or a very large diff. */
export async function getPatches(github: GitHub, number: number): Promise<Map<string, string | null>> {
  const parameters = { ...repository(github), pull_number: number, per_page: 100 };
  const files = await github.api.paginate(github.api.pulls.listFiles, parameters);
  return new Map(files.map((file) => [file.filename, file.patch ?? null]));
}

/** The most recently updated first. `head` is a branch of this repository, and `closed` includes the merged. */
export async function listPulls(
  github: GitHub,
  { state, head, limit }: { state: "open" | "closed" | "all"; head?: string; limit: number },
): Promise<PullRequest[]> {
  const pages = github.api.paginate.iterator(github.api.pulls.list, {
    ...repository(github),
    ...(head !== undefined && { head: `${github.owner}:${head}` }),
    state,
    sort: "updated",
    direction: "desc",
    per_page: Math.min(limit, 100),
  });
  // An update between two pages moves a pull request, so that another can come twice.
  const pulls = new Map<number, PullRequest>();
  for await (const { data } of pages) {
    for (const pull of data) pulls.set(pull.number, toPullRequest(pull));
    if (pulls.size >= limit) break;
  }
  return [...pulls.values()].slice(0, limit);
}

export async function openPull(
  github: GitHub,
  pull: { head: string; base: string; title: string; body: string },
): Promise<OpenedPull> {
  const create = async (): Promise<OpenedPull> => {
    const { data } = await github.api.pulls.create({ ...repository(github), ...pull });
    return { kind: "opened", number: data.number, url: data.html_url };
  };
  const find = async (kind: "opened" | "exists"): Promise<OpenedPull | undefined> => {
    const open = await listPulls(github, { state: "open", head: pull.head, limit: 100 });
    const found = open.find(({ base }) => base.ref === pull.base);
    return found && { kind, number: found.number, url: found.url };
  };
  try {
    return await outlastOutage(github.wait, create, () => find("opened"));
  } catch (error) {
    const range = [pull.base, pull.head].map((ref) => encodeURIComponent(ref).replaceAll("%2F", "/")).join("...");
    const url = `${github.webUrl}/compare/${range}?expand=1`;
    if (isRefusal(error, 403, /not permitted to create/i))
      return { kind: "forbidden", url, remedy: OPEN_PULLS_SETTING };
    const existing = isRefusal(error, 422, /already exists/i) && (await find("exists"));
    if (existing) return existing;
    throw error;
  }
}

export async function updatePull(
  github: GitHub,
  number: number,
  changes: { title?: string; body?: string; state?: "open" | "closed" },
): Promise<void> {
  await github.api.pulls.update({ ...repository(github), pull_number: number, ...changes });
}

/** Asks `@user` and `@org/team` owners. GitHub refuses the author, outsiders and teams that the token cannot see. */
export async function requestReviewers(
  github: GitHub,
  number: number,
  owners: string[],
): Promise<{ refused: string[] }> {
  if (owners.length === 0) return { refused: [] };
  const names = owners.map((owner) => owner.replace(/^@/, ""));
  try {
    await github.api.pulls.requestReviewers({
      ...repository(github),
      pull_number: number,
      reviewers: names.filter((name) => !name.includes("/")),
      team_reviewers: names.flatMap((name) => name.split("/").slice(1)),
      request: REPEATABLE,
    });
    return { refused: [] };
  } catch (error) {
    if (!isRefusal(error, 422)) throw error;
    if (owners.length === 1) return { refused: owners };
    // One bad name fails the whole request.
    const refused: string[] = [];
    for (const owner of owners) refused.push(...(await requestReviewers(github, number, [owner])).refused);
    return { refused };
  }
}

export async function addLabel(github: GitHub, number: number, name: string): Promise<void> {
  const parameters = { ...repository(github), issue_number: number, labels: [name], request: REPEATABLE };
  await github.api.issues.addLabels(parameters);
}

export async function removeLabel(github: GitHub, number: number, name: string): Promise<void> {
  await unlessMissing(github.api.issues.removeLabel({ ...repository(github), issue_number: number, name }));
}
