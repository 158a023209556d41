import { groupBy } from "../common/collections.ts";
import { DAY, dateOf } from "../common/time.ts";
import { type Interval, intervalFor, periodsBetween } from "./calendar.ts";
import { type Drop, findDrops } from "./drops.ts";
import { type Figures, figuresOf } from "./figures.ts";
import type { History, Promotion } from "./history.ts";
import { findIncidents, type Incident } from "./incidents.ts";
import type { Outcome } from "./outcome.ts";
import type { Run } from "./run.ts";
import { between, boundsOf, type Filters, matching, type Selection, spanOf } from "./selection.ts";
import { lowerBound, type Rate } from "./statistics.ts";

/** The reviews made with one contract and one model. */
export interface Version extends Figures {
  scope: string;
  contract: string;
  model: string | null;
  from: string;
  to: string;
}

export interface EntryFigures {
  scope: string;
  /** A KB id, or a principle's number. */
  rule: string;
  acceptance: Rate;
}

/** As `--format json` prints it. Fields are only ever added. */
export interface Report {
  version: 1;
  filters: Filters;
  /** Null when nothing is recorded. */
  period: { from: string; to: string; interval: Interval } | null;
  scopes: string[];
  drops: Drop[];
  totals: Figures;
  series: (Figures & { start: string })[];
  versions: Version[];
  knowledge: {
    /** For each configuration, the size on the first and last days, and on each day that it changed. */
    sizes: { scope: string; date: string; entries: number }[];
    promotions: Promotion[];
    most_useful: EntryFigures[];
    least_useful: EntryFigures[];
  };
  incidents: Incident[];
  damage: string[];
}

const RANKED_ENTRIES = 5;

/** `now` only decides which incidents are still open, so the same history gives the same report. */
export function buildReport(history: History, filters: Filters, now: number): Report {
  const [from, to] = boundsOf(filters);
  const selection = between(matching(history, filters), from, to);
  const reviews = selection.runs.filter(({ isReview }) => isReview);
  const span = spanOf(selection);
  const interval = intervalFor(span ? span.last - span.first : 0);
  const scopes = scopesOf(selection);
  const isShown = ({ status, scope, time }: Promotion): boolean =>
    status === "merged" && scopes.includes(scope) && from <= Date.parse(time) && Date.parse(time) < to;
  return {
    version: 1,
    filters,
    period: span && { from: dateOf(span.first), to: dateOf(span.last), interval },
    scopes,
    // The weeks before may lie outside the period.
    drops: span ? scopes.flatMap((scope) => findDrops(scope, matching(history, { ...filters, scope }), span.last)) : [],
    totals: figuresOf(selection),
    series: span ? seriesOf(selection, periodsBetween(interval, span.first, span.last)) : [],
    versions: versionsOf(reviews, selection.outcomes),
    knowledge: {
      sizes: sizesOf(reviews),
      promotions: history.promotions.filter(isShown),
      ...rankEntries(selection.outcomes),
    },
    incidents: findIncidents(selection, history, Math.min(now, to)),
    damage: history.damage,
  };
}

function scopesOf({ runs, outcomes }: Selection): string[] {
  const scopes = new Set<string>();
  for (const records of [runs, outcomes]) for (const { scope } of records) scopes.add(scope);
  return [...scopes].sort();
}

function seriesOf(selection: Selection, starts: number[]): Report["series"] {
  return starts.map((start, index) => ({
    start: dateOf(start),
    ...figuresOf(between(selection, start, starts[index + 1] ?? Number.POSITIVE_INFINITY)),
  }));
}

/** In the order that they were first used. */
function versionsOf(reviews: Run[], outcomes: Outcome[]): Version[] {
  const raisedBy = groupBy(outcomes, ({ run }) => run?.setup);
  return [...groupBy(reviews, ({ setup }) => setup)].map(([key, runs]) => {
    const { scope, contract, model, time } = runs[0];
    const dates = { from: dateOf(time), to: dateOf(runs.at(-1)?.time ?? time) };
    return { scope, contract, model, ...dates, ...figuresOf({ runs, outcomes: raisedBy.get(key) ?? [] }) };
  });
}

function sizesOf(runs: Run[]): Report["knowledge"]["sizes"] {
  return [...groupBy(runs, ({ scope }) => scope)].flatMap(([scope, its]) => {
    // An older branch has an older KB, and a run reads only the instruction files near its change.
    const days = [...groupBy(its, ({ time }) => Math.floor(time / DAY))].map(([day, ofDay]) => ({
      scope,
      date: dateOf(day * DAY),
      entries: ofDay.reduce((most, { entries }) => Math.max(most, entries), 0),
    }));
    return days.filter(({ entries }, index) => index === days.length - 1 || entries !== days[index - 1]?.entries);
  });
}

function rankEntries(outcomes: Outcome[]): Pick<Report["knowledge"], "most_useful" | "least_useful"> {
  const cited = groupBy(
    outcomes.filter(({ rule }) => rule !== null),
    ({ rule }) => rule,
  );
  const entries = [...cited.values()]
    .flatMap((all) => [...groupBy(all, ({ scope }) => scope).values()])
    .map((its) => ({
      scope: its[0].scope,
      rule: its[0].rule ?? "",
      acceptance: figuresOf({ runs: [], outcomes: its }).acceptance,
    }));
  const top = (some: EntryFigures[], hits: (rate: Rate) => number): EntryFigures[] => {
    const score = ({ acceptance }: EntryFigures): number => lowerBound(hits(acceptance), acceptance.of);
    return some.sort((a, b) => score(b) - score(a)).slice(0, RANKED_ENTRIES);
  };
  const judged = entries.filter(({ acceptance }) => acceptance.of > 0);
  const isUseful = ({ acceptance }: EntryFigures): boolean => acceptance.count * 2 > acceptance.of;
  const most_useful = top(judged.filter(isUseful), ({ count }) => count);
  const rejected = judged.filter(
    (entry) => entry.acceptance.count < entry.acceptance.of && !most_useful.includes(entry),
  );
  return { most_useful, least_useful: top(rejected, ({ count, of }) => of - count) };
}
