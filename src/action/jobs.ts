import { codeSpan } from "../common/escape.ts";
import { truncate } from "../common/text.ts";
import { canWrite } from "../github/access.ts";
import { react } from "../github/comments.ts";
import { GitHubError } from "../github/errors.ts";
import { COMMENT_COMMANDS, type Job } from "./route.ts";
import { type JobContext, type JobHandler, reply } from "./step.ts";

/** A run loads only the job that it does. */
const HANDLERS: Record<Job["kind"], () => Promise<JobHandler>> = {
  review: async () => (await import("./review.ts")).runReview,
  human: async () => (await import("./review.ts")).runReview,
  refactor: async () => (await import("./refactor.ts")).runRefactor,
  learn: async () => (await import("./learn.ts")).runLearn,
  remember: async () => (await import("./learn.ts")).runRemember,
  report: async () => (await import("./report.ts")).runReport,
  explain: async () => (await import("./explain.ts")).runExplain,
  answer: async () => (await import("./answer.ts")).runAnswer,
  unknown: async () => listCommands,
};

export async function runJob(job: Job, context: JobContext): Promise<void> {
  const { host, remote, step } = context;
  if (job.asker !== undefined && !(await canWrite(remote.github, job.asker))) {
    return step.info(`${job.asker} has no write access, so Precedent does not act on this.`);
  }
  if (job.trigger && job.kind !== "answer" && !host.options["dry-run"]) {
    await react(remote.github, job.trigger, "eyes").catch((error) => {
      // The reaction is a courtesy, and no reason to leave the work undone.
      if (!(error instanceof GitHubError)) throw error;
    });
  }
  await (await HANDLERS[job.kind]())(job, context);
}

function listCommands(job: Job, context: JobContext): Promise<void> {
  const complaint = job.argument ? `Precedent has no command ${codeSpan(truncate(job.argument, 20))}. ` : "";
  return reply(job, context, `${complaint}The commands are ${COMMENT_COMMANDS.map(codeSpan).join(", ")}.`);
}
