import picocolors from "picocolors";
import { forTerminal } from "../common/escape.ts";
import { remember } from "../common/memo.ts";
import { splitLines, truncate } from "../common/text.ts";
import type { Finding, Review } from "../review/result.ts";
import { wrap } from "./fit.ts";
import { countDropped, countFiles, countFindings, describeUsage, detailsOf, placeOf } from "./wording.ts";

export interface Screen {
  color: boolean;
  columns: number;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const CODE_CHARACTERS = 200;

export function renderText(review: Review, { color, columns }: Screen): string {
  const colors = picocolors.createColors(color);
  const { bold, dim, green, red, yellow } = colors;
  const paint = { APPROVE: green, REQUEST_CHANGES: red, NEEDS_HUMAN: yellow }[review.verdict];
  const totals = [countFindings(review.findings) || "No findings", countDropped(review), describeUsage(review)];
  const bullets = [...review.escalations.map(({ reason }) => reason), ...review.notices];

  const blocks = [
    wrap(review.summary, columns, ""),
    ...review.findings.map((finding) => renderFinding(finding, columns, colors)),
    [countFiles(review), ...renderCoverage(review, colors)].join("\n"),
    [
      wrap(`${review.verdict}  ${review.reason}`, columns, "").replace(review.verdict, bold(paint(review.verdict))),
      ...bullets.map((text) => `-${wrap(text, columns, "  ").slice(1)}`),
      dim(`${totals.filter(Boolean).join(". ")}.`),
    ].join("\n"),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function renderFinding(finding: Finding, columns: number, { bold, cyan, dim, green, red, yellow }: Colors): string {
  const { severity, title, body, quote, suggestion, start_line, end_line } = finding;
  const paint = { error: red, warning: yellow, suggestion: cyan }[severity];
  const row = (gutter: string, code: string): string =>
    `  ${dim(`${gutter.padStart(String(end_line).length)} │`)} ${forTerminal(truncate(code, CODE_CHARACTERS))}`;
  return [
    `${bold(paint(severity))} ${oneLine(placeOf(finding))}`,
    bold(wrap(title, columns, "  ")),
    ...splitLines(quote).map((line, index) => row(String(start_line + index), line)),
    ...splitLines(suggestion ?? "").map((line) => green(row("+", line))),
    wrap(body, columns, "  "),
    dim(`  ${forTerminal(detailsOf(finding).join(" · "))}`),
  ].join("\n");
}

/** The files that were not simply reviewed, under their reasons. */
function renderCoverage({ coverage }: Review, { dim, red }: Colors): string[] {
  const groups = new Map<string, string[]>();
  for (const { path, state, reason } of coverage) {
    if (reason === null) continue;
    const heading = `  ${state === "failed" ? red(state) : state}: ${oneLine(reason)}`;
    remember(groups, heading, () => []).push(dim(`    ${oneLine(path)}`));
  }
  return [...groups].flat(2);
}

function oneLine(text: string): string {
  return forTerminal(text).replace(/\s*\n\s*/g, " ");
}
