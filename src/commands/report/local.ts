import { ConfigError } from "../../common/errors.ts";
import { loadContract } from "../../contract/load.ts";
import { readOrigin } from "../../git/origin.ts";
import type { Repository } from "../../git/repository.ts";
import type { Tree } from "../../git/tree.ts";
import { type Configuration, configurationOf } from "../../report/configuration.ts";
import { eachFile, FILES } from "../../report/files.ts";
import { readHistory } from "../../report/history.ts";
import { buildReport, type Report } from "../../report/report.ts";
import type { Filters } from "../../report/selection.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";

export async function reportLocally(
  host: Host,
  repository: Repository,
  trees: Tree[],
  filters: Filters,
): Promise<Report> {
  // The lessons of outages and the like are written with the dashboard, which may not have seen them yet.
  const written = new Set<string>();
  await eachFile(trees, FILES.incidents, (path) => written.add(path));
  const history = await readHistory(trees);
  if (!history.configurations.some(({ scope }) => scope === scopeOf(host.options))) {
    history.configurations.push(...(await ownConfiguration(host, repository)));
  }
  const report = buildReport(history, filters, Date.now());
  for (const incident of report.incidents) {
    if (incident.runs !== null && !written.has(incident.lesson ?? "")) incident.lesson = null;
  }
  return report;
}

/** Where the state branch's files are on the web, going by `origin`. Any login in its address is left behind. */
export async function stateBranchUrl({ options }: Host, { git }: Repository): Promise<string | null> {
  const origin = await readOrigin(git);
  // A host with no dot is an alias in the user's ssh configuration.
  if (!origin?.host.includes(".")) return null;
  return `${origin.webUrl}/${origin.owner}/${origin.repo}/blob/${options["state-branch"]}/`;
}

/** Until a dashboard has recorded the owners, the checked-out contract names them. */
async function ownConfiguration({ options, log }: Host, repository: Repository): Promise<Configuration[]> {
  const head = await repository.find("HEAD");
  try {
    return head
      ? [configurationOf(scopeOf(options), await loadContract(repository.tree(head), options["config-dir"]))]
      : [];
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    log.warn(`Owners are not shown, as the contract could not be read.\n${error.message}`);
    return [];
  }
}
