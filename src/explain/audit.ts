import { chunks } from "../common/collections.ts";
import { remember } from "../common/memo.ts";
import type { Tree } from "../git/tree.ts";
import { DECISIONS, hashOf, type LogEntry } from "../state/decision-log.ts";
import { type Format, listJournals, parseRecords } from "../state/journal.ts";
import { METRICS } from "../state/metrics.ts";

export interface AuditFault {
  kind: "altered" | "removed" | "damaged";
  /** A file and line, or the folder of a log whose end is gone. */
  where: string;
  /** The first entry that cannot be trusted. Null for a line of the metrics. */
  seq: number | null;
  message: string;
}

export interface AuditedEntry extends LogEntry {
  log: string;
  /** False from a log's first fault on. */
  verified: boolean;
}

export interface Audit {
  logs: number;
  entries: AuditedEntry[];
  /** The first of each log, and each damaged line of the metrics. */
  faults: AuditFault[];
}

interface Line<Record> {
  where: string;
  text: string;
  /** Null when it is damaged. */
  record: Record | null;
}

/** A metrics line's word on how a log ended after its run. */
interface Seal {
  seq: number;
  hash: string;
  where: string;
}

const READ_TOGETHER = 200;

/** Verifies every log in one store of state, and returns the entries that `keep` asks for. */
export async function auditState(state: Tree, keep: (entry: LogEntry) => boolean): Promise<Audit> {
  const { seals, faults } = await readSeals(state);
  const logs = await listJournals(DECISIONS, state, "pulls");
  const folders = [...new Set([...logs.keys(), ...seals.keys()])].sort();
  const entries: AuditedEntry[] = [];
  for (const log of folders) {
    const lines = await readLines(state, DECISIONS, logs.get(log) ?? []);
    const fault = firstFault(log, lines, seals.get(log) ?? []);
    if (fault) faults.push(fault);
    for (const [index, { record }] of lines.entries()) {
      if (record && keep(record)) entries.push({ log, ...record, verified: index + 1 < (fault?.seq ?? Infinity) });
    }
  }
  return { logs: folders.length, entries, faults };
}

async function readSeals(state: Tree): Promise<{ seals: Map<string, Seal[]>; faults: AuditFault[] }> {
  const paths = (await state.list("metrics")).map(({ path }) => path).filter((path) => path.endsWith(".jsonl"));
  const seals = new Map<string, Seal[]>();
  const faults: AuditFault[] = [];
  for (const some of chunks(paths, READ_TOGETHER)) {
    for (const { where, record } of await readLines(state, METRICS, some)) {
      if (!record) faults.push({ kind: "damaged", where, seq: null, message: "This line of the metrics is damaged." });
      const log = record?.log;
      if (log) remember(seals, log.folder, () => []).push({ ...log, where });
    }
  }
  return { seals, faults };
}

async function readLines<Record>(state: Tree, format: Format<Record>, paths: string[]): Promise<Line<Record>[]> {
  const files = paths.map(async (path) => {
    const lines = ((await state.read(path)) ?? "").toString().split("\n");
    return lines.flatMap((line, index) => {
      if (line.trim() === "") return [];
      const [record = null] = parseRecords(format, path, Buffer.from(line)).records;
      return [{ where: `${path}:${index + 1}`, text: line, record }];
    });
  });
  return (await Promise.all(files)).flat();
}

function firstFault(log: string, lines: Line<LogEntry>[], seals: Seal[]): AuditFault | null {
  const fault = (kind: AuditFault["kind"], seq: number, message: string): AuditFault => ({
    kind,
    where: lines[seq - 1]?.where ?? log,
    seq,
    message: `Entry ${seq} ${message}`,
  });

  let sealed = 0;
  for (const [index, { text, record }] of lines.entries()) {
    const seq = index + 1;
    if (!record) return fault("damaged", seq, "is damaged, and cannot be read.");
    if (record.hash !== hashOf(record)) return fault("altered", seq, "was altered: it does not match its hash.");
    const added = Object.keys(JSON.parse(text.trim())).find((field) => field !== "v" && !Object.hasOwn(record, field));
    if (added !== undefined) return fault("altered", seq, `was altered: its hash does not cover the field "${added}".`);
    if (record.seq > seq) return fault("removed", seq, `was removed or moved: entry ${record.seq} is in its place.`);
    if (record.seq < seq) return fault("altered", seq, `is out of order: it is numbered ${record.seq}.`);
    if (record.prev !== (lines[index - 1]?.record?.hash ?? null)) {
      return fault("altered", Math.max(seq - 1, 1), "was altered and hashed anew: the chain breaks at it.");
    }
    // A chain that was rewritten to its end is whole in itself, and only the metrics remember the true one.
    for (const { hash, where } of seals.filter((seal) => seal.seq === seq)) {
      const span = seq > sealed + 1 ? `or a later one up to ${seq} ` : "";
      if (hash !== record.hash) return fault("altered", sealed + 1, `${span}was replaced: ${where} has another hash.`);
      sealed = seq;
    }
  }

  const lost = seals.filter(({ seq }) => seq > lines.length).sort((a, b) => b.seq - a.seq)[0];
  if (lost) {
    const how = lines.length === 0 ? "the whole log" : "the log's end";
    return fault("removed", lines.length + 1, `was removed with ${how}: ${lost.where} records ${lost.seq} entries.`);
  }
  if (sealed === lines.length) return null;
  return fault("altered", sealed + 1, "is vouched for by no run: it was added, or its run's metrics were removed.");
}
