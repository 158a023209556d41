import { upsertComment } from "../commands/refactor/comment.ts";
import { refactorPull } from "../commands/refactor/pull.ts";
import { canWrite } from "../github/access.ts";
import { getPull } from "../github/pulls.ts";
import { renderJson } from "../render/json.ts";
import { headlineOf, refactoringText } from "../render/refactor-wording.ts";
import { REFACTORING_HEADING, renderRefactoring } from "../render/refactoring.ts";
import { describeUsage } from "../render/wording.ts";
import type { Job } from "./route.ts";
import type { JobContext } from "./step.ts";
import { SUMMARY_CHARACTERS } from "./step.ts";

const FORK_NOTICE =
  "This pull request comes from a fork. A refactoring has to run its code, and Precedent never runs code from a fork. " +
  "To refactor it, read it and push it to a branch of this repository.";

export async function runRefactor(job: Job, { host, remote, step }: JobContext): Promise<void> {
  const pull = await getPull(remote.github, job.pull ?? 0);
  if (pull.state !== "open") return step.info(`Pull request ${pull.number} is ${pull.state}, so it is not refactored.`);
  if (pull.fromFork) {
    const text = `${REFACTORING_HEADING}\n\n${FORK_NOTICE}`;
    step.warn(FORK_NOTICE);
    await step.summarize(text);
    return upsertComment(host, remote.github, pull.number, text);
  }
  // Starting a workflow by hand takes write access. A push has no asker, so the author answers for it.
  if (job.asker === undefined && !job.isDeliberate && !(await canWrite(remote.github, pull.author))) {
    return step.info(`${pull.author} has no write access, so Precedent does not refactor this pull request.`);
  }

  const report = await refactorPull(host, remote, pull, job.argument ?? "");
  const { delivery } = report;
  step.spent(report.usage.cost_usd);
  if (delivery?.kind === "pull" && delivery.state === "new") step.opened(delivery.number);
  await step.outputFile("result-file", host.tempDir, renderJson(report));
  await step.summarize(`${renderRefactoring(report, SUMMARY_CHARACTERS)}\n\n${describeUsage(report)}.`);

  step.info(refactoringText(report));
  if (delivery) step.info(delivery.kind === "pull" ? delivery.url : `No pull request was opened. ${delivery.reason}`);
  for (const notice of report.notices) step.warn(notice);
  if (report.status !== "finished") step.fail(headlineOf(report));
}
