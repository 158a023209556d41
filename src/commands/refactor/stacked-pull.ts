import type { GitHub } from "../../github/client.ts";
import { compareCommits, createBranch, createCommit, forceBranch, getBranch } from "../../github/commits.ts";
import { GitHubError, isOutage } from "../../github/errors.ts";
import { getPull, openPull, updatePull } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import type { RefactorOutcome } from "../../refactor/pipeline.ts";
import type { Delivery } from "../../refactor/result.ts";
import type { KeptStep } from "../../refactor/stack.ts";
import type { PushRecord } from "../../state/refactor-memory.ts";

export type Stacked = Extract<Delivery, { kind: "pull" }> | { kind: "unopened"; reason: string; url: string | null };

export interface Stacking {
  pull: PullRequest;
  outcome: RefactorOutcome;
  /** What earlier runs pushed, oldest first. */
  pushes: PushRecord[];
  description: { title: string; body: string };
}

/** Opens the pull request into the author's branch, or finds it again. Each push is added to the outcome. */
export async function stackPull(github: GitHub, stacking: Stacking): Promise<Stacked> {
  const { pull, outcome, pushes, description } = stacking;
  const branch = `precedent/refactor/${pull.number}`;
  const offered = pushes.findLast(({ plan, pull }) => plan === outcome.key && pull !== null)?.pull;
  if (offered) {
    const { number, url, state } = await getPull(github, offered);
    return { kind: "pull", number, url, state };
  }

  try {
    const tip = [pull.head.ref, pull.base.ref].includes(branch) ? null : await pushSteps(github, branch, stacking);
    if (tip === null) {
      const reason = `The branch ${branch} holds commits that Precedent did not make, so it was left alone. Merge or delete it to get a new pull request.`;
      return { kind: "unopened", reason, url: null };
    }
    const push: PushRecord = { plan: outcome.key, tip, pull: null };
    outcome.additions.pushes.push(push);

    const opened = await openPull(github, { head: branch, base: pull.head.ref, ...description });
    if (opened.kind === "forbidden") return { kind: "unopened", reason: opened.remedy, url: opened.url };
    if (opened.kind === "exists") await updatePull(github, opened.number, description);
    push.pull = opened.number;
    return { kind: "pull", number: opened.number, url: opened.url, state: opened.kind === "opened" ? "new" : "open" };
  } catch (error) {
    if (isOutage(error) || !(error instanceof GitHubError)) throw error;
    return { kind: "unopened", reason: error.message, url: null };
  }
}

/** The last step's commit, once it is on the branch. Null when putting it there would discard a person's commits. */
async function pushSteps(github: GitHub, branch: string, { pull, outcome, pushes }: Stacking): Promise<string | null> {
  const holds = async (commit: string, ancestor: string): Promise<boolean> =>
    ["ahead", "identical"].includes((await compareCommits(github, ancestor, commit)) ?? "");

  const found = await getBranch(github, branch);
  if (found !== null) {
    const pushed = pushes.findLast(({ plan }) => plan === outcome.key)?.tip;
    if (pushed && (await holds(found, pushed))) return pushed;
    if (!pushes.some(({ tip }) => tip === found) && !(await holds(pull.head.sha, found))) return null;
  }

  const tip = await commitSteps(github, pull.head.sha, outcome.kept);
  if (found === null) return (await createBranch(github, branch, tip)) ? tip : null;
  // A forced update cannot name the commit that it expects, so look again at the last moment.
  if ((await getBranch(github, branch)) !== found) return null;
  await forceBranch(github, branch, tip);
  return tip;
}

async function commitSteps(github: GitHub, head: string, steps: KeptStep[]): Promise<string> {
  let parent = head;
  for (const { title, rationale, files } of steps) {
    const contents = [...files].map(
      ([path, { content, kind }]) => [path, { content, executable: kind === "executable" }] as const,
    );
    parent = await createCommit(github, { parent, message: `${title}\n\n${rationale}`, files: new Map(contents) });
  }
  return parent;
}
