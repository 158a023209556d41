import { codeBlock, codeSpan, forTerminal, inlineText, tableCell } from "../common/escape.ts";
import { truncate } from "../common/text.ts";
import type { FileCoverage, Finding, Review } from "../review/result.ts";
import { fit } from "./fit.ts";
import { countFiles, placeOf, SEVERITY_LABELS } from "./wording.ts";

export interface SummaryOptions {
  /** The repository's address, for links to the code. */
  webUrl?: string;
  /** The findings that have an inline comment, and so need only a line here. */
  commented?: Set<string>;
  /** The most that it may take. The default leaves a GitHub comment room for its marker. */
  characters?: number;
}

const STATE_ORDER: FileCoverage["state"][] = ["failed", "skipped", "reviewed"];
const NOTE_CHARACTERS = 500;

export function renderSummary(review: Review, options: SummaryOptions = {}): string {
  const { characters = 44_000 } = options;
  const more = (rest: number): string => `and ${rest} more, in the result file`;
  const issues = review.findings.map((finding) => renderIssue(finding, review, options));
  const nothing = review.complete ? "None found." : "None found in what could be checked.";
  const notes = (texts: string[], prefix: string, share: number): string =>
    fit(
      texts.map((text) => `${prefix}${inlineText(truncate(text, NOTE_CHARACTERS))}`),
      characters * share,
      (rest) => `${prefix}${more(rest)}`,
    );

  return [
    "## Precedent review",
    "### Summary",
    // Markdown that is cut short may no longer be safe.
    (review.summary.length <= characters * 0.1 && review.summary) || `${countFiles(review)}.`,
    "### Issues",
    fit(issues, characters * 0.5, (rest) => `- ${more(rest)}`) || nothing,
    "### Verdict",
    `**${review.verdict}**: ${review.reason}`,
    notes(
      review.escalations.map(({ reason }) => reason),
      "- ",
      0.05,
    ),
    review.notices.length > 0 && `> [!NOTE]\n${notes(review.notices, "> - ", 0.12)}`,
    renderCoverage(review, characters * 0.2),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function renderIssue(finding: Finding, review: Review, { webUrl, commented }: SummaryOptions): string {
  const { id, path, side, start_line, end_line, severity, title, body, suggestion } = finding;
  const commit = side === "new" ? review.head : review.base;
  const place = codeSpan(forTerminal(placeOf(finding)));
  const file = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
  const link = webUrl && commit ? `[${place}](${webUrl}/blob/${commit}/${file}#L${start_line}-L${end_line})` : place;
  const headline = `- **${SEVERITY_LABELS[severity]}** in ${link}: ${title}`;
  if (commented?.has(id)) return headline;
  // Indenting would move the tab stops, and with them what counts as code.
  const text = body.replace(/(?<=^|\t)([^\t\n]*)\t/gm, (_, before) => before + " ".repeat(4 - (before.length % 4)));
  const explanation = suggestion === null ? text : `${text}\n\nSuggested code:\n\n${codeBlock(suggestion)}`;
  return `${headline}\n\n${explanation.replace(/^(?=.)/gm, "  ")}\n`;
}

function renderCoverage(review: Review, characters: number): string {
  if (review.coverage.length === 0) return "";
  const rows = STATE_ORDER.flatMap((state) => review.coverage.filter((file) => file.state === state)).map(
    ({ path, state, reason }) =>
      `| ${tableCell(codeSpan(forTerminal(path)))} | ${state} | ${tableCell(inlineText(reason ?? ""))} |`,
  );
  const hasFailures = review.coverage.some(({ state }) => state === "failed");
  return [
    `<details${hasFailures ? " open" : ""}><summary>${countFiles(review)}${review.head ? `, at ${review.head.slice(0, 7)}` : ""}</summary>`,
    `| File | State | Note |\n|---|---|---|\n${fit(rows, characters, (rest) => `| and ${rest} more, in the result file | | |`)}`,
    "</details>",
  ].join("\n\n");
}
