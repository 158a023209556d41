import { reviewPull } from "../commands/review/pull.ts";
import { getPull } from "../github/pulls.ts";
import { renderJson } from "../render/json.ts";
import { renderSarif } from "../render/sarif.ts";
import { renderSummary } from "../render/summary.ts";
import { countFiles, countFindings, describeGate, describeUsage } from "../render/wording.ts";
import { failsGate } from "../review/verdict.ts";
import type { Job } from "./route.ts";
import type { JobContext } from "./step.ts";
import { SUMMARY_CHARACTERS } from "./step.ts";

export async function runReview(job: Job, { host, remote, step }: JobContext): Promise<void> {
  const pull = await getPull(remote.github, job.pull ?? 0);
  if (pull.state !== "open" && !host.options["dry-run"]) {
    return step.info(
      `Pull request ${pull.number} is ${pull.state}, so it is not reviewed. A dry run can still read it.`,
    );
  }
  if (pull.draft && !job.isDeliberate)
    return step.info(`Pull request ${pull.number} is a draft, and waits until it is ready.`);

  const retry = job.kind === "review" && job.trigger !== undefined;
  const { review, commented } = await reviewPull(host, remote, pull, { retry });

  step.output("verdict", review.verdict);
  step.output("findings", review.findings.length);
  step.spent(review.usage.cost_usd);
  await step.outputFile("result-file", host.tempDir, renderJson(review));
  await step.outputFile("sarif-file", host.tempDir, renderSarif(review));
  const summary = renderSummary(review, { webUrl: remote.github.webUrl, characters: SUMMARY_CHARACTERS });
  await step.summarize(`${summary}\n\n${describeUsage(review)}.`);

  for (const { id, inline, side, severity, path, start_line, end_line, title, body } of review.findings) {
    if (!inline || commented.has(id)) continue;
    const [line, endLine] = side === "new" ? [start_line, end_line] : [1, 1];
    step.annotate(severity, { file: path, line, message: body }, { title, endLine });
  }
  for (const notice of review.notices) step.warn(notice);
  step.info(`${review.verdict}: ${review.reason}`);
  step.info(`${countFiles(review)}. ${countFindings(review.findings) || "No findings"}. ${describeUsage(review)}.`);

  const failOn = host.options["fail-on"];
  if (review.failure) step.fail(review.failure);
  else if (failsGate(review, failOn)) step.fail(describeGate(review, failOn));
}
