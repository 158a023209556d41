import { describe, expect, test } from "vitest";
import { contract, reviewOnce, startReviewing } from "../support/pipeline.js";
import { BUGGY_CART, findingOn, flagging, reviewed } from "../support/reviewing.js";
import { times } from "../support/times.js";

const LOOP = { path: "src/cart.ts", line: 3, sign: "+", text: "  for (let i = 0; i <= items.length; i++) {" };
const SUM = { path: "src/cart.ts", line: 4, sign: "+", text: "    sum += items[i].price;" };
const good = findingOn(LOOP);
const inTurn = (...answers) => {
  let asked = 0;
  return () => answers[Math.min(asked++, answers.length - 1)];
};

describe("an invalid answer goes back once with its exact error", () => {
  test.each([
    ["syntax", { text: "Looks good to me" }, "answer: is not one JSON value"],
    ["schema", reviewed({ ...good, start_line: "3" }), "findings[0].start_line: must be integer, not string"],
    ["schema", reviewed({ ...good, mood: "sad" }), 'findings[0]: has the unknown field "mood"'],
    ["schema", reviewed({ ...good, severity: "blocker" }), "must be one of error, warning, suggestion"],
    ["schema", reviewed({ ...good, title: "x".repeat(201) }), "has 201 characters, and the limit is 200"],
    ["schema", { answer: [] }, "answer: must be object, not array"],
    ["meaning", reviewed({ ...good, path: "/dev/null" }), '"/dev/null" is not among the files under review'],
    ["meaning", reviewed({ ...good, start_line: 70, end_line: 70, quote: "launch();" }), "The hunks cover 1-7"],
    ["meaning", reviewed({ ...good, quote: "while (true) {" }), "is not the code on new lines 3-3"],
    ["meaning", reviewed({ ...good, side: "old" }), "The quote is on the new side"],
    ["meaning", reviewed({ ...good, start_line: 1, end_line: 1, quote: "}" }), "The quote stands at lines 5, 7"],
    ["meaning", reviewed({ ...good, end_line: 2 }), "before start_line 3"],
    ["meaning", reviewed({ ...good, body: "Breaks src/billing.ts too." }), "names src/billing.ts"],
    ["meaning", reviewed({ ...good, rule: "made-up" }), '"made-up" is neither a knowledge id'],
  ])("%s: %#", async (layer, bad, error) => {
    const run = await reviewOnce({ roles: { reviewer: inTurn(bad, reviewed(good)) } });
    expect(run.calls).toEqual(["reviewer", "reviewer", "challenger"]);
    expect(run.requests[1].last).toContain(error);
    expect(run.findings).toMatchObject([good]);
    expect(run.meter.reviewer).toMatchObject({ first_try_passes: 0, repairs: 1, passes: 1, invalid: { [layer]: 1 } });
  });
});

test("a range may not span two hunks", async () => {
  const lines = times(30, (i) => `step(${i + 1});`);
  const edited = lines.with(0, "first();").with(29, "last();");
  const quote = edited.join("\n");
  const run = await reviewOnce({
    base: { "run.ts": lines.join("\n") },
    change: { "run.ts": quote },
    roles: { reviewer: () => reviewed({ ...good, path: "run.ts", start_line: 1, end_line: 30, quote }) },
  });
  expect(run.requests[1].last).toContain("do not lie in one hunk. The hunks cover 1-4, 27-30");
  expect(run.findings).toEqual([]);
});

test.each([
  ["a wrong line whose quote stands in one other place", { start_line: 40, end_line: 40 }],
  ["a quote without its indentation", { quote: LOOP.text.trim() }],
  ["a distinctive part of the line", { quote: "i <= items.length" }],
  ["another letter case in an enum", { severity: "Error" }],
])("accepts %s at the first try", async (_, change) => {
  const run = await reviewOnce({ roles: { reviewer: () => reviewed({ ...good, ...change }) } });
  expect(run.calls).toEqual(["reviewer", "challenger"]);
  expect(run.findings).toMatchObject([good]);
});

test("keeps the valid findings of an answer, once, and marks only the file of the invalid one", async () => {
  const bad = { ...good, path: "src/tax.ts", quote: "invented();" };
  const run = await reviewOnce({
    change: { "src/cart.ts": BUGGY_CART, "src/tax.ts": "export const RATE = 0.2;\n" },
    roles: { reviewer: () => reviewed({ ...good, severity: "warning" }, bad) },
  });
  expect(run.findings).toMatchObject([{ path: "src/cart.ts" }]);
  expect(run.coverage).toMatchObject([
    { state: "reviewed" },
    { state: "failed", reason: expect.stringMatching(/^UNVALIDATED/) },
  ]);
  expect(run).toMatchObject({ verdict: "NEEDS_HUMAN", complete: false, failure: null });
});

