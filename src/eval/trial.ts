import { sum } from "../common/collections.ts";
import { describeError } from "../common/errors.ts";
import type { Change } from "../diff/change.ts";
import type { Wait } from "./answer-cache.ts";
import type { Case } from "./cases.ts";
import { judge } from "./judge.ts";
import type { Attempt, Trial } from "./result.ts";
import type { Bench } from "./reviewers.ts";

/** A workbench for one review, whose meter and waits start at nothing. */
export interface Station {
  bench: Bench;
  waits: Wait[];
}

export interface Contestant {
  open(change: Change): Promise<Station>;
  review(change: Change, bench: Bench): Promise<Attempt>;
}

/** Reviews a case and has the review judged. Whatever goes wrong becomes the trial's failure, so the others go on. */
export async function runTrial(
  { id, expected, wrong }: Case,
  reading: Promise<Change>,
  contestant: Contestant,
  openJudge: () => Promise<Bench>,
): Promise<Trial> {
  let trial: Trial = {
    id,
    failure: null,
    expected,
    wrong,
    findings: [],
    dropped: [],
    matches: [],
    roles: {},
    latency_ms: 0,
  };
  let stage: NonNullable<Trial["failure"]>["stage"] = "change";
  const failed = (message: string): Trial => ({ ...trial, failure: { stage, message } });
  try {
    const change = await reading;
    stage = "review";
    const { bench, waits } = await contestant.open(change);
    const { failure, ...found } = await contestant.review(change, bench);
    const roles = Object.entries(bench.runner.meter.roles).map(([name, { latency_ms: _, ...usage }]) => [name, usage]);
    trial = { ...trial, ...found, roles: Object.fromEntries(roles), latency_ms: latencyOf(waits) };
    if (failure) return failed(failure);

    stage = "judge";
    const judged = await judge(trial.findings, trial, await openJudge());
    return judged.failure ? failed(judged.failure) : { ...trial, matches: judged.matches };
  } catch (error) {
    return failed(describeError(error));
  }
}

/** A role's conversations run side by side, and the roles in turn. Unlike the clock, this holds for cached answers. */
function latencyOf(waits: Wait[]): number {
  const slowest = new Map<string, number>();
  for (const { role, ms } of waits) slowest.set(role, Math.max(ms, slowest.get(role) ?? 0));
  return sum([...slowest.values()]);
}
