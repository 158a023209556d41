export interface Rate {
  count: number;
  of: number;
  /** Null without a sample. */
  rate: number | null;
}

export function rateOf(count: number, of: number): Rate {
  return { count, of, rate: of > 0 ? count / of : null };
}

/** By nearest rank, so that it is a value that was seen. */
export function percentile(sorted: ArrayLike<number>, share: number): number | null {
  return sorted[Math.ceil(share * sorted.length) - 1] ?? null;
}

/** The low end of Wilson's 95% interval, which ranks 40 of 50 above 1 of 1. */
export function lowerBound(count: number, of: number): number {
  const z = 1.96;
  return (count + z ** 2 / 2 - z * Math.sqrt((count * (of - count)) / of + z ** 2 / 4)) / (of + z ** 2);
}

/** Fisher's exact test, one-sided: the chance of so few recent successes, had the rate not changed. */
export function chanceOfDrop(before: Rate, recent: Rate): number {
  const [total, successes] = [before.of + recent.of, before.count + recent.count];
  const logFactorials = new Float64Array(total + 1);
  for (let n = 2; n <= total; n++) logFactorials[n] = (logFactorials[n - 1] ?? 0) + Math.log(n);
  const logChoose = (n: number, k: number): number =>
    (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0);

  let chance = 0;
  for (let k = Math.max(0, successes - before.of); k <= recent.count; k++) {
    chance += Math.exp(logChoose(recent.of, k) + logChoose(before.of, successes - k) - logChoose(total, successes));
  }
  return Math.min(chance, 1);
}
