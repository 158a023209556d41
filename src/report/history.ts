import type { Tree } from "../git/tree.ts";
import { segmentOf } from "../state/journal.ts";
import { CANDIDATES } from "../state/learning.ts";
import { METRICS, type RunMetrics } from "../state/metrics.ts";
import { OUTCOMES, PROMOTIONS, type PromotionRecord } from "../state/outcomes.ts";
import { CONFIGURATIONS, type Configuration } from "./configuration.ts";
import { eachReading, FILES, scopeIn } from "./files.ts";
import { keepLast, type Line } from "./last-lines.ts";
import { attribute, condenseOutcome, type Outcome } from "./outcome.ts";
import { condenseRun, type Run, shared } from "./run.ts";
import { findWaiting, type Undecided } from "./waiting.ts";

export type Promotion = PromotionRecord & { scope: string };

/** All that the state knows. Runs, outcomes and promotions are oldest first. */
export interface History {
  runs: Run[];
  outcomes: Outcome[];
  promotions: Promotion[];
  configurations: Configuration[];
  /** In full, the last run of each configuration and command, and the last that asked a model. */
  latest: RunMetrics[];
  /** By lesson, the entries that it led to and that still wait for a decision. */
  waiting: Map<string, Undecided[]>;
  damage: string[];
}

type Part<Name extends keyof History> = Promise<Pick<History, Name | "damage">>;

/** A record that several trees hold counts once. */
export async function readHistory(trees: Tree[]): Promise<History> {
  // Side by side, so that git unpacks one folder while another is being parsed.
  const parts = await Promise.all([readRuns(trees), readOutcomes(trees), readLearning(trees), readOwners(trees)]);
  const [{ runs, latest }, { outcomes }, { promotions, waiting }, { configurations }] = parts;
  attribute(outcomes, runs);
  const damage = [...new Set(parts.flatMap((part) => part.damage))];
  return { runs, outcomes: outcomes.sort(byTime), promotions, configurations, latest, waiting, damage };
}

async function readRuns(trees: Tree[]): Part<"runs" | "latest"> {
  const runs = new Map<string, Run>();
  const latest = new Map<string, { time: number; metrics: RunMetrics }>();
  const names = new Map<string, string>();
  const damage = await eachReading(trees, FILES.metrics, METRICS, (records) => {
    for (const metrics of records) {
      const run = condenseRun(metrics, names);
      runs.set(metrics.run, run);
      const key = `${run.scope} ${metrics.command} ${run.model === null}`;
      if (run.time >= (latest.get(key)?.time ?? 0)) latest.set(key, { time: run.time, metrics });
    }
  });
  return {
    runs: [...runs.values()].sort(byTime),
    latest: [...latest.values()].sort(byTime).map(({ metrics }) => metrics),
    damage,
  };
}

async function readOutcomes(trees: Tree[]): Part<"outcomes"> {
  const outcomes = new Map<string, Outcome>();
  const names = new Map<string, string>();
  const damage = await eachReading(trees, FILES.outcomes, OUTCOMES, (records, path) => {
    const [scope, segment] = [shared(names, scopeIn(path)), segmentOf(OUTCOMES, path) ?? 1];
    for (const record of records) {
      // A template would keep its pieces in memory too.
      keepLast(outcomes, [scope, record.pull, record.id].join(" "), condenseOutcome(record, scope, segment, names));
    }
  });
  return { outcomes: [...outcomes.values()], damage };
}

async function readLearning(trees: Tree[]): Part<"promotions" | "waiting"> {
  const lines = new Map<string, Line & { promotion: Promotion }>();
  const undecided = new Map<string, Undecided>();
  const damage = await Promise.all([
    eachReading(trees, FILES.promotions, PROMOTIONS, (records, path) => {
      const [scope, segment] = [scopeIn(path), segmentOf(PROMOTIONS, path) ?? 1];
      for (const record of records) {
        const { entry, status, pull, time } = record;
        const line = { recorded: Date.parse(time), segment, promotion: { ...record, scope } };
        keepLast(lines, `${scope} ${entry}`, line);
        // A later proposal to edit the entry does not undo this one.
        if (status === "merged") keepLast(lines, `${scope} ${entry} ${pull ?? time}`, line);
      }
    }),
    eachReading(trees, FILES.candidates, CANDIDATES, (records, path) => {
      const scope = scopeIn(path);
      for (const { id, settled } of records) {
        if (!settled) undecided.set(`${scope} ${id}`, { scope, entry: id, isProposed: false });
      }
    }),
  ]);
  const promotions = [...new Set(lines.values())].sort((a, b) => a.recorded - b.recorded).map((line) => line.promotion);
  for (const { scope, entry, status } of promotions) {
    if (status === "pushed" || status === "open")
      undecided.set(`${scope} ${entry}`, { scope, entry, isProposed: true });
  }
  return { promotions, waiting: await findWaiting(trees, [...undecided.values()]), damage: damage.flat() };
}

async function readOwners(trees: Tree[]): Part<"configurations"> {
  const byScope = new Map<string, Configuration>();
  const damage = await eachReading(trees, FILES.configurations, CONFIGURATIONS, (records) => {
    for (const record of records) byScope.set(record.scope, record);
  });
  return { configurations: [...byScope.values()], damage };
}

function byTime(a: { time: number }, b: { time: number }): number {
  return a.time - b.time;
}
