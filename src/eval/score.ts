import { sum, sumOf } from "../common/collections.ts";
import type { Comparison, Counts, Measure, RoleUsage, Trial, VariantResult } from "./result.ts";
import { bootstrap, quantile } from "./statistics.ts";

/** With fewer, even winning every case happens by chance more than once in twenty times. */
const FEWEST_PAIRS = 6;

const MEASURES: Record<Measure, (counts: Counts) => number> = {
  precision: ({ matched, findings }) => matched / findings,
  recall: ({ matched, expected }) => matched / expected,
  f1: ({ matched, findings, expected }) => (2 * matched) / (findings + expected),
  wrong_repeated: ({ repeated, wrong }) => repeated / wrong,
};

/** Validity counts every trial, since invalid answers are what makes one fail. All else is of the scored trials. */
export function scoreVariant(name: string, trials: Trial[], seed: number): VariantResult {
  const scored = trials.filter(({ failure }) => !failure);
  const perCase = scored.map(countsOf);
  const counts = pool(perCase);
  const latencies = scored.map(({ latency_ms }) => latency_ms);
  const tokens = spent(scored, "input_tokens", "output_tokens");
  const costs = spent(scored, "cost_usd");
  return {
    name,
    scored: scored.length,
    failed: trials.length - scored.length,
    counts,
    scores: byMeasure((measure) => bootstrap(perCase, (sample) => measure(pool(sample)), seed)),
    validity: validityOf(trials.flatMap(({ roles }) => Object.values(roles))),
    latency_ms: scored.length > 0 ? { p50: quantile(latencies, 0.5), p95: quantile(latencies, 0.95) } : null,
    tokens: tokens && { median: quantile(tokens, 0.5), mean: sum(tokens) / tokens.length },
    cost_usd: costs && { total: sum(costs), per_valid_finding: counts.matched ? sum(costs) / counts.matched : null },
    cases: trials,
  };
}

/** Resamples the cases in pairs, so that how hard a case is cancels out. */
export function compareVariants(variant: VariantResult, baseline: VariantResult, seed: number): Comparison {
  const pairs = variant.cases.flatMap((trial) => {
    const other = baseline.cases.find(({ id }) => id === trial.id);
    return other && !other.failure && !trial.failure ? [{ ours: countsOf(trial), theirs: countsOf(other) }] : [];
  });
  const differences = byMeasure((measure) => {
    const lead = (sample: typeof pairs): number =>
      measure(pool(sample.map(({ ours }) => ours))) - measure(pool(sample.map(({ theirs }) => theirs)));
    const found = bootstrap(pairs, lead, seed);
    return found && { ...found, within_noise: pairs.length < FEWEST_PAIRS || (found.low <= 0 && found.high >= 0) };
  });
  return { variant: variant.name, baseline: baseline.name, cases: pairs.length, differences };
}

function byMeasure<Value>(estimate: (measure: (counts: Counts) => number) => Value): Record<Measure, Value> {
  const entries = Object.entries(MEASURES).map(([name, measure]) => [name, estimate(measure)]);
  return Object.fromEntries(entries);
}

function countsOf({ findings, expected, wrong, matches }: Trial): Counts {
  const matched = matches.filter(({ list }) => list === "expected").length;
  const repeated = matches.length - matched;
  return { findings: findings.length, expected: expected.length, matched, wrong: wrong.length, repeated };
}

function pool(cases: Counts[]): Counts {
  const total = { findings: 0, expected: 0, matched: 0, wrong: 0, repeated: 0 };
  for (const counts of cases) {
    total.findings += counts.findings;
    total.expected += counts.expected;
    total.matched += counts.matched;
    total.wrong += counts.wrong;
    total.repeated += counts.repeated;
  }
  return total;
}

/** What each trial spent, or null when any part of that is unknown. */
function spent(trials: Trial[], ...fields: ("input_tokens" | "output_tokens" | "cost_usd")[]): number[] | null {
  const amounts = trials.map(({ roles }) =>
    sum(Object.values(roles).flatMap((role) => fields.map((field) => role[field] ?? Number.NaN))),
  );
  return amounts.length === 0 || amounts.some(Number.isNaN) ? null : amounts;
}

function validityOf(roles: RoleUsage[]): VariantResult["validity"] {
  const total = (count: (role: RoleUsage) => number): number => sumOf(roles, count);
  return {
    questions: total((role) => role.questions),
    first_try: total((role) => role.first_try_passes),
    after_repair: total((role) => role.passes),
    invalid: {
      syntax: total(({ invalid }) => invalid.syntax),
      schema: total(({ invalid }) => invalid.schema),
      meaning: total(({ invalid }) => invalid.meaning),
    },
  };
}