test("a repair adds to what was kept", async () => {
  const second = findingOn(SUM, { title: "A price may be missing" });
  const run = await reviewOnce({
    roles: { reviewer: inTurn(reviewed(good, { ...second, quote: "x" }), reviewed(second)) },
  });
  expect(run.findings.map(({ start_line }) => start_line)).toEqual([3, 4]);
  expect(run.complete).toBe(true);
});

test("a repaired finding is not taken for its twin on equal code", async () => {
  const [first, second] = [5, 7].map((line) => findingOn({ ...LOOP, line, text: "}" }));
  const reviewer = inTurn(reviewed(first, { ...second, rule: "principle 3" }), reviewed(second));
  expect((await reviewOnce({ roles: { reviewer } })).findings).toHaveLength(2);
});

test("a finding that is said twice keeps its graver severity", async () => {
  const run = await reviewOnce({ roles: { reviewer: () => reviewed({ ...good, severity: "warning" }, good) } });
  expect(run).toMatchObject({ verdict: "REQUEST_CHANGES", findings: [good] });
});

test("the escalation model takes over after the repair, and is told the errors", async () => {
  const reviewer = ({ model }) => (model === "claude-fable-5-2" ? reviewed(good) : reviewed({ ...good, rule: "99" }));
  const run = await reviewOnce({ roles: { reviewer }, inputs: { "escalation-model": "anthropic/claude-fable-5-2" } });
  expect(run.requests.slice(0, 3).map(({ model }) => model)).toEqual([
    "claude-opus-5-5",
    "claude-opus-5-5",
    "claude-fable-5-2",
  ]);
  expect(run.requests[2].prompt).toContain('"99" is neither');
  expect(run).toMatchObject({ verdict: "REQUEST_CHANGES", complete: true });
});

test("strict mode fails the run when an answer stays invalid", async () => {
  const run = await reviewOnce({ base: contract("mode: strict"), roles: { reviewer: () => ({ text: "no" }) } });
  expect(run.failure).toContain("strict");
});

describe("a team's tightened rules are enforced", () => {
  const two = reviewed(good, findingOn(SUM));
  test.each([
    ["findings.title: { max_length: 10 }", reviewed(good), "the limit is 10"],
    ["findings: { max_items: 1 }", two, "must NOT have more than 1 items"],
    ["findings.severity: { one_of: [warning] }", reviewed(good), "must be one of warning"],
    [
      "findings.body: { identifiers: exist }",
      reviewed({ ...good, body: "Use `sumAll`." }),
      "`sumAll`, which does not exist",
    ],
  ])("%s", async (rule, answer, error) => {
    const base = { ".github/precedent/contracts/roles/reviewer.md": `---\nversion: 1\nrules:\n  ${rule}\n---\n` };
    const run = await reviewOnce({ base, roles: { reviewer: () => answer } });
    expect(run.requests[1].last).toContain(error);
    expect(run.findings).toEqual([]);
  });
});

describe("a suggestion", () => {
  test("is kept when it can be committed", async () => {
    const suggestion = LOOP.text.replace("<=", "<");
    const run = await reviewOnce({ roles: { reviewer: flagging(/<=/, { suggestion }) } });
    expect(run.findings).toMatchObject([{ suggestion }]);
  });

  test("is dropped when it was written for more lines than were quoted", async () => {
    const suggestion = `${LOOP.text.replace("<=", "<")}\n    sum += items[i].cents;`;
    const run = await reviewOnce({ roles: { reviewer: flagging(/<=/, { suggestion, end_line: 4 }) } });
    expect(run.findings).toMatchObject([{ end_line: 3, suggestion: null }]);
  });

  test("is dropped when a later push re-indents its code", async () => {
    const reviewer = flagging(/<=/, { suggestion: LOOP.text.replace("<=", "<") });
    const { repo, run } = await startReviewing({ roles: { reviewer } });
    await run();
    repo.commit({ "src/cart.ts": BUGGY_CART.replaceAll("  ", "\t") });
    expect((await run()).findings).toMatchObject([{ suggestion: null }]);
  });

  test.each([
    ["changes nothing", `${LOOP.text}\n`],
    ["would no longer parse", "  for (let i = 0; i < items.length; i++ {"],
    ["loses the indentation", "for (const item of items) {"],
    ["not indented the way the file is", "\tfor (const item of items) {"],
    ["repeats a line outside its range", `  for (const i in items) {\n${SUM.text}`],
    ["holds redacted text", '  for (const i of "[REDACTED:github-token]") {'],
    ["is empty", ""],
  ])("is dropped, and the finding kept, when it %s", async (flaw, suggestion) => {
    const run = await reviewOnce({ roles: { reviewer: flagging(/<=/, { suggestion }) } });
    expect(run.calls).toEqual(["reviewer", "challenger"]);
    expect(run.findings).toMatchObject([{ title: good.title, suggestion: null }]);
    expect(run.outcome.decisions.find(({ type }) => type === "proposed").checks.at(-1)).toContain(flaw);
  });
});
