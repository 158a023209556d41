import { z } from "zod";
import { type Format, Journal, readRecords, serializeRecords } from "./journal.ts";
import { knowledgeFolder, metricsPath, subjectFolder } from "./layout.ts";
import { METRICS } from "./metrics.ts";
import { OUTCOMES, type OutcomeRecord } from "./outcomes.ts";
import type { Snapshot, Update } from "./store.ts";

const countsSchema = z.object({ shown: z.int(), cited: z.int(), fixed: z.int(), rejected: z.int() });

const tallySchema = z.object({
  /** Every metrics file up to this one has been counted. */
  through: z.string(),
  /** So have these later ones, between which others may yet land. */
  recent: z.array(z.string()).default([]),
  entries: z.record(z.string(), countsSchema),
});

export type Counts = z.infer<typeof countsSchema>;
type Tally = z.infer<typeof tallySchema>;

export const COUNTS: Format<Tally> = { name: "counts", version: 1, schema: tallySchema };

/** A run that is further behind than this leaves the rest to the next. */
const MAX_METRICS_FILES = 2000;
/** A run names its file before it commits, and may lose races for some minutes. */
const LANDING_MS = 15 * 60_000;

/** Each entry's counts, brought up to date with the newer runs and with outcomes that are about to be stored. */
export async function countEntries(
  snapshot: Snapshot,
  scope: string,
  outcomes: OutcomeRecord[],
): Promise<Omit<Tally, "entries"> & { entries: Map<string, Counts>; isChanged: boolean }> {
  const [stored] = (await readRecords(COUNTS, snapshot, [countsPath(scope)])).records;
  const entries = new Map(Object.entries(stored?.entries ?? {}));
  const { through = "", recent = [] } = stored ?? {};
  const counted = new Set(recent);
  const listed = await filesAfter(snapshot, "metrics", through, MAX_METRICS_FILES + counted.size);
  const files = listed.filter((file) => !counted.has(file));
  let isChanged = files.length >= MAX_METRICS_FILES;
  const add = (id: string, count: keyof Counts, amount: number): void => {
    const counts = entries.get(id) ?? { shown: 0, cited: 0, fixed: 0, rejected: 0 };
    entries.set(id, { ...counts, [count]: counts[count] + amount });
    isChanged = true;
  };

  for (const run of (await readRecords(METRICS, snapshot, files)).records) {
    if (run.scope !== scope) continue;
    for (const id of run.knowledge.shown) add(id, "shown", 1);
    for (const id of new Set(run.knowledge.cited)) add(id, "cited", 1);
  }

  const count = (record: OutcomeRecord | undefined, amount: number): void => {
    // A number is a principle of the contract.
    if (!record?.rule || /^\d+$/.test(record.rule)) return;
    if (record.outcome === "fixed" || record.outcome === "rejected") add(record.rule, record.outcome, amount);
  };
  for (const now of outcomes) {
    const { records } = await new Journal(OUTCOMES, subjectFolder({ pull: now.pull }, scope)).read(snapshot);
    const before = records.findLast(({ id }) => id === now.id);
    if (before?.outcome === now.outcome) continue;
    count(before, -1);
    count(now, 1);
  }
  const horizon = metricsPath(new Date(Date.now() - LANDING_MS).toISOString(), "");
  const settled = listed.findLast((file) => file < horizon) ?? through;
  return { through: settled, recent: [...recent, ...files].filter((file) => file > settled), entries, isChanged };
}

/** Must come before the update that stores the outcomes. */
export function updateCounts(scope: string, outcomes: OutcomeRecord[]): Update {
  return async (latest) => {
    const { entries, isChanged, ...reach } = await countEntries(latest, scope, outcomes);
    const text = serializeRecords(COUNTS, [{ ...reach, entries: Object.fromEntries(entries) }]);
    return new Map(isChanged ? [[countsPath(scope), text]] : []);
  };
}

function countsPath(scope: string): string {
  return `${knowledgeFolder(scope)}/${COUNTS.name}.jsonl`;
}

/** Metrics paths sort by time, so the folders of earlier days are never opened. */
async function filesAfter(snapshot: Snapshot, folder: string, after: string, limit: number): Promise<string[]> {
  const files: string[] = [];
  for (const { name, kind } of await snapshot.list(folder)) {
    const path = `${folder}/${name}`;
    if (files.length >= limit) break;
    if (kind === "file" && path > after) files.push(path);
    if (kind === "folder" && (path > after || after.startsWith(`${path}/`))) {
      files.push(...(await filesAfter(snapshot, path, after, limit - files.length)));
    }
  }
  return files;
}
