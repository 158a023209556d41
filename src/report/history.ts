import type { Tree } from "../git/tree.ts";
import { type Format, parseRecords } from "../state/journal.ts";
import { METRICS, type RunMetrics } from "../state/metrics.ts";
import { OUTCOMES, type OutcomeRecord, PROMOTIONS, type PromotionRecord } from "../state/outcomes.ts";
import { CONFIGURATIONS, type Configuration } from "./configuration.ts";
import { eachFile, type Folder } from "./files.ts";
import { groupBy } from "./group.ts";
import { condense, type Run } from "./run.ts";

export interface Outcome
  extends Pick<OutcomeRecord, "outcome" | "pull" | "title" | "severity" | "rule" | "url" | "lesson"> {
  scope: string;
  /** When it was raised, so that it counts in the same period as its cost. */
  time: number;
  recorded: number;
  /** The review that raised it, or let it pass. */
  run: Run | null;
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
  const damage: string[] = [];
  const scan = <Record>(
    format: Format<Record>,
    folder: Folder,
    take: (record: Record, scope: string) => void,
  ): Promise<void> =>
    eachFile(trees, folder, (path, bytes) => {
      const reading = parseRecords(format, path, bytes);
      for (const message of reading.damage) damage.push(message);
      for (const record of reading.records) take(record, path.split("/").at(-2) ?? "");
    });

  const runsById = new Map<string, Run>();
  const latest = new Map<string, RunMetrics>();
  await scan(METRICS, "metrics", (metrics) => {
    const run = condense(metrics);
    runsById.set(metrics.run, run);
    keepLast(latest, `${run.scope} ${metrics.command} ${run.model === null}`, metrics);
  });
  const outcomes = new Map<string, OutcomeRecord & { scope: string }>();
  await scan(OUTCOMES, "pulls", (record, scope) =>
    keepLast(outcomes, `${scope} ${record.pull} ${record.id}`, { ...record, scope }),
  );
  const promotions = new Map<string, Promotion>();
  await scan(PROMOTIONS, "knowledge", (record, scope) =>
    keepLast(promotions, `${scope} ${record.entry}`, { ...record, scope }),
  );
  const configurations = new Map<string, Configuration>();
  await scan(CONFIGURATIONS, "configurations", (record) => configurations.set(record.scope, record));

  const runs = [...runsById.values()].sort(byTime);
  return {
    runs,
    outcomes: attribute(outcomes.values(), runs),
    promotions: [...promotions.values()].sort(byTimestamp),
    configurations: [...configurations.values()],
    latest: [...latest.values()].sort(byTimestamp),
    waiting: await findWaiting(trees, [...promotions.values()]),
    damage: [...new Set(damage)],
  };
}

function keepLast<Record extends { time: string }>(records: Map<string, Record>, key: string, record: Record): void {
  const kept = records.get(key);
  if (!kept || byTimestamp(kept, record) <= 0) records.set(key, record);
}

/** An outcome belongs to the first review of its commit, or failing that to the last review before it. */
function attribute(records: Iterable<OutcomeRecord & { scope: string }>, runs: Run[]): Outcome[] {
  const reviews = groupBy(
    runs.filter(({ isReview }) => isReview),
    ({ pull }) => pull,
  );
  const outcomes = Array.from(records, ({ outcome, pull, title, severity, rule, url, lesson, scope, head, time }) => {
    const recorded = Date.parse(time);
    const earlier = reviews.get(pull)?.filter((run) => run.scope === scope && run.time <= recorded) ?? [];
    const ofCommit = earlier.filter(({ commit }) => commit === head);
    const run =
      ofCommit.find(({ posted }) => posted > 0) ??
      ofCommit[0] ??
      earlier.findLast(({ posted }) => posted > 0) ??
      earlier.at(-1) ??
      null;
    return { outcome, pull, title, severity, rule, url, lesson, scope, time: run?.time ?? recorded, recorded, run };
  });
  return outcomes.sort(byTime);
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

function byTimestamp(a: { time: string }, b: { time: string }): number {
  return Date.parse(a.time) - Date.parse(b.time);
}
