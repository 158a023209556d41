import { expect, test } from "vitest";
import { dashboardFiles } from "../../src/commands/report/dashboard.ts";
import { loadContract } from "../../src/contract/load.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { drawCharts } from "../../src/render/report/charts.ts";
import { renderHtml } from "../../src/render/report/html.ts";
import { renderMarkdown } from "../../src/render/report/markdown.ts";
import { overview } from "../../src/render/report/overview.ts";
import { dollars, percent } from "../../src/render/report/quantities.ts";
import { systemCard } from "../../src/render/report/system-card.ts";
import { renderText } from "../../src/render/report/text.ts";
import { buildReport } from "../../src/report/report.ts";
import { historyOf, reportOf } from "./kit.js";
import { END, outcomesFile, role, runFile, syntheticState } from "./synthetic.js";

const textOf = (report) => renderText(overview(report, []), { color: false, columns: 100 });

test("the dashboard is the same each time, with plain SVG for both themes", async () => {
  const history = await historyOf(syntheticState(900));
  const draw = () => dashboardFiles(buildReport(history, {}, END), history);
  const files = draw();
  expect(draw()).toEqual(files);

  const readme = files.get("README.md");
  expect(readme).toMatch(
    /^# Precedent report\n\n> \[!WARNING\]\n> First-try validity has dropped: [\d.]+% of \d+ answers/,
  );
  const charts = readme.match(/charts\/[\w-]+\.svg/g);
  expect(charts).toHaveLength(12);
  for (const path of charts) {
    const elements = new Set(files.get(path).match(/(?<=<)\w+/g));
    expect(["svg", "rect", "g", "path", "text", "defs", "clipPath"]).toEqual(expect.arrayContaining([...elements]));
  }
  expect(files.get("charts/cost-dark.svg")).not.toBe(files.get("charts/cost-light.svg"));
  // Seven promotions, and the legend's own.
  expect(files.get("charts/knowledge-light.svg").match(/fill="#e16f24"/g)).toHaveLength(8);
  expect(readme).toMatch(/% of&nbsp;\d+ \|.*\[\d+\u2011default\.md\]\(lessons\/000\/\d+-default\.md\)/s);
  expect(readme).toContain("(incidents/default/invalid.md)");
  expect(files.get("incidents/default/invalid.md")).toContain("escalation-model");
});

test("what is unknown is not shown as zero", async () => {
  const report = await reportOf([runFile(1, { cost_usd: null, roles: {} })]);
  expect(textOf(report)).toMatch(/Total cost +n\/a +over 0 runs, and 1 with no known price/);
  expect(textOf(report)).not.toMatch(/0%|\$0/);
  const empty = drawCharts(report).filter(({ light }) => light.includes("No data yet"));
  expect(empty.map(({ name }) => name)).toEqual(["findings", "acceptance", "validity", "cost"]);
  expect([percent(0.99999), percent(0.00001), dollars(0.0004)]).toEqual(["99.9%", "0.1%", "$0.0004"]);
});

test("a review that asked no model has no row among the models", async () => {
  const text = textOf(await reportOf([runFile(1), runFile(2, { roles: {} })]));
  expect(text).toMatch(/Model .*\n.* anthropic\/large +1 .*\n\nThis leaves out 1 review that asked no model\./);
  expect(textOf(await reportOf([runFile(1, { roles: {} })]))).not.toContain("By contract version");
});

test("the system card says that proposals can go to a shared KB, when there is one", async () => {
  const card = async (settings) => {
    const { review } = await loadContract(memoryTree({ "c/contracts/review.md": `---\n${settings}\n---\n` }), "c");
    const facts = { scope: "default", contract: review, latest: [], gateways: [], today: "2026-12-20" };
    return renderMarkdown(systemCard(facts, await reportOf([])));
  };
  expect(await card('version: 1\nknowledge: ["acme/rules@main"]')).toContain("| The shared knowledge bases |");
  expect(await card("version: 1")).not.toContain("| The shared knowledge bases |");
});

test("an empty report says why it is empty", async () => {
  expect(textOf(await reportOf([]))).toContain("No runs are recorded yet.");
  expect(textOf(await reportOf([runFile(1)], { model: "x" }))).toContain("No runs match model x.");
});

test("text from the state stays text in every format", async () => {
  const markup = "<i>x</i> | [y](z)\u001b[2J";
  const report = await reportOf([
    runFile(1, { roles: { reviewer: role({ model: markup }) } }),
    runFile(2, { scope: "<i>", failures: ["quota"] }),
    outcomesFile(1, [{ outcome: "rejected", title: markup, rule: markup, url: "javascript:void(0)" }]),
  ]);
  const charts = drawCharts(report);
  const html = renderHtml(overview(report, charts), null);
  expect(html).toContain("&lt;i&gt;x&lt;/i&gt;");
  expect(html).not.toMatch(/<i>|<script|href=|(?:src|srcset)="(?!data:)/);
  expect(charts.at(-1).light).toContain("&lt;i&gt;");
  const markdown = renderMarkdown(overview(report, charts));
  expect(markdown).toContain("\\<i>x\\</i> \\| \\[y\\](z)");
  expect(markdown).not.toMatch(/(?<!\\)<i>|javascript:/);
  expect(textOf(report)).not.toContain("\u001b");
});
