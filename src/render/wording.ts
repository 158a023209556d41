import { plural } from "../common/text.ts";
import { SEVERITIES, type Severity } from "../common/vocabulary.ts";
import type { Finding, Review } from "../review/result.ts";
import type { Spending } from "../roles/meter.ts";

export const SEVERITY_LABELS: Record<Severity, string> = {
  error: "Error",
  warning: "Warning",
  suggestion: "Suggestion",
};

export function placeOf({ path, side, start_line, end_line }: Finding): string {
  return `${path}:${start_line}${end_line > start_line ? `-${end_line}` : ""}${side === "old" ? " (removed)" : ""}`;
}

/** The small print under a finding. */
export function detailsOf({ category, rule, ruling, id }: Finding): string[] {
  const cited = rule === null ? [] : [/^\d+$/.test(rule) ? `principle ${rule}` : `rule ${rule}`];
  const doubt = { confirmed: [], uncertain: ["not confirmed"], unchallenged: ["not double-checked"] }[ruling];
  return [category, ...cited, ...doubt, id];
}

/** Such as "1 error, 2 suggestions". */
export function countFindings(findings: Pick<Finding, "severity">[]): string {
  return countEach(
    SEVERITIES,
    findings.map(({ severity }) => severity),
    plural,
  );
}

/** Such as "5 files: 4 reviewed, 1 skipped". */
export function countFiles({ coverage }: Review): string {
  const states = countEach(
    ["reviewed", "skipped", "failed"],
    coverage.map(({ state }) => state),
    (n, state) => `${n} ${state}`,
  );
  return coverage.length === 0 ? "No files changed" : `${plural(coverage.length, "file")}: ${states}`;
}

/** Why `fail-on` was met, which the verdict alone does not say. */
export function describeGate({ complete, findings, reason }: Review, failOn: string): string {
  return `fail-on is ${failOn}. ${complete ? `Found ${countFindings(findings)}.` : reason}`;
}

export function countDropped({ dropped }: Review): string {
  const outcomes = dropped.map(({ outcome }) => outcome);
  const counts = countEach(["refuted", "suppressed", "duplicate"], outcomes, (n, outcome) => `${n} ${outcome}`);
  return counts && `Left out: ${counts}`;
}

export function describeUsage({ usage }: { usage: Spending }): string {
  const { calls, input_tokens, output_tokens, cost_usd } = usage;
  if (calls === 0) return "No model calls";
  const tokens =
    input_tokens === null || output_tokens === null ? "tokens unknown" : plural(input_tokens + output_tokens, "token");
  const cost = cost_usd === null ? "cost unknown" : describeCost(cost_usd);
  return `${plural(calls, "model call")}, ${tokens}, ${cost}`;
}

export function describeCost(usd: number): string {
  return `$${usd.toFixed(usd < 0.1 ? 4 : 2)}`;
}

function countEach(kinds: readonly string[], values: string[], say: (count: number, kind: string) => string): string {
  const counts = kinds.map((kind) => [values.filter((value) => value === kind).length, kind] as const);
  return counts.flatMap(([count, kind]) => (count > 0 ? [say(count, kind)] : [])).join(", ");
}
