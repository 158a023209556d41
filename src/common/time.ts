export const DAY = 86_400_000;

/** The day in UTC, such as 2026-11-01. */
export function dateOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
