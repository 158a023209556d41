import { sumOf } from "../../common/collections.ts";
import { plural } from "../../common/text.ts";
import type { Drop } from "../../report/drops.ts";
import type { Figures } from "../../report/figures.ts";
import type { EntryFigures, Report } from "../../report/report.ts";
import { type Block, type Chart, heading, paragraph, scopeColumn, type Table, table } from "./blocks.ts";
import { incidentBlocks } from "./incidents.ts";
import { count, dollars, percent, sampled, seconds, UNKNOWN } from "./quantities.ts";

const MAX_VERSIONS = 20;
const MAX_PROMOTIONS = 50;
const MAX_DAMAGE = 10;
const FIGURES = ["Reviews", "Acceptance", "Valid first try", "Cost per acted on", "p50 · p95"];

/** The whole report. `links` go under the summary at the top. */
export function overview(report: Report, charts: Chart[], links: Block[] = []): Block[] {
  const title: Block = { kind: "title", text: "Precedent report" };
  const top = [title, ...dropAlerts(report), paragraph(describeCoverage(report)), ...links];
  if (!report.period) return [...top, ...damageBlocks(report)];
  return [
    ...top,
    headline(report),
    { kind: "charts", charts },
    seriesTable(report, report.period.interval),
    ...versionBlocks(report),
    ...incidentBlocks(report),
    ...knowledgeBlocks(report),
    ...damageBlocks(report),
  ];
}

export function dropAlerts(report: Report): Block[] {
  return describeDrops(report).map((text) => ({ kind: "alert", text }));
}

export function describeDrops({ drops, scopes }: Report): string[] {
  const weeks = (some: Drop["recent"]): string => (some.weeks === 1 ? "week" : `${some.weeks} weeks`);
  return drops.map(({ measure, scope, until, recent, before, p_value }) => {
    const [name, unit] = measure === "validity" ? ["First-try validity", "answers"] : ["Acceptance", "findings"];
    const chance = p_value < 0.001 ? "p < 0.001" : `p = ${p_value.toFixed(3)}`;
    return (
      `${name} has dropped${scopes.length > 1 ? ` in ${scope}` : ""}: ${sampled(recent)} ${unit} in the ` +
      `${weeks(recent)} to ${until}, against ${sampled(before)} in the ${weeks(before)} before (${chance}).`
    );
  });
}

export function describeCoverage({ period, totals, filters, scopes }: Report): string {
  const only = Object.entries(filters).flatMap(([name, value]) => (value ? [`${name} ${value}`] : []));
  if (!period) {
    return only.length > 0
      ? `No runs match ${only.join(", ")}. Leave the filters out to see what is recorded.`
      : "No runs are recorded yet. Figures appear after the first review, and acceptance once a reviewed pull request closes.";
  }
  const dates = period.from === period.to ? `on ${period.from}` : `from ${period.from} to ${period.to}`;
  const others = totals.runs > totals.reviews ? ` and ${plural(totals.runs - totals.reviews, "other run")}` : "";
  return [
    `${plural(totals.reviews, "review")}${others} ${dates} (UTC), with ${plural(totals.findings.posted, "finding")} posted.`,
    ...(scopes.length > 1 ? [`Configurations: ${scopes.join(", ")}.`] : []),
    ...(only.length > 0 ? [`Filters: ${only.join(", ")}.`] : []),
  ].join(" ");
}

export function headline({ totals, incidents }: Report): Block {
  const { acceptance, validity, findings, cost, cost_per_acted_on: each, latency } = totals;
  const open = incidents.filter(({ status }) => status === "open").length;
  const unpriced = cost.unpriced_runs > 0 ? `, and ${count(cost.unpriced_runs)} with no known price` : "";
  const outcomes = `${count(findings.acted_on)} acted on, ${count(findings.rejected)} rejected, ${count(findings.ignored)} ignored`;
  const tiles = [
    ["Acceptance", percent(acceptance.rate), acceptance.of + findings.ignored > 0 ? outcomes : "no outcomes yet"],
    [
      "Valid on the first try",
      percent(validity.rate),
      validity.of > 0 ? `${count(validity.count)} of ${plural(validity.of, "answer")}` : "no answers yet",
    ],
    [
      "Cost per finding acted on",
      dollars(each.usd),
      each.findings > 0 ? `over ${plural(each.findings, "finding")}` : "no priced finding acted on yet",
    ],
    ["Latency, p50 · p95", latencies(totals), `over ${plural(latency.reviews, "review")}`],
    ["Total cost", dollars(cost.usd), `over ${plural(cost.runs, "run")}${unpriced}`],
    ["Open incidents", count(open), `${count(incidents.length - open)} closed`],
  ] as const;
  return { kind: "tiles", tiles: tiles.map(([label, value, note]) => ({ label, value, note })) };
}

