import { DAY } from "../common/time.ts";

export type Interval = "day" | "week" | "month";

/** More would not fit a chart. Totals still cover everything. */
const MAX_PERIODS = 120;

export function intervalFor(span: number): Interval {
  return span <= 28 * DAY ? "day" : span <= 370 * DAY ? "week" : "month";
}

/** In UTC. A week starts on Monday, and 1970 began on a Thursday. */
export function startOf(interval: Interval, time: number): number {
  const day = Math.floor(time / DAY);
  if (interval === "day") return day * DAY;
  return (interval === "week" ? day - ((day + 3) % 7) : day - new Date(time).getUTCDate() + 1) * DAY;
}

/** The start of every period from the first time to the last, with or without runs. */
export function periodsBetween(interval: Interval, first: number, last: number): number[] {
  const starts = [startOf(interval, last)];
  while ((starts[0] ?? 0) > first && starts.length < MAX_PERIODS)
    starts.unshift(startOf(interval, (starts[0] ?? 0) - 1));
  return starts;
}
