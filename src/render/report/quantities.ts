import type { Rate } from "../../report/statistics.ts";

export const UNKNOWN = "n/a";

export function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** Only all is 100%, and only none is 0%. */
export function percent(rate: number | null): string {
  if (rate === null) return UNKNOWN;
  const tenths = rate > 0 && rate < 1 ? Math.min(Math.max(Math.round(rate * 1000), 1), 999) : rate * 1000;
  return `${tenths / 10}%`;
}

export function sampled({ rate, of }: Rate): string {
  return rate === null ? UNKNOWN : `${percent(rate)} of ${count(of)}`;
}

export function dollars(usd: number | null): string {
  if (usd === null) return UNKNOWN;
  const digits = usd > 0 && usd < 0.01 ? { maximumSignificantDigits: 2 } : {};
  return usd.toLocaleString("en-US", { style: "currency", currency: "USD", ...digits });
}

export function seconds(ms: number | null): string {
  if (ms === null) return UNKNOWN;
  return `${ms >= 10_000 ? count(Math.round(ms / 1000)) : Number((ms / 1000).toPrecision(2))} s`;
}
