import { z } from "zod";
import type { Tree } from "../git/tree.ts";
import { type Format, parseRecords } from "../state/journal.ts";
import { METRICS, type RunMetrics } from "../state/metrics.ts";
import { OUTCOMES, type OutcomeRecord, PROMOTIONS, type PromotionRecord } from "../state/outcomes.ts";
import { CONFIGURATIONS, type Configuration } from "./configuration.ts";
import { eachFile, type Folder } from "./files.ts";
import { groupBy } from "./group.ts";
import { condense, type Run, shared } from "./run.ts";

export interface Outcome extends Pick<OutcomeRecord, "outcome" | "rule"> {
  scope: string;
  /** When it was raised, so that it counts in the same period as its cost. */
  time: number;
  /** The review that raised it, or let it pass. */
  run: Run | null;
  /** Kept only for a false finding or a miss. */
  incident: (Pick<OutcomeRecord, "pull" | "title" | "severity" | "url" | "lesson"> & { recorded: number }) | null;
}

export type Promotion = PromotionRecord & { scope: string };

/** All that the state knows. Runs and outcomes are oldest first. */
export interface History {
  runs: Run[];
  outcomes: Outcome[];
  promotions: Promotion[];
  configurations: Configuration[];
  /** In full, the last run of each configuration and command, and the last that asked a model. */
  latest: RunMetrics[];
  /** By lesson, the entries that it proposes and that still wait for a decision. */
  waiting: Map<string, string[]>;
  damage: string[];
}

/** A record that several trees hold counts once. */
export async function readHistory(trees: Tree[]): Promise<History> {
  const runsById = new Map<string, Run>();
  const latest = new Map<string, { time: number; metrics: RunMetrics }>();
  const names = new Map<string, string>();
  const recorded = new LastLines<{ record: OutcomeRecord; scope: string }>();
  const proposals = new LastLines<Promotion>();
  const configurations = new Map<string, Configuration>();

  // Side by side, so that git lists one folder while another is being parsed.
  const damage = await Promise.all([
    eachRecord(trees, METRICS, "metrics", (metrics) => {
      const run = condense(metrics, names);
      runsById.set(metrics.run, run);
      const key = `${run.scope} ${metrics.command} ${run.model === null}`;
      if (run.time >= (latest.get(key)?.time ?? 0)) latest.set(key, { time: run.time, metrics });
    }),
    eachRecord(trees, OUTCOMES, "pulls", (record, path) => {
      const scope = shared(names, scopeIn(path));
      recorded.add([scope, record.pull, record.id], record.time, path, { record, scope });
    }),
    eachRecord(trees, PROMOTIONS, "knowledge", (record, path) => {
      const promotion = { ...record, scope: scopeIn(path) };
      const { scope, entry, status, pull, time } = promotion;
      proposals.add([scope, entry], time, path, promotion);
      // A later proposal to edit the entry does not undo this one.
      if (status === "merged") proposals.add([scope, entry, pull ?? time], time, path, promotion);
    }),
    eachRecord(trees, CONFIGURATIONS, "configurations", (record) => configurations.set(record.scope, record)),
  ]);

  const runs = [...runsById.values()].sort(byTime);
  runsById.clear();
  const reviews = groupBy(
    runs.filter(({ isReview }) => isReview),
    ({ pull }) => pull,
  );
  const outcomes = recorded.drain().map(({ record, scope }) => attribute(record, scope, reviews.get(record.pull)));
  const promotions = [...new Set(proposals.drain())].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  return {
    runs,
    outcomes: outcomes.sort(byTime),
    promotions,
    configurations: [...configurations.values()],
    latest: [...latest.values()].sort(byTime).map(({ metrics }) => metrics),
    waiting: await findWaiting(trees, promotions),
    damage: [...new Set(damage.flat())],
  };
}

/** Returns a message for each line that was skipped. */
async function eachRecord<Record>(
  trees: Tree[],
  format: Format<Record>,
  folder: Folder,
  take: (record: Record, path: string) => void,
): Promise<string[]> {
  const compiled = { ...format, schema: z.compile(format.schema) };
  const damage: string[] = [];
  await eachFile(trees, folder, (path, bytes) => {
    const reading = parseRecords(compiled, path, bytes);
    for (const message of reading.damage) damage.push(message);
    for (const record of reading.records) take(record, path);
  });
  return damage;
}

/** The last line for each key, in whatever order a journal's files are read. */
class LastLines<Value> {
  readonly #lines = new Map<string, { time: number; segment: number; value: Value }>();

  add(parts: (string | number)[], timestamp: string, path: string, value: Value): void {
    const key = parts.join(" ");
    const line = { time: Date.parse(timestamp), segment: Number(/\.(\d+)\.jsonl$/.exec(path)?.[1] ?? 1), value };
    const kept = this.#lines.get(key);
    if (!kept || (line.time - kept.time || line.segment - kept.segment) >= 0) this.#lines.set(key, line);
  }

  drain(): Value[] {
    const values = Array.from(this.#lines.values(), ({ value }) => value);
    this.#lines.clear();
    return values;
  }
}

function scopeIn(path: string): string {
  return path.split("/").at(-2) ?? "";
}

/** An outcome belongs to the review of its commit, or failing that to the last one before it that posted. */
function attribute(record: OutcomeRecord, scope: string, reviews: Run[] = []): Outcome {
  const { outcome, pull, title, severity, rule, url, lesson, head } = record;
  const recorded = Date.parse(record.time);
  const earlier = reviews.filter((run) => run.scope === scope && run.time <= recorded);
  const ofCommit = earlier.filter(({ commit }) => commit === head);
  const hasPosted = ({ posted }: Run): boolean => posted > 0;
  const run = ofCommit.find(hasPosted) ?? ofCommit[0] ?? earlier.findLast(hasPosted) ?? earlier.at(-1) ?? null;
  const incident =
    outcome === "rejected" || outcome === "missed" ? { pull, title, severity, url, lesson, recorded } : null;
  return { outcome, rule, scope, time: run?.time ?? recorded, run, incident };
}

async function findWaiting(trees: Tree[], promotions: Promotion[]): Promise<History["waiting"]> {
  const waiting: History["waiting"] = new Map();
  const undecided = promotions.filter(({ status }) => status === "pushed" || status === "open");
  if (undecided.length === 0) return waiting;
  await eachFile(trees, "lessons", (path, bytes) => {
    const words = new Set(bytes.toString().match(/[a-z\d]+(?:[._-][a-z\d]+)*/gi));
    const named = undecided.filter(({ entry, scope }) => words.has(entry) && path.endsWith(`-${scope}.md`));
    if (named.length > 0)
      waiting.set(
        path,
        named.map(({ entry }) => entry),
      );
  });
  return waiting;
}

function byTime(a: { time: number }, b: { time: number }): number {
  return a.time - b.time;
}
