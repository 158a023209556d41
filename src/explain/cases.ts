import { z } from "zod";
import type { LogEntry } from "../state/decision-log.ts";
import { findingRecordSchema } from "../state/review-memory.ts";

const claimSchema = findingRecordSchema
  .pick({ source: true, path: true, start_line: true, quote: true, severity: true, category: true })
  .extend({
    finding: z.string(),
    title: z.string(),
    body: z.string(),
    rule: z.string().nullable(),
    models: z.array(z.string()).default([]),
    checks: z.array(z.string()).default([]),
    /** The KB entries that were in the prompt. */
    knowledge: z.array(z.string()).default([]),
    /** The rule that matched a secret. */
    check: z.string().optional(),
  });

/** One finding, with all that a decision log holds on it. */
export interface Case {
  id: string;
  /** As it was last proposed. */
  claim: z.infer<typeof claimSchema>;
  /** Its own entries, each run's after that run's opening entry. */
  entries: LogEntry[];
  /** What last became of it. */
  outcome: string;
  reason: string;
}

/** The findings of one log, dropped ones included, in the order they were raised. */
export function casesIn(log: LogEntry[]): Case[] {
  const cases = new Map<string, Case>();
  let opening: LogEntry | undefined;
  let rejected: LogEntry[] = [];
  for (const entry of log) {
    const { decision } = entry;
    if (decision.type === "run") [opening, rejected] = [entry, []];
    if (decision.type === "invalid" && decision.role === "reviewer") rejected.push(entry);

    const claim = decision.type === "proposed" ? claimSchema.safeParse(decision).data : undefined;
    if (claim) {
      const entries = cases.get(claim.finding)?.entries ?? [];
      cases.set(claim.finding, { id: claim.finding, claim, entries, outcome: "proposed", reason: "" });
    }
    const found = cases.get(String(decision.finding));
    if (!found) continue;
    if (opening && !found.entries.includes(opening)) found.entries.push(opening);
    const drafts = rejected.filter(({ decision: { item } }) => claim && Object(item).title === claim.title);
    found.entries.push(...drafts, entry);
    if (decision.type === "outcome") Object.assign(found, { outcome: decision.outcome, reason: decision.reason });
  }
  return [...cases.values()];
}

/** The rules that bore on a finding: the one it cites, and any exception that a ruling did. */
export function rulesOf({ entries }: Case): string[] {
  return [...new Set(entries.flatMap(({ decision: { rule } }) => (typeof rule === "string" ? [rule] : [])))];
}
