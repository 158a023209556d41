import { groupBy } from "../common/collections.ts";
import type { Runner } from "../roles/runner.ts";
import type { Failure } from "../roles/task.ts";
import type { UnitRecord } from "../state/review-memory.ts";
import { batchUnits } from "./batches.ts";
import type { ReviewContext } from "./context.ts";
import type { Draft } from "./draft.ts";
import { type Reading, review } from "./reviewer.ts";
import { isStrike, MAX_STRIKES } from "./standing.ts";
import type { Unit } from "./units.ts";

/** The units, sorted by what earlier runs made of them. */
export interface Plan {
  /** By unit key. */
  reused: Map<string, UnitRecord>;
  abandoned: Map<string, Failure>;
  pending: Unit[];
}

export function planWork(units: Unit[], records: UnitRecord[], retry: boolean): Plan {
  const byKey = groupBy(records, ({ key }) => key);

  const plan: Plan = { reused: new Map(), abandoned: new Map(), pending: [] };
  for (const unit of units) {
    const attempts = byKey.get(unit.key) ?? [];
    const done = attempts.find(({ status }) => status === "reviewed");
    if (done) plan.reused.set(unit.key, done);
    else if (retry || attempts.length < MAX_STRIKES) plan.pending.push(unit);
    else plan.abandoned.set(unit.key, abandonment(attempts.at(-1)?.status === "refused"));
  }
  return plan;
}

function abandonment(wasRefused: boolean): Failure {
  const what = wasRefused ? "The model refused it twice" : "The model's answers were invalid in two runs";
  const message = `${what}. It is tried again when it changes, or on request.`;
  return { kind: wasRefused ? "refused" : "invalid", message };
}

export async function readAll(
  pending: Unit[],
  scanned: Draft[],
  runner: Runner,
  context: ReviewContext,
  progress: (message: string) => void,
): Promise<Reading[]> {
  let done = 0;
  const report = (): void => progress(`Reviewing: ${done} of ${pending.length} done`);
  if (pending.length > 0) report();
  const readings = batchUnits(pending).map(async (batch) => {
    const result = await review(batch, scanned, runner, context);
    done += batch.length;
    report();
    return result;
  });
  return (await Promise.all(readings)).flat();
}

/** What to remember of the units just read. An outage leaves no record, since it says nothing about the unit. */
export function recordUnits(readings: Reading[], idOf: (draft: Draft) => string | null): UnitRecord[] {
  const failures = new Map(readings.flatMap((reading) => [...reading.failures]));
  const records = new Map<string, UnitRecord>();
  for (const { units, overview, drafts } of readings) {
    for (const { key, file } of units) {
      const kind = failures.get(key)?.kind;
      if (kind && !isStrike(kind)) continue;
      const raised = drafts.filter(({ unit }) => unit === key).flatMap((draft) => idOf(draft) ?? []);
      const findings = [...(records.get(key)?.findings ?? []), ...raised];
      records.set(key, { key, path: file.path, status: kind ?? "reviewed", overview, findings });
    }
  }
  return [...records.values()];
}
