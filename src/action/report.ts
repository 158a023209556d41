import { updateDashboard } from "../commands/report/dashboard.ts";
import { plural } from "../common/text.ts";
import { renderJson } from "../render/json.ts";
import { paragraph } from "../render/report/blocks.ts";
import { renderMarkdown } from "../render/report/markdown.ts";
import { describeCoverage, describeDrops, dropAlerts, headline } from "../render/report/overview.ts";
import type { Job } from "./route.ts";
import type { JobContext } from "./step.ts";

export async function runReport(_job: Job, { host, remote, step }: JobContext): Promise<void> {
  const { report, changed } = await updateDashboard(host, remote.github);
  const branch = host.options["state-branch"];
  const link = { text: "Open the dashboard", target: `${remote.github.webUrl}/tree/${branch}` };

  await step.outputFile("result-file", host.tempDir, renderJson(report));
  const figures = report.period ? [headline(report)] : [];
  await step.summarize(renderMarkdown([...dropAlerts(report), paragraph(describeCoverage(report), link), ...figures]));
  for (const drop of describeDrops(report)) step.warn(drop);
  if (report.damage.length > 0)
    step.warn(`Skipped ${plural(report.damage.length, "damaged line")}. First: ${report.damage[0]}`);

  const files = `${plural(changed.length, "file")} on ${branch}`;
  if (changed.length === 0) step.info(`The dashboard on ${branch} is up to date.`);
  else step.info(host.options["dry-run"] ? `A real run would update ${files}.` : `Updated ${files}.`);
}
