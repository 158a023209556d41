import { answerQuestion } from "../commands/answer.ts";
import { runFailure } from "../review/verdict.ts";
import { runReview } from "./review.ts";
import type { Job } from "./route.ts";
import type { JobContext } from "./step.ts";

export async function runAnswer({ pull, trigger, asker }: Job, context: JobContext): Promise<void> {
  if (pull === null || !trigger || !asker) return;
  const { host, remote, step } = context;
  const answered = await answerQuestion(host, remote, { ...trigger, pull, asker });
  const { note, isBlocked, isWithdrawn, costUsd = 0, failure } = answered;
  step.spent(costUsd);
  if (failure && runFailure([failure], false, false)) step.fail(note);
  else if (failure || isBlocked) step.warn(note);
  else step.info(note);
  // The verdict has changed. A review of work that is already done calls no model, and rewrites the summary.
  if (isWithdrawn) await runReview({ kind: "review", pull, isDeliberate: true }, context);
}
