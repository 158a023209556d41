import { groupBy } from "../common/collections.ts";
import type { OutcomeRecord } from "../state/outcomes.ts";
import type { Line } from "./last-lines.ts";
import { type Run, shared } from "./run.ts";

/** The little that a report needs of an outcome. */
export interface Outcome extends Line, Pick<OutcomeRecord, "outcome" | "rule" | "pull" | "head"> {
  scope: string;
  /** When it was raised, so that it counts in the same period as its cost. */
  time: number;
  /** The review that raised it, or let it pass. */
  run: Run | null;
  /** Kept only for a false finding or a miss. */
  incident: Pick<OutcomeRecord, "title" | "severity" | "url" | "lesson"> | null;
}

/** Its `time` and `run` are settled by `attribute`, once every run has been read. */
export function condenseOutcome(
  { outcome, pull, head, rule, time, title, severity, url, lesson }: OutcomeRecord,
  scope: string,
  segment: number,
  names: Map<string, string>,
): Outcome {
  const recorded = Date.parse(time);
  return {
    outcome,
    rule: rule && shared(names, rule),
    pull,
    head,
    scope,
    recorded,
    segment,
    time: recorded,
    run: null,
    incident: outcome === "rejected" || outcome === "missed" ? { title, severity, url, lesson } : null,
  };
}

/** Gives each outcome to the review of its commit, or failing that to the last one before it that posted. */
export function attribute(outcomes: Outcome[], runs: Run[]): void {
  const reviews = groupBy(
    runs.filter(({ isReview }) => isReview),
    ({ pull }) => pull,
  );
  for (const outcome of outcomes) {
    const { pull, scope, recorded, head } = outcome;
    const earlier = reviews.get(pull)?.filter((run) => run.scope === scope && run.time <= recorded) ?? [];
    const ofCommit = earlier.filter(({ commit }) => commit === head);
    outcome.run = ofCommit.find(hasPosted) ?? ofCommit[0] ?? earlier.findLast(hasPosted) ?? earlier.at(-1) ?? null;
    outcome.time = outcome.run?.time ?? recorded;
  }
}

function hasPosted({ posted }: Run): boolean {
  return posted > 0;
}
