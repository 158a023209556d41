import { forTerminal } from "../common/escape.ts";
import { remember } from "../common/memo.ts";
import { plural } from "../common/text.ts";
import type { Comparison, Estimate, Evaluation, Measure, VariantResult } from "../eval/result.ts";
import { describeCost } from "./wording.ts";

const MEASURES: [Measure, string][] = [
  ["precision", "Precision"],
  ["recall", "Recall"],
  ["f1", "F1"],
  ["wrong_repeated", "Known-wrong repeated"],
];

const ROWS: Record<string, (variant: VariantResult) => string | null> = {
  "Cases scored": ({ scored, failed }) => `${scored} of ${scored + failed}`,
  Findings: ({ counts }) => `${counts.findings}`,
  "Expected and found": ({ counts }) => `${counts.matched} of ${counts.expected}`,
  "Known-wrong and found": ({ counts }) => `${counts.repeated} of ${counts.wrong}`,
  ...Object.fromEntries(
    MEASURES.map(([measure, name]) => [
      `${name}, %`,
      ({ scores }: VariantResult) => interval(scores[measure], percent),
    ]),
  ),
  "Valid on the first try": ({ validity }) => share(validity.first_try, validity.questions),
  "Valid after repair": ({ validity }) => share(validity.after_repair, validity.questions),
  "Invalid: syntax, schema, meaning": ({ validity: { invalid } }) =>
    `${invalid.syntax}, ${invalid.schema}, ${invalid.meaning}`,
  "Latency: p50, p95": ({ latency_ms: ms }) => ms && `${seconds(ms.p50)}, ${seconds(ms.p95)}`,
  "Tokens a case: median, mean": ({ tokens }) => tokens && `${whole(tokens.median)}, ${whole(tokens.mean)}`,
  Cost: ({ cost_usd }) => dollars(cost_usd?.total ?? null),
  "Cost per valid finding": ({ cost_usd }) => dollars(cost_usd?.per_valid_finding ?? null),
};

export function renderEvaluation({ variants, comparisons, judge }: Evaluation): string {
  const figures = Object.entries(ROWS).map(([name, cell]) => [name, ...variants.map((each) => cell(each) ?? "n/a")]);
  const blocks = [
    table([["", ...variants.map(({ name }) => name)], ...figures]),
    ...comparisons.map(renderComparison),
    ...variants.filter(({ failed }) => failed > 0).map(renderFailures),
    `Model-judged by ${judge}. Brackets hold 95% bootstrap intervals.`,
  ];
  return forTerminal(`${blocks.join("\n\n")}\n`);
}

function renderComparison({ variant, baseline, cases, differences }: Comparison): string {
  const rows = MEASURES.map(([measure, name]) => {
    const difference = differences[measure];
    if (!difference) return [`  ${name}`, "n/a"];
    const reading = difference.within_noise ? "within noise" : difference.value > 0 ? "higher" : "lower";
    return [`  ${name}`, interval(difference, points) ?? "", reading];
  });
  return `${variant} against ${baseline}, in points, paired on ${plural(cases, "case")}\n${table(rows)}`;
}

function renderFailures({ name, failed, cases }: VariantResult): string {
  const byCause = new Map<string, string[]>();
  for (const { id, failure } of cases) {
    const cause = failure && `${failure.stage}: ${failure.message}`;
    if (cause) remember(byCause, cause, () => []).push(id);
  }
  const lines = [...byCause].map(([cause, ids]) => `  ${ids.join(", ")}\n    ${cause}`);
  return [`${name} has no score for ${plural(failed, "failed case")}`, ...lines].join("\n");
}

function table(rows: string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(width(column))).join("   ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

function interval(estimate: Estimate, show: (value: number) => string): string | null {
  return estimate && `${show(estimate.value)} [${show(estimate.low)}, ${show(estimate.high)}]`;
}

export function percent(value: number): string {
  return (value * 100).toFixed(1);
}

function points(value: number): string {
  return `${value > 0 ? "+" : ""}${percent(value)}`;
}

function share(part: number, total: number): string | null {
  return total === 0 ? null : `${percent(part / total)}% of ${total}`;
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`;
}

function whole(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

function dollars(amount: number | null): string | null {
  return amount === null ? null : describeCost(amount);
}
