import { DAY, dateOf } from "../common/time.ts";
import { startOf } from "./calendar.ts";
import { figuresOf } from "./figures.ts";
import { between, type Selection } from "./selection.ts";
import { chanceOfDrop, type Rate } from "./statistics.ts";

export interface Drop {
  measure: "validity" | "acceptance";
  scope: string;
  /** The last day of the recent weeks. */
  until: string;
  recent: Rate & { weeks: number };
  before: Rate & { weeks: number };
  p_value: number;
}

/** Recent weeks, and the weeks before them. A quiet repository needs the longer pair to have enough samples. */
const WINDOWS = [
  [1, 4],
  [4, 12],
] as const;
const MIN_SAMPLES = 20;
const MAX_P_VALUE = 0.01;
/** With enough samples any difference is significant, and this much is also worth a look. */
const MIN_FALL = 0.05;

/** The clear drops in one configuration's runs, in the weeks that end with the day of `last`. */
export function findDrops(scope: string, selection: Selection, last: number): Drop[] {
  const end = startOf("day", last) + DAY;
  const windows = WINDOWS.map(([recentWeeks, earlierWeeks]) => {
    const start = end - recentWeeks * 7 * DAY;
    const recent = figuresOf(between(selection, start, end));
    const before = figuresOf(between(selection, start - earlierWeeks * 7 * DAY, start));
    return { recentWeeks, earlierWeeks, recent, before };
  });

  return (["acceptance", "validity"] as const).flatMap((measure) => {
    const sampled = windows
      .map(({ recent, recentWeeks, before, earlierWeeks }) => ({
        recent: { ...recent[measure], weeks: recentWeeks },
        before: { ...before[measure], weeks: earlierWeeks },
      }))
      .find(({ recent, before }) => Math.min(recent.of, before.of) >= MIN_SAMPLES);
    if (!sampled || (sampled.before.rate ?? 0) - (sampled.recent.rate ?? 0) < MIN_FALL) return [];
    const p_value = chanceOfDrop(sampled.before, sampled.recent);
    return p_value < MAX_P_VALUE ? [{ measure, scope, until: dateOf(last), ...sampled, p_value }] : [];
  });
}
