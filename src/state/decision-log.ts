import { z } from "zod";
import { digest } from "../common/digest.ts";
import type { Format } from "./journal.ts";

/** Something that was decided. Each pipeline defines its own types. */
export interface Decision {
  type: string;
  [detail: string]: unknown;
}

const logEntrySchema = z.object({
  seq: z.int().min(1),
  time: z.string(),
  run: z.string(),
  decision: z.record(z.string(), z.unknown()).refine((decision) => typeof decision.type === "string"),
  /** The hash of the entry before, or null for the first. */
  prev: z.string().nullable(),
  hash: z.string(),
});

export type LogEntry = z.infer<typeof logEntrySchema>;

export const DECISIONS: Format<LogEntry> = { name: "decisions", version: 1, schema: logEntrySchema };

export function hashOf({ seq, time, run, decision, prev }: Omit<LogEntry, "hash">): string {
  return digest([seq, time, run, decision, prev], 64);
}

/** The entries that continue the chain from `last`. */
export function chain(last: LogEntry | undefined, decisions: Decision[], run: string, time: string): LogEntry[] {
  const entries: LogEntry[] = [];
  for (const decision of decisions) {
    const previous = entries.at(-1) ?? last;
    const entry = { seq: (previous?.seq ?? 0) + 1, time, run, decision, prev: previous?.hash ?? null };
    entries.push({ ...entry, hash: hashOf(entry) });
  }
  return entries;
}
