import { groupBy } from "../../common/collections.ts";
import { forTerminal } from "../../common/escape.ts";
import { plural, truncate } from "../../common/text.ts";
import { DAY } from "../../common/time.ts";
import type { Figures } from "../../report/figures.ts";
import type { Report } from "../../report/report.ts";
import type { Chart } from "./blocks.ts";
import { count, dollars, percent, seconds } from "./quantities.ts";
import { drawSvg, type Plot, THEMES } from "./svg.ts";

type Reading = (figures: Figures) => number | null;

const MAX_DATE_LABELS = 5;

export function drawCharts(report: Report): Chart[] {
  if (!report.period) return [];
  return Object.entries(plotsOf(report, report.period.interval)).map(([name, plot]) => ({
    name,
    title: `${plot.title}: ${plot.subtitle}`,
    light: drawSvg(plot, THEMES.light),
    dark: drawSvg(plot, THEMES.dark),
  }));
}

function plotsOf(report: Report, interval: string): Record<string, Plot> {
  const { series, totals } = report;
  const xAxis = {
    type: "category",
    data: series.map(({ start }) => labelOf(Date.parse(start), interval)),
    axisLabel: { interval: Math.ceil(series.length / MAX_DATE_LABELS) - 1 },
  };
  const over = (sample: number, noun: string): Pick<Plot, "subtitle" | "xAxis"> => ({
    subtitle: `${plural(sample, noun)}, by ${interval}`,
    xAxis,
  });
  // A period with no sample is a gap in the line, and never a zero.
  const line = (name: string, read: Reading): object[] => {
    const data = series.map(read);
    const dots = { symbol: "circle", symbolSize: series.length > 30 ? 4 : 6, showAllSymbol: true };
    return data.some((value) => value !== null) ? [{ type: "line", name, data, ...dots }] : [];
  };
  const bar = (name: string, read: Reading): object => ({
    type: "bar",
    stack: "all",
    barMaxWidth: 28,
    name,
    data: series.map(read),
  });
  const bars = [
    bar("Acted on", ({ findings }) => findings.acted_on),
    bar("Rejected", ({ findings }) => findings.rejected),
    bar("Ignored", ({ findings }) => findings.ignored),
  ];
  const judged = totals.acceptance.of + totals.findings.ignored;
  const rates = { max: 1, min: ({ min }: { min: number }) => Math.min(Math.floor(min * 5) / 5, 0.8) };

  return {
    findings: {
      title: "Findings acted on and rejected",
      ...over(judged, "outcome"),
      format: count,
      yAxis: { minInterval: 1 },
      series: judged > 0 ? bars : [],
    },
    acceptance: {
      title: "Acceptance",
      ...over(totals.acceptance.of, "finding"),
      format: percent,
      yAxis: rates,
      series: line("Acted on, of those acted on or rejected", ({ acceptance }) => acceptance.rate),
    },
    validity: {
      title: "First-try validity",
      ...over(totals.validity.of, "answer"),
      format: percent,
      yAxis: rates,
      series: line("Answers that needed no repair", ({ validity }) => validity.rate),
    },
    cost: {
      title: "Cost per finding acted on",
      ...over(totals.cost_per_acted_on.findings, "finding"),
      format: dollars,
      series: line("US dollars", ({ cost_per_acted_on }) => cost_per_acted_on.usd),
    },
    latency: {
      title: "Review latency",
      ...over(totals.latency.reviews, "review"),
      format: seconds,
      series: [...line("p50", ({ latency }) => latency.p50_ms), ...line("p95", ({ latency }) => latency.p95_ms)],
    },
    knowledge: knowledgePlot(report, interval),
  };
}

function knowledgePlot({ knowledge: { sizes, promotions } }: Report, interval: string): Plot {
  const byScope = groupBy(sizes, ({ scope }) => scope);
  const lines = [...byScope].map(([scope, its]) => ({
    type: "line",
    step: "end",
    name: byScope.size > 1 ? truncate(forTerminal(scope), 16) : "Entries",
    symbol: "circle",
    showSymbol: its.length === 1,
    data: its.map(({ date, entries }) => [Date.parse(date), entries]),
  }));
  const marks = promotions.flatMap(({ scope, time }) => {
    const its = byScope.get(scope);
    const size = its?.findLast(({ date }) => date <= time) ?? its?.[0];
    return size ? [[Date.parse(time), size.entries]] : [];
  });
  const promoted = {
    type: "scatter",
    name: "Promotion",
    symbol: "diamond",
    symbolSize: 11,
    z: 5,
    itemStyle: { opacity: 1 },
    data: marks,
  };

  const times = [...sizes.map(({ date }) => date), ...promotions.map(({ time }) => time)].map(Date.parse);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const step = Math.max(Math.ceil((last - first) / DAY / (MAX_DATE_LABELS - 1)), 1) * DAY;
  const range = first === last ? { min: first - DAY, max: last + DAY } : { min: first, max: last };
  return {
    title: "Knowledge base size",
    subtitle: plural(promotions.length, "promotion"),
    xAxis: {
      type: "value",
      ...range,
      interval: step,
      splitLine: { show: false },
      axisLine: { show: false },
      axisLabel: { formatter: (time: number) => (time < first || time > last ? "" : labelOf(time, interval)) },
    },
    yAxis: { scale: true, minInterval: 1, axisLine: { show: false }, axisTick: { show: false } },
    format: count,
    series: marks.length > 0 ? [...lines, promoted] : lines,
  };
}

function labelOf(time: number, interval: string): string {
  const detail = interval === "month" ? ({ year: "numeric" } as const) : ({ day: "numeric" } as const);
  return new Date(time).toLocaleDateString("en-US", { timeZone: "UTC", month: "short", ...detail });
}
