import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderTree } from "../../src/git/folder-tree.ts";
import { readHistory } from "../../src/report/history.ts";
import { chanceOfDrop, rateOf } from "../../src/report/statistics.ts";
import { times } from "../support/times.js";
import { historyOf, reportOf } from "./kit.js";
import { daysAgo, jsonl, outcomesFile, role, runFile } from "./synthetic.js";

describe("figures", () => {
  test("add up runs and outcomes", async () => {
    const { totals } = await reportOf([
      ...times(20, (index) =>
        runFile(index + 1, {
          duration_ms: (index + 1) * 1000,
          roles: { reviewer: role({ questions: 2, valid: index < 4 ? 1 : 2 }) },
        }),
      ),
      runFile(21, { command: "refactor", cost_usd: 5, duration_ms: 900_000, roles: {} }),
      outcomesFile(
        1,
        ["fixed", "fixed", "fixed", "accepted", "rejected", "ignored", "missed"].map((outcome) => ({ outcome })),
      ),
    ]);
    expect(totals).toEqual({
      runs: 21,
      reviews: 20,
      findings: { posted: 20, acted_on: 4, rejected: 1, ignored: 1, missed: 1 },
      acceptance: { count: 4, of: 5, rate: 0.8 },
      validity: { count: 36, of: 40, rate: 0.9 },
      cost: { usd: 7, runs: 21, unpriced_runs: 0 },
      cost_per_acted_on: { usd: 0.5, findings: 4 },
      latency: { p50_ms: 10_000, p95_ms: 19_000, reviews: 20 },
    });
  });

  test("leave an unknown price out of both sides of the cost", async () => {
    const unpriced = [runFile(1, { cost_usd: null }), outcomesFile(1, [{}, {}, {}])];
    expect((await reportOf(unpriced)).totals).toMatchObject({ cost: { usd: null }, cost_per_acted_on: { usd: null } });
    const { totals } = await reportOf([...unpriced, runFile(2), outcomesFile(2, [{}])]);
    expect(totals).toMatchObject({
      cost: { usd: 0.1, unpriced_runs: 1 },
      cost_per_acted_on: { usd: 0.1, findings: 1 },
    });
  });

  test("do not count an outage as an invalid answer", async () => {
    const roles = { reviewer: role({ questions: 5, first_try_passes: 1, passes: 1 }) };
    const { totals } = await reportOf([runFile(1, { failures: ["unavailable"], roles })]);
    expect(totals.validity).toEqual({ count: 1, of: 1, rate: 1 });
  });

  test("keep a period with no runs, as unknown", async () => {
    const { series } = await reportOf([runFile(1, { time: daysAgo(2) }), runFile(2)]);
    expect(series.map(({ start, validity }) => [start, validity.rate])).toEqual([
      ["2026-12-18", 1],
      ["2026-12-19", null],
      ["2026-12-20", 1],
    ]);
  });

  test("rank entries by the evidence, and not by the bare rate", async () => {
    const cited = (rule, fixed, rejected) =>
      times(fixed + rejected, (index) => ({ rule, outcome: index < fixed ? "fixed" : "rejected" }));
    const outcomes = [
      ...cited("lucky", 1, 0),
      ...cited("proven", 40, 10),
      ...cited("unlucky", 0, 1),
      ...cited("noisy", 4, 20),
    ];
    const { knowledge } = await reportOf([outcomesFile(1, outcomes)]);
    expect(knowledge.most_useful.map(({ rule }) => rule)).toEqual(["proven", "lucky"]);
    expect(knowledge.least_useful.map(({ rule }) => rule)).toEqual(["noisy", "unlucky"]);
  });
});

