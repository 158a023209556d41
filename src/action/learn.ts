import { type Learned, learn } from "../commands/learn/run.ts";
import { inlineText } from "../common/escape.ts";
import { getPull } from "../github/pulls.ts";
import type { PullRequest } from "../github/types.ts";
import { describeProposal, renderLearning, renderLearningText } from "../render/learning.ts";
import type { Job } from "./route.ts";
import { type JobContext, reply } from "./step.ts";

/** From a fork, these come with a read-only token and no secrets. */
const UNPRIVILEGED_EVENTS = ["pull_request", "pull_request_review_comment"];
const USAGE = "Say what to remember, as in `/precedent remember Clients do not retry, because the mesh does.`";

export async function runLearn(job: Job, context: JobContext): Promise<void> {
  const pull = job.pull === null ? undefined : await getPull(context.remote.github, job.pull);
  if (!isPowerless(pull, context)) await learnAndReport(pull, context);
}

export async function runRemember(job: Job, context: JobContext): Promise<void> {
  const pull = await getPull(context.remote.github, job.pull ?? 0);
  if (isPowerless(pull, context)) return;
  if (!job.argument) return reply(job, context, USAGE);

  const { result, proposalsFrom } = await learnAndReport(pull, context);
  const proposals = proposalsFrom(job.trigger?.url ?? "");
  const obstacles = [...result.failures, ...result.notices.filter((notice) => notice.includes("model key"))];
  const excuse =
    obstacles.length > 0
      ? `Precedent could not propose this yet, and a later run will pick it up. ${inlineText(obstacles.join(" "))}`
      : "Precedent found no new rule in this, so it opened no pull request. Say what reviews should flag or leave alone, where, and why.";
  await reply(job, context, proposals.length > 0 ? proposals.map(describeProposal).join("\n") : excuse);
}

function isPowerless(pull: PullRequest | undefined, { host, step }: JobContext): boolean {
  if (!pull?.fromFork || !UNPRIVILEGED_EVENTS.includes(host.env.GITHUB_EVENT_NAME ?? "")) return false;
  step.info(
    `Pull request ${pull.number} is from a fork, so this run cannot write. The scheduled run will learn from it.`,
  );
  return true;
}

async function learnAndReport(pull: PullRequest | undefined, { host, remote, step }: JobContext): Promise<Learned> {
  const learned = await learn(host, remote, { pull });
  const { result } = learned;
  step.spent(result.cost_usd);
  step.opened(
    ...result.proposals.flatMap(({ status, pull: number }) => (status === "opened" && number ? [number] : [])),
  );
  await step.summarize(renderLearning(result));
  step.info(renderLearningText(result).trimEnd());
  for (const { status, note, url } of result.proposals) if (status === "pushed") step.warn(`${note} ${url}`);
  for (const notice of result.notices) step.warn(notice);
  if (result.failures.length > 0) step.fail(`${result.failures.join("\n")}\nA later run takes up what is left.`);
  return learned;
}
