import { z } from "zod";
import type { LogEntry } from "../state/decision-log.ts";
import { findingRecordSchema } from "../state/review-memory.ts";

const ID_LENGTH = 10;

/** Lenient, since an answer that failed validation may lack anything but a title to know it by. */
const claimSchema = z.object({
  source: findingRecordSchema.shape.source,
  path: z.string().catch("?"),
  start_line: z.int().catch(0),
  quote: z.string().catch(""),
  severity: z.string().catch("finding"),
  category: z.string().catch("?"),
  title: z.string(),
  body: z.string().catch(""),
  models: z.array(z.string()).catch([]),
  checks: z.array(z.string()).catch([]),
  /** The KB entries that were in the prompt. */
  knowledge: z.array(z.string()).catch([]),
  /** The rule that matched a secret. */
  check: z.string().optional().catch(undefined),
});

/** One finding, with all that a decision log holds on it. */
export interface Case {
  id: string;
  /** As it was last proposed. Unless the outcome is `invalid`, its title and body have been through the gate. */
  claim: z.infer<typeof claimSchema>;
  /** Its own entries, each run's after that run's opening entry. */
  entries: LogEntry[];
  /** What last became of it. */
  outcome: string;
  reason: string;
}

/** The findings of one log, dropped ones included, run by run. */
export function casesIn(log: LogEntry[]): Case[] {
  const cases = new Map<string, Case>();
  for (const run of runsIn(log)) {
    const opening = run.filter(({ decision }) => decision.type === "run");
    const drafts = draftsIn(run);
    for (const entry of run) {
      const { decision } = entry;
      const id = String(decision.finding);
      const claim = decision.type === "proposed" ? claimSchema.safeParse(decision).data : undefined;
      if (claim) cases.set(id, { id, claim, entries: cases.get(id)?.entries ?? [], outcome: "proposed", reason: "" });
      const found = cases.get(id);
      if (!found) continue;

      found.entries.push(...opening.filter((each) => !found.entries.includes(each)));
      if (claim) {
        found.entries.push(...(drafts.get(claim.title)?.entries ?? []));
        drafts.delete(claim.title);
      }
      found.entries.push(entry);
      if (decision.type === "outcome") Object.assign(found, { outcome: decision.outcome, reason: decision.reason });
    }
    for (const draft of drafts.values()) cases.set(draft.id, { ...draft, entries: [...opening, ...draft.entries] });
  }
  return [...cases.values()];
}

function runsIn(log: LogEntry[]): LogEntry[][] {
  const runs: LogEntry[][] = [[]];
  for (const entry of log) {
    if (entry.decision.type === "run") runs.push([]);
    runs.at(-1)?.push(entry);
  }
  return runs;
}

/** The findings that validation turned away, by title. They were given no id, so each goes by its first entry's hash. */
function draftsIn(run: LogEntry[]): Map<string, Case> {
  const drafts = new Map<string, Case>();
  for (const entry of run) {
    const { type, role, item } = entry.decision;
    if (type !== "invalid" || role !== "reviewer") continue;
    const claim = claimSchema.safeParse({ ...Object(item), source: "reviewer" }).data;
    if (!claim) continue;
    const { id = entry.hash.slice(0, ID_LENGTH), entries = [] } = drafts.get(claim.title) ?? {};
    const reason = "It failed validation, and did not come back mended under this title.";
    drafts.set(claim.title, { id, claim, entries: [...entries, entry], outcome: "invalid", reason });
  }
  return drafts;
}

/** The rules that bore on a finding: the one it cites, and any exception that a ruling did. */
export function rulesOf({ entries }: Case): string[] {
  return [...new Set(entries.flatMap(({ decision: { rule } }) => (typeof rule === "string" ? [rule] : [])))];
}
