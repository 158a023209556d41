import { expect, test } from "vitest";
import { reportOf } from "./kit.js";
import { DAY, daysAgo, END, jsonl, outcomesFile, runFile } from "./synthetic.js";

const LESSON = "lessons/000/1-default.md";
const statusesOf = async (...args) => (await reportOf(...args)).incidents.map(({ status }) => status);
const failing = (number, days, failure) => runFile(number, { time: daysAgo(days), failures: [failure] });

test("each class has a severity, an owner and a lesson", async () => {
  const { incidents } = await reportOf([
    runFile(1, { failures: ["quota", "truncated", "budget"], guardrails: { redact: 3, block: 1, escalate: 0 } }),
    outcomesFile(1, [
      { outcome: "rejected", severity: "error", lesson: LESSON },
      { outcome: "missed", severity: null, lesson: LESSON },
      {},
    ]),
    ["configurations/default.jsonl", jsonl({ scope: "default", owners: ["@ann"] })],
  ]);
  expect(incidents.map((each) => [each.class, each.severity, ...each.owners, each.lesson])).toEqual([
    ["outage", "high", "@ann", "incidents/default/quota.md"],
    ["guardrail", "medium", "@ann", "incidents/default/block.md"],
    ["invalid output", "low", "@ann", "incidents/default/truncated.md"],
    ["false finding", "high", "@ann", LESSON],
    ["miss", "medium", "@ann", LESSON],
  ]);
});

test.each([
  [null, "open", "open"],
  [LESSON, "open", "open"],
  [LESSON, "pushed", "open"],
  [LESSON, "merged", "closed"],
  [LESSON, "closed", "closed"],
])("a false finding with the lesson %s and its proposal %s is %s", async (lesson, status, expected) => {
  const proposal = (entry, status) => ({ entry, time: daysAgo(0), status, pull: 2 });
  const files = [
    outcomesFile(1, [{ outcome: "rejected", lesson }]),
    [LESSON, "Proposes `allow-any-in-tests`."],
    [
      "knowledge/default/promotions.jsonl",
      jsonl(proposal("allow-any-in-tests", status), proposal("allow-any", "open")),
    ],
  ];
  expect(await statusesOf(files)).toEqual([expected]);
});

test.each([
  ["queued", null, [], "open"],
  ["declined", "declined", [], "closed"],
  ["that failed its backtest", "failed", [], "closed"],
  ["for a later edit of the merged entry", null, [{ time: daysAgo(1), status: "merged", pull: 2 }], "closed"],
])("a false finding whose lesson has a candidate %s", async (_, status, steps, expected) => {
  const id = "allow-any-in-tests";
  const settled = status && { on: "", status, note: "", url: null };
  const candidate = { entry: {}, basis: null, evidence: [], backtest: null };
  const files = [
    outcomesFile(1, [{ outcome: "rejected", lesson: LESSON, time: daysAgo(2) }]),
    [LESSON, `Its tests led to \`${id}\`.`],
    [
      "knowledge/default/candidates.jsonl",
      jsonl({ id, ...candidate, settled }, { id: "tests", ...candidate, settled: null }),
    ],
    ["knowledge/docs/candidates.jsonl", jsonl({ id, ...candidate, settled: null })],
    ["knowledge/default/promotions.jsonl", jsonl(...steps.map((step) => ({ entry: id, ...step })))],
  ];
  expect(await statusesOf(files)).toEqual([expected]);
});

test("an outage is one incident, until a run gets answers", async () => {
  const outage = [
    failing(1, 31, "unavailable"),
    failing(2, 30, "unavailable"),
    runFile(3, { time: daysAgo(9), roles: {} }),
  ];
  expect((await reportOf(outage)).incidents).toMatchObject([{ status: "open", runs: 2, pulls: [1, 2] }]);
  expect(await statusesOf([...outage, runFile(4)])).toEqual(["closed"]);
});

test("invalid output closes after a quiet week, and opens anew", async () => {
  const files = [failing(1, 20, "invalid"), failing(2, 1, "invalid"), runFile(3)];
  expect(await statusesOf(files)).toEqual(["open", "closed"]);
  expect(await statusesOf(files, {}, END + 7 * DAY)).toEqual(["closed", "closed"]);
});
