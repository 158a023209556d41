import { forSarif } from "../common/escape.ts";
import { VERSION } from "../common/version.ts";
import type { Finding, Review } from "../review/result.ts";
import { renderJson } from "./json.ts";

const LEVELS = { error: "error", warning: "warning", suggestion: "note" };

export function renderSarif(review: Review): string {
  const rules = new Map(review.findings.map((finding) => [ruleIdOf(finding), describeRule(finding)]));
  const unfinished = review.coverage.filter(({ state }) => state === "failed");
  const messages = [...review.notices, ...unfinished.map(({ path, reason }) => `${path}: ${reason}`)];
  const run = {
    tool: { driver: { name: "Precedent", semanticVersion: VERSION, rules: [...rules.values()] } },
    invocations: [
      {
        executionSuccessful: review.complete && review.failure === null,
        toolExecutionNotifications: messages.map((text) => ({ level: "warning", message: { text: forSarif(text) } })),
      },
    ],
    results: review.findings.map(toResult),
    properties: { verdict: review.verdict },
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return renderJson(log);
}

function ruleIdOf({ rule, source, category }: Finding): string {
  if (rule === null) return source === "secret" ? "secret" : category;
  return /^\d+$/.test(rule) ? `principle-${rule}` : rule;
}

function describeRule(finding: Finding): object {
  const id = ruleIdOf(finding);
  return {
    id,
    shortDescription: { text: finding.source === "pattern" ? forSarif(finding.title) : `Precedent: ${id}` },
  };
}

function toResult(finding: Finding): object {
  const { id, path, side, start_line, end_line, quote, severity, category, title, body, suggestion } = finding;
  const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/") };
  const range = { startLine: start_line, endLine: end_line };
  // SARIF locates results in the new file, where removed lines have no place.
  const region = side === "new" ? { ...range, snippet: { text: quote } } : { startLine: 1 };
  const removal = side === "old" ? `\n\nThis concerns the removed lines ${start_line}-${end_line}.` : "";
  // A region stops short of its last line break.
  const replacement = { deletedRegion: range, insertedContent: { text: suggestion?.replace(/\r?\n$/, "") } };
  return {
    ruleId: ruleIdOf(finding),
    level: LEVELS[severity],
    message: { text: forSarif(`${title}\n\n${body}${removal}`) },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    partialFingerprints: { "precedent/v1": id },
    ...(suggestion !== null && { fixes: [{ artifactChanges: [{ artifactLocation, replacements: [replacement] }] }] }),
    properties: { category },
  };
}
