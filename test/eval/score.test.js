import { expect, test } from "vitest";
import { sum } from "../../src/common/collections.ts";
import { compareVariants, scoreVariant } from "../../src/eval/score.ts";
import { bootstrap, quantile } from "../../src/eval/statistics.ts";
import { times } from "../support/times.js";

function trial(id, { findings = 1, expected = 1, matched = 0, wrong = 0, repeated = 0, role, ...more } = {}) {
  const invalid = { syntax: 0, schema: 0, meaning: 0 };
  const usage = { questions: 1, first_try_passes: 1, passes: 1, invalid, input_tokens: 90, output_tokens: 10 };
  return {
    id,
    failure: null,
    findings: times(findings),
    expected: times(expected),
    wrong: times(wrong),
    matches: [...times(matched, () => ({ list: "expected" })), ...times(repeated, () => ({ list: "wrong" }))],
    roles: { reviewer: { ...usage, cost_usd: 1, ...role } },
    latency_ms: 1000,
    ...more,
  };
}

const FAILED = { failure: { stage: "review", message: "No answer." } };
const compare = (ours, theirs) => compareVariants(scoreVariant("b", ours, 1), scoreVariant("a", theirs, 1), 1);

test("quantiles interpolate", () => {
  expect(quantile([40, 10, 30, 20], 0.5)).toBe(25);
  expect(quantile([0, 100], 0.95)).toBe(95);
  expect(quantile([7], 0.95)).toBe(7);
});

test("the interval of 50 in 100 is the binomial's, 40 to 60", () => {
  const { value, low, high } = bootstrap(
    times(100, (index) => index % 2),
    sum,
    1,
  );
  expect(value).toBe(50);
  expect(Math.abs(low - 40)).toBeLessThanOrEqual(1);
  expect(Math.abs(high - 60)).toBeLessThanOrEqual(1);
});

test("the seed decides the interval", () => {
  const items = times(20, Math.sqrt);
  expect(bootstrap(items, sum, 1)).toEqual(bootstrap(items, sum, 1));
  expect(bootstrap(items, sum, 1)).not.toEqual(bootstrap(items, sum, 2));
});

test("scores pool the counts, and a failed case counts towards validity alone", () => {
  const invalid = { syntax: 2, schema: 0, meaning: 1 };
  const result = scoreVariant(
    "a",
    [
      trial("1", { findings: 4, expected: 2, matched: 2, wrong: 2, repeated: 1, role: { first_try_passes: 0 } }),
      trial("2", { findings: 1, expected: 3, matched: 1, wrong: 2, latency_ms: 2000 }),
      trial("3", { findings: 0, expected: 5, role: { input_tokens: 690, cost_usd: 4 }, latency_ms: 3000 }),
      trial("4", { findings: 9, ...FAILED, role: { first_try_passes: 0, passes: 0, invalid } }),
    ],
    1,
  );
  expect(result).toMatchObject({
    scored: 3,
    failed: 1,
    scores: {
      precision: { value: 3 / 5, low: 1 / 2, high: 1 },
      recall: { value: 3 / 10, low: 0, high: 1 },
      f1: { value: 6 / 15 },
      wrong_repeated: { value: 1 / 4 },
    },
    validity: { questions: 4, first_try: 2, after_repair: 3, invalid },
    latency_ms: { p50: 2000, p95: 2900 },
    tokens: { median: 100, mean: 300 },
    cost_usd: { total: 6, per_valid_finding: 2 },
  });
});

test("what is unknown or undefined is null, never zero", () => {
  const result = scoreVariant("a", [trial("1", { findings: 0, role: { input_tokens: null, cost_usd: null } })], 1);
  expect(result).toMatchObject({ scores: { precision: null, f1: { value: 0 } }, tokens: null, cost_usd: null });
});

test("pairing finds a steady gain that the separate intervals hide", () => {
  const run = (gain) => times(10, (index) => trial(`${index}`, { findings: 10, expected: 10, matched: index + gain }));
  expect(scoreVariant("b", run(1), 1).scores.f1.low).toBeLessThan(scoreVariant("a", run(0), 1).scores.f1.high);
  const tenPoints = expect.closeTo(0.1);
  expect(compare(run(1), run(0)).differences.f1).toEqual({
    value: tenPoints,
    low: tenPoints,
    high: tenPoints,
    within_noise: false,
  });
});

test("six wins to four is within noise", () => {
  const run = (wins) => times(10, (index) => trial(`${index}`, { matched: Number(wins(index)) }));
  const { f1 } = compare(
    run((index) => index < 6),
    run((index) => index >= 6),
  ).differences;
  expect(f1).toMatchObject({ value: expect.closeTo(0.2), within_noise: true });
});

test("a case that either variant failed leaves the pairs, and five pairs prove nothing", () => {
  const ours = times(6, (index) => trial(`${index}`, { matched: 1 }));
  const theirs = times(6, (index) => trial(`${index}`, index === 0 ? FAILED : {}));
  expect(compare(ours, theirs)).toMatchObject({ cases: 5, differences: { f1: { value: 1, within_noise: true } } });
});
