import { dateOf } from "../../common/time.ts";
import type { Contract } from "../../contract/contract.ts";
import { loadContract } from "../../contract/load.ts";
import { memoryTree } from "../../git/memory-tree.ts";
import { readText, type Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import { getBranch } from "../../github/commits.ts";
import { readTip } from "../../github/objects.ts";
import { VENDOR_NAMES } from "../../models/providers.ts";
import { paragraph } from "../../render/report/blocks.ts";
import { drawCharts } from "../../render/report/charts.ts";
import { incidentLessons } from "../../render/report/incidents.ts";
import { chartPath, renderMarkdown } from "../../render/report/markdown.ts";
import { overview } from "../../render/report/overview.ts";
import { systemCard } from "../../render/report/system-card.ts";
import { CONFIGURATIONS, configurationOf, configurationPath, systemCardPath } from "../../report/configuration.ts";
import { type History, readHistory } from "../../report/history.ts";
import { buildReport, type Report } from "../../report/report.ts";
import { branchStore } from "../../state/branch-store.ts";
import { serializeRecords } from "../../state/journal.ts";
import type { Writes } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withCommits } from "../pull-source.ts";
import { withStateTree } from "../state-tree.ts";

/** Brings the state branch's pages up to date in one commit, or in none when they are. */
export async function updateDashboard(host: Host, github: GitHub): Promise<{ report: Report; changed: string[] }> {
  const { options } = host;
  const scope = scopeOf(options);
  const contract = await currentContract(host, github);
  const configuration = serializeRecords(CONFIGURATIONS, [configurationOf(scope, contract)]);
  const now = Date.now();

  const { report, writes } = await withStateTree(host, github, async (state) => {
    const history = await readHistory([state, memoryTree({ [configurationPath(scope)]: configuration })]);
    const report = buildReport(history, {}, now);
    const files = dashboardFiles(report, history)
      .set(systemCardPath(scope), renderCard(host, contract, history, now))
      .set(configurationPath(scope), configuration);
    return { report, writes: await changedIn(state, files) };
  });
  if (writes.size > 0 && !options["dry-run"]) {
    await branchStore(github, options["state-branch"]).commit("Update the dashboard", [async () => writes]);
  }
  return { report, changed: [...writes.keys()] };
}

/** The files that come out the same whichever configuration writes them. */
export function dashboardFiles(report: Report, { configurations }: History): Writes {
  const charts = drawCharts(report);
  const scopes = configurations.map(({ scope }) => scope).sort();
  const cards = scopes.map((scope) => ({
    text: scopes.length > 1 ? scope : "system card",
    target: systemCardPath(scope),
  }));
  const links =
    cards.length > 1
      ? paragraph("System cards:", ...cards.flatMap((card, index) => (index > 0 ? ["·", card] : [card])))
      : paragraph("The", ...cards, "gives the owners, the models, where data goes and the known limits.");
  return new Map([
    ["README.md", renderMarkdown(overview(report, charts, cards.length > 0 ? [links] : []))],
    ...charts.flatMap((chart) =>
      (["light", "dark"] as const).map((theme) => [chartPath(chart, theme), chart[theme]] as const),
    ),
    ...incidentLessons(report).map(([path, page]) => [path, renderMarkdown(page)] as const),
  ]);
}

function renderCard({ options }: Host, contract: Contract, history: History, now: number): string {
  const scope = scopeOf(options);
  const facts = {
    scope,
    contract: contract.review,
    latest: history.latest.filter((run) => run.scope === scope),
    gateways: VENDOR_NAMES.filter((provider) => options[`${provider}-base-url`]),
    today: dateOf(now),
  };
  return renderMarkdown(systemCard(facts, { ...buildReport(history, { scope }, now), filters: {} }));
}

/** From the default branch, whichever commit the event is about. */
async function currentContract(host: Host, github: GitHub): Promise<Contract> {
  const folder = host.options["config-dir"];
  const { defaultBranch } = await readTip(github, host.options["state-branch"]);
  const tip = defaultBranch && (await getBranch(github, defaultBranch));
  if (!tip) return loadContract(memoryTree({}), folder);
  return withCommits(host, github, [tip], (repository) => loadContract(repository.tree(tip), folder));
}

async function changedIn(state: Tree, files: Writes): Promise<Writes> {
  const before = await Promise.all([...files.keys()].map((path) => readText(state, path)));
  return new Map([...files].filter(([, text], index) => text !== before[index]));
}