describe("before and after", () => {
  const files = [
    runFile(1, { time: daysAgo(10), contract: "aaaa" }),
    runFile(2, { time: daysAgo(5), contract: "bbbb", pull: 1, roles: { reviewer: role({ model: "openai/other" }) } }),
    runFile(3, { time: daysAgo(1), contract: "cccc", scope: "docs", pull: 1 }),
    outcomesFile(1, [{ outcome: "rejected" }, { head: JSON.parse(runFile(2)[1]).commit }]),
  ];

  test("an outcome counts for the version that raised it", async () => {
    const { versions } = await reportOf(files);
    expect(versions.map(({ scope, contract, model, acceptance }) => [scope, contract, model, acceptance.rate])).toEqual(
      [
        ["default", "aaaa", "anthropic/large", 0],
        ["default", "bbbb", "openai/other", 1],
        ["docs", "cccc", "anthropic/large", null],
      ],
    );
  });

  test.each([
    [{ model: "other" }, 1, 1],
    [{ model: "anthropic/large" }, 2, 0],
    [{ contract: "aa" }, 1, 0],
    [{ scope: "docs" }, 1, null],
    [{ since: "2026-12-15" }, 2, 1],
    [{ until: "2026-12-15" }, 2, 0.5],
    [{ model: "ther" }, 0, null],
  ])("filter %o", async (filters, runs, rate) => {
    expect((await reportOf(files, filters)).totals).toMatchObject({ runs, acceptance: { rate } });
  });
});

describe("drops", () => {
  const week = (number, days, valid, questions, more) =>
    runFile(number, { time: daysAgo(days), roles: { reviewer: role({ questions, valid }) }, ...more });

  test("use Fisher's exact test", () => {
    // Fisher's lady tasting tea, with all four right and with three.
    expect(chanceOfDrop(rateOf(4, 4), rateOf(0, 4))).toBeCloseTo(1 / 70, 10);
    expect(chanceOfDrop(rateOf(3, 4), rateOf(1, 4))).toBeCloseTo(17 / 70, 10);
  });

  test.each([
    ["a clear fall", [190, 200], [35, 50], 1],
    ["a fall within noise", [190, 200], [44, 50], 0],
    ["too few samples", [190, 200], [2, 10], 0],
    ["a certain but tiny fall", [99_000, 100_000], [97_000, 100_000], 0],
    ["a rise", [100, 200], [50, 50], 0],
  ])("%s", async (_, before, recent, count) => {
    expect((await reportOf([week(1, 14, ...before), week(2, 1, ...recent)])).drops).toHaveLength(count);
  });

  test("compare longer spans in a quiet repository, even outside the period asked for", async () => {
    const judged = (pull, days, fixed, of) =>
      outcomesFile(
        pull,
        times(of, (index) => ({ time: daysAgo(days), outcome: index < fixed ? "fixed" : "rejected" })),
      );
    const { drops } = await reportOf([judged(1, 60, 38, 40), judged(2, 20, 6, 15), judged(3, 0, 4, 10)], {
      since: "2026-12-19",
    });
    expect(drops).toMatchObject([
      { measure: "acceptance", recent: { count: 10, of: 25, weeks: 4 }, before: { of: 40 } },
    ]);
  });

  test("do not compare one configuration with another", async () => {
    expect((await reportOf([week(1, 14, 200, 200), week(2, 1, 25, 50, { scope: "docs" })])).drops).toEqual([]);
  });
});

describe("reading", () => {
  test("counts a run once, across sources and batches", async () => {
    const runs = times(234, (index) => runFile(index));
    expect((await historyOf(runs, runs.slice(0, 5))).runs).toHaveLength(234);
  });

  test("takes the last line for an outcome, across a journal's files", async () => {
    const [path, text] = outcomesFile(1, [{ outcome: "rejected" }]);
    const { outcomes } = await historyOf([[path.replace(".jsonl", ".2.jsonl"), text], outcomesFile(1, [{}])]);
    expect(outcomes).toMatchObject([{ outcome: "rejected" }]);
  });

  test("names damaged lines and goes on", async () => {
    const [path, text] = runFile(1);
    const report = await reportOf([[path, `{"v":1,"run":\n${text}{"v":1}\n`]]);
    expect(report.totals.runs).toBe(1);
    expect(report.damage).toEqual([1, 3].map((line) => `${path}:${line} is damaged, and was skipped.`));
  });

  test("refuses a newer format", async () => {
    await expect(historyOf([["metrics/a.jsonl", jsonl({ v: 2 })]])).rejects.toThrow(/version 2.*upgrade Precedent/);
  });

  test("reads version 1 of a configuration", async () => {
    const history = await readHistory([folderTree(join(import.meta.dirname, "../fixtures/state/report-v1"))]);
    expect(history.configurations).toEqual([{ scope: "default", owners: ["@acme/platform"] }]);
  });
});
