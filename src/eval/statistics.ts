import type { Estimate } from "./result.ts";

const RESAMPLES = 5000;

/** Interpolates between the two nearest values, so that the 0.5 quantile is the usual median. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(place));
  return below + (above - below) * (place % 1);
}

/** A statistic with its 95% percentile interval. A resample on which it is undefined (NaN) is left out. */
export function bootstrap<Item>(items: Item[], statistic: (sample: Item[]) => number, seed: number): Estimate {
  const value = statistic(items);
  if (Number.isNaN(value)) return null;
  const random = seededRandom(seed);
  const resample = (): Item[] => items.map(() => items[Math.floor(random() * items.length)] as Item);
  const values = Array.from({ length: RESAMPLES }, () => statistic(resample())).filter((each) => !Number.isNaN(each));
  return { value, low: quantile(values, 0.025), high: quantile(values, 0.975) };
}

/** A 32-bit linear congruential generator. Only its high bits pick an item, and those are sound. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}
