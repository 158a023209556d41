import { DAY } from "../common/time.ts";
import type { Outcome } from "./outcome.ts";
import type { Run } from "./run.ts";

export interface Filters {
  /** Dates in UTC. Both days are included. */
  since?: string;
  until?: string;
  /** With or without its provider. */
  model?: string;
  /** A contract's version, or the start of one. */
  contract?: string;
  scope?: string;
}

/** Runs, and the outcomes of what they raised, oldest first. */
export interface Selection {
  runs: Run[];
  outcomes: Outcome[];
}

/** The first moment in the period, and the first after it. */
export function boundsOf({ since, until }: Filters): [from: number, to: number] {
  return [
    since ? Date.parse(since) : Number.NEGATIVE_INFINITY,
    until ? Date.parse(until) + DAY : Number.POSITIVE_INFINITY,
  ];
}

export function between({ runs, outcomes }: Selection, from: number, to: number): Selection {
  const within = <Item extends { time: number }>(items: Item[]): Item[] =>
    items.slice(countBefore(items, from), countBefore(items, to));
  return { runs: within(runs), outcomes: within(outcomes) };
}

function countBefore(oldestFirst: { time: number }[], limit: number): number {
  let [low, high] = [0, oldestFirst.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((oldestFirst[middle]?.time ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Applies every filter but the period. */
export function matching({ runs, outcomes }: Selection, { model, contract, scope }: Filters): Selection {
  if (!model && !contract && !scope) return { runs, outcomes };
  const matches = (its: string, run: Run | null): boolean =>
    (!scope || its === scope) &&
    (!model || `/${run?.model}`.endsWith(`/${model}`)) &&
    (!contract || run?.contract.startsWith(contract) === true);
  return {
    runs: runs.filter((run) => matches(run.scope, run)),
    outcomes: outcomes.filter((outcome) => matches(outcome.scope, outcome.run)),
  };
}

/** The first and last times in it. Null when it is empty. */
export function spanOf({ runs, outcomes }: Selection): { first: number; last: number } | null {
  const times = [runs[0], runs.at(-1), outcomes[0], outcomes.at(-1)].flatMap((each) => each?.time ?? []);
  return times.length > 0 ? { first: Math.min(...times), last: Math.max(...times) } : null;
}
