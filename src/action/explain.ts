import { explainOnPull } from "../commands/explain/pull.ts";
import type { Job } from "./route.ts";
import { type JobContext, reply } from "./step.ts";

export async function runExplain(job: Job, context: JobContext): Promise<void> {
  const { pull, trigger, argument = "" } = job;
  if (pull === null || !trigger) return;
  const markdown = await explainOnPull(context.host, context.remote.github, { pull, comment: trigger.id, argument });
  if (markdown === null) context.step.info("The comment has its reply already.");
  else await reply(job, context, markdown);
}
