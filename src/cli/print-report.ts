import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import type { Host } from "../commands/host.ts";
import { reportLocally, stateBranchUrl } from "../commands/report/local.ts";
import { UserError } from "../common/errors.ts";
import { plural } from "../common/text.ts";
import { findRepository, type Repository } from "../git/repository.ts";
import { scanDisk } from "../git/scan.ts";
import type { Tree } from "../git/tree.ts";
import { renderJson } from "../render/json.ts";
import { renderHtml } from "../render/report/html.ts";
import { overview } from "../render/report/overview.ts";
import { renderText } from "../render/report/text.ts";
import { hostOf } from "./flags.ts";
import type { ReportFlags } from "./report.ts";
import { stateSources } from "./state-sources.ts";
import type { Terminal } from "./terminal.ts";

export async function printReport(flags: ReportFlags, command: Command, terminal: Terminal): Promise<void> {
  const { format, since, until, model, contract, scope } = flags;
  if (since && until && since > until) throw new UserError(`--since ${since} is after --until ${until}. Swap them.`);
  const host = await hostOf(command, terminal);
  const repository = await findRepository(process.cwd(), host.env);
  if (!repository) throw new UserError("This folder is in no git repository. Run precedent report in a clone.");

  // A long history is nearly all short-lived garbage, for which V8 would grow the heap by 150 MB.
  setFlagsFromString("--semi-space-growth-factor=1");
  // Threads that help to collect that garbage would only take a core from git.
  setFlagsFromString("--no-parallel-scavenge");
  terminal.progress("Reading the state");
  const trees = await stateTrees(host, repository);
  const report = await reportLocally(host, repository, trees, { since, until, model, contract, scope });
  if (report.damage.length > 0)
    terminal.warn(`Skipped ${plural(report.damage.length, "damaged line")}, which the report names.`);

  if (format === "json") return terminal.print(renderJson(report));
  if (format === "text") return terminal.show(renderText(overview(report, []), terminal.screen));
  const { drawCharts } = await import("../render/report/charts.ts");
  terminal.print(renderHtml(overview(report, drawCharts(report)), await stateBranchUrl(host, repository)));
}

/** Git also reads the clone's own runs, on another core and with no promise for each file. */
async function stateTrees(host: Host, repository: Repository): Promise<Tree[]> {
  const place = { cwd: join(repository.gitDir, "precedent"), env: host.env };
  const scan: Tree["scan"] = (...args) => scanDisk(place, ...args);
  return (await stateSources(host, repository)).map(({ name, tree }) => (name === "local" ? { ...tree, scan } : tree));
}
