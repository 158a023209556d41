import { setFlagsFromString } from "node:v8";
import { reportLocally, stateBranchUrl } from "../../commands/report/local.ts";
import { plural } from "../../common/text.ts";
import { renderJson } from "../../render/json.ts";
import { renderHtml } from "../../render/report/html.ts";
import { overview } from "../../render/report/overview.ts";
import { renderText } from "../../render/report/text.ts";
import type { Filters } from "../../report/selection.ts";
import { EXIT, type ExitCode, type Invocation, requireClone } from "../invocation.ts";
import { checkPeriod } from "../period.ts";
import { stateSources } from "../state-sources.ts";

interface ReportFlags extends Filters {
  format: "text" | "html" | "json";
}

export async function run(invocation: Invocation<ReportFlags>): Promise<ExitCode> {
  const { flags, host, terminal } = invocation;
  const { format, since, until, model, contract, scope } = flags;
  checkPeriod(flags);
  const repository = await requireClone(invocation);

  // A long history is nearly all short-lived garbage, for which V8 would grow the heap by 150 MB.
  // In a space kept this small, a second thread costs a collection more than it saves.
  setFlagsFromString("--semi-space-growth-factor=1 --no-parallel-scavenge");
  terminal.progress("Reading the state");
  const trees = (await stateSources(host, repository)).map(({ tree }) => tree);
  const report = await reportLocally(host, repository, trees, { since, until, model, contract, scope });
  if (report.damage.length > 0)
    terminal.warn(`Skipped ${plural(report.damage.length, "damaged line")}, which the report names.`);

  if (format === "json") terminal.print(renderJson(report));
  else if (format === "text") terminal.show(renderText(overview(report, []), terminal.screen));
  else {
    const { drawCharts } = await import("../../render/report/charts.ts");
    terminal.print(renderHtml(overview(report, drawCharts(report)), await stateBranchUrl(host, repository)));
  }
  return EXIT.done;
}
