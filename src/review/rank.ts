import { isAtLeast, SEVERITIES } from "../common/vocabulary.ts";
import { proposalSchema } from "../contract/answers/review.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import type { ReviewContext } from "./context.ts";
import { sharesCode } from "./reconcile.ts";
import type { Finding } from "./result.ts";
import { lastStanding } from "./standing.ts";

const proposalFields = proposalSchema.strip();

/** The open findings, most important first. The first `max_findings` get inline comments. */
export function rank(records: FindingRecord[], context: ReviewContext): Finding[] {
  const { min_severity, max_findings } = context.contract.review.settings;
  const open = records
    .filter(({ status, posted, severity }) => status === "open" && (posted || isAtLeast(severity, min_severity)))
    .sort(byImportance);
  const said = records.filter(({ posted, status }) => posted && status !== "fixed");
  let room = max_findings - open.filter(({ posted }) => posted).length;

  return open.map((record) => {
    const { id, source, posted } = record;
    const standing = lastStanding(record, context);
    // Until the challenger has compared the two, this one may be a repeat.
    const mustWait = standing === "unchallenged" && said.some((other) => sharesCode(record, other));
    const inline = posted || (!mustWait && room-- > 0);
    return {
      id,
      ...proposalFields.parse(record),
      source,
      ruling: standing === "refuted" ? "uncertain" : standing,
      inline,
    };
  });
}

function byImportance(a: FindingRecord, b: FindingRecord): number {
  const weight = ({ worth, confidence }: FindingRecord): number => (worth ?? 5) + confidence;
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    Number(b.source === "secret") - Number(a.source === "secret") ||
    weight(b) - weight(a) ||
    a.path.localeCompare(b.path, "en") ||
    a.start_line - b.start_line
  );
}
