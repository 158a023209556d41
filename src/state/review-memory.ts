import { z } from "zod";
import { CATEGORIES, SEVERITIES, SIDES } from "../common/vocabulary.ts";
import { type Format, Journal } from "./journal.ts";
import type { Snapshot, Update } from "./store.ts";

export const findingRecordSchema = z.object({
  id: z.string(),
  /** `fixed`: its code is gone, or was refuted after a change. `dropped`: it fell at its first ruling. */
  status: z.enum(["open", "fixed", "dismissed", "dropped"]),
  posted: z.boolean(),
  source: z.enum(["reviewer", "pattern", "secret", "check"]),
  path: z.string(),
  side: z.enum(SIDES),
  start_line: z.int(),
  end_line: z.int(),
  quote: z.string(),
  /** Set when the change touched none of its lines. */
  on_context: z.literal(true).optional(),
  severity: z.enum(SEVERITIES),
  category: z.enum(CATEGORIES),
  title: z.string(),
  body: z.string(),
  suggestion: z.string().nullable(),
  rule: z.string().nullable(),
  confidence: z.number(),
  worth: z.number().nullable(),
  /** The id of the finding that it was merged into. */
  duplicate_of: z.string().optional(),
  /** The challenger's word on each version of the file. `unanswered` counts towards giving up. */
  rulings: z.array(z.object({ on: z.string(), verdict: z.enum(["confirmed", "uncertain", "refuted", "unanswered"]) })),
});

const unitRecordSchema = z.object({
  key: z.string(),
  path: z.string(),
  /** Only `reviewed` is done. The others count towards giving up. */
  status: z.enum(["reviewed", "invalid", "truncated", "refused"]),
  overview: z.string().nullable(),
  findings: z.array(z.string()),
});

const summaryRecordSchema = z.object({ key: z.string(), summary: z.string() });

export type FindingRecord = z.infer<typeof findingRecordSchema>;
export type UnitRecord = z.infer<typeof unitRecordSchema>;
export type SummaryRecord = z.infer<typeof summaryRecordSchema>;

export const FINDINGS: Format<FindingRecord> = { name: "findings", version: 1, schema: findingRecordSchema };
export const UNITS: Format<UnitRecord> = { name: "units", version: 1, schema: unitRecordSchema };
export const SUMMARIES: Format<SummaryRecord> = { name: "summaries", version: 1, schema: summaryRecordSchema };

/** What earlier runs on one pull request read and said. */
export interface Memory {
  findings: FindingRecord[];
  units: UnitRecord[];
  summaries: SummaryRecord[];
}

export const EMPTY_MEMORY: Memory = { findings: [], units: [], summaries: [] };

export async function readMemory(snapshot: Snapshot, folder: string): Promise<{ memory: Memory; damage: string[] }> {
  const [findings, units, summaries] = await Promise.all([
    new Journal(FINDINGS, folder).read(snapshot),
    new Journal(UNITS, folder).read(snapshot),
    new Journal(SUMMARIES, folder).read(snapshot),
  ]);
  return {
    memory: { findings: mergeFindings(findings.records), units: units.records, summaries: summaries.records },
    damage: [...findings.damage, ...units.damage, ...summaries.damage],
  };
}

/** The last line about a finding wins, but no run can undo that another posted it or paid for a ruling. */
export function mergeFindings(lines: FindingRecord[]): FindingRecord[] {
  const byId = new Map<string, FindingRecord>();
  for (const line of lines) {
    const earlier = byId.get(line.id);
    const unseen = earlier?.rulings.filter(({ on }) => !line.rulings.some((ruling) => ruling.on === on)) ?? [];
    byId.set(line.id, { ...line, posted: line.posted || !!earlier?.posted, rulings: [...unseen, ...line.rulings] });
  }
  return [...byId.values()];
}

export function appendMemory(folder: string, additions: Memory): Update[] {
  return [
    (latest) => new Journal(FINDINGS, folder).append(latest, additions.findings),
    (latest) => new Journal(UNITS, folder).append(latest, additions.units),
    (latest) => new Journal(SUMMARIES, folder).append(latest, additions.summaries),
  ];
}