function latencies({ latency }: Figures): string {
  return latency.reviews > 0 ? `${seconds(latency.p50_ms)} · ${seconds(latency.p95_ms)}` : UNKNOWN;
}

function cellsOf(figures: Figures): string[] {
  const { usd, findings } = figures.cost_per_acted_on;
  const each = usd === null ? UNKNOWN : `${dollars(usd)} over ${count(findings)}`;
  return [count(figures.reviews), sampled(figures.acceptance), sampled(figures.validity), each, latencies(figures)];
}

function seriesTable({ series }: Report, interval: string): Table {
  const rows = series.map((figures) => [figures.start, ...cellsOf(figures)]);
  return table(["From", ...FIGURES], rows, `Figures and sample sizes by ${interval}`);
}

function versionBlocks({ versions: all, scopes }: Report): Block[] {
  const versions = all.filter(({ model }) => model !== null);
  if (versions.length === 0) return [];
  const inUse = new Set(versions.toSorted((a, b) => Date.parse(a.to) - Date.parse(b.to)).slice(-MAX_VERSIONS));
  const rows = versions
    .filter((version) => inUse.has(version))
    .map((version) => {
      const { scope, contract, model, from } = version;
      return [scope, from, contract.slice(0, 7), model ?? UNKNOWN, ...cellsOf(version)];
    });
  const unasked = sumOf(all, ({ model, reviews }) => (model === null ? reviews : 0));
  return [
    heading("By contract version and model"),
    table([scopeColumn(scopes), "Since", "Contract", "Model", ...FIGURES], rows),
    ...(versions.length > rows.length ? [paragraph(`The ${rows.length} last used of ${count(versions.length)}.`)] : []),
    ...(unasked > 0 ? [paragraph(`This leaves out ${plural(unasked, "review")} that asked no model.`)] : []),
  ];
}

function knowledgeBlocks({ knowledge, scopes }: Report): Block[] {
  const { sizes, promotions, most_useful, least_useful } = knowledge;
  const ranking = (title: string, entries: EntryFigures[]): Block[] => {
    const rows = entries.map(({ scope, rule, acceptance }) => [
      /^\d+$/.test(rule) ? `Principle ${rule}` : rule,
      scope,
      count(acceptance.count),
      count(acceptance.of - acceptance.count),
      sampled(acceptance),
    ]);
    return rows.length > 0 ? [table([title, scopeColumn(scopes), "Acted on", "Rejected", "Acceptance"], rows)] : [];
  };
  const now = [...new Map(sizes.map(({ scope, entries }) => [scope, entries]))].map(
    ([scope, entries]) => `${plural(entries, "entry", "entries")}${scopes.length > 1 ? ` in ${scope}` : ""}`,
  );
  const rankings = [...ranking("Most useful", most_useful), ...ranking("Least useful", least_useful)];
  const promoted = promotions
    .slice(-MAX_PROMOTIONS)
    .map(({ time, scope, entry, pull }) => [time.slice(0, 10), scope, entry, pull === null ? UNKNOWN : String(pull)]);
  const summary = `${[...now, plural(promotions.length, "promotion")].join(", ")}.`;
  return [
    heading("Knowledge base"),
    paragraph(summary, rankings.length > 0 ? "" : "No finding that cites an entry has been acted on or rejected yet."),
    ...rankings,
    ...(promoted.length > 0
      ? [table(["Merged", scopeColumn(scopes), "Entry", "Pull request"], promoted, "Latest promotions")]
      : []),
  ];
}

function damageBlocks({ damage }: Report): Block[] {
  if (damage.length === 0) return [];
  const more = damage.length > MAX_DAMAGE ? [`And ${count(damage.length - MAX_DAMAGE)} more.`] : [];
  return [heading("Damaged records"), { kind: "list", items: [...damage.slice(0, MAX_DAMAGE), ...more] }];
}
