import { expect, test } from "vitest";
import { contract, reviewOnce, startReviewing } from "../support/pipeline.js";
import { BUGGY_CART, FIXED_CART, findingOn, flagging, linesIn, reviewed, ruling } from "../support/reviewing.js";
import { FAKE } from "../support/secrets.js";

const refuting = (more) => ruling(() => ({ verdict: "refuted", reason: "It cannot happen.", ...more }));
const exception = (paths) => ({
  ".github/precedent/kb/loops.yml": `id: padded-lists\nkind: exception\ntitle: Lists are padded\nguidance: Reading one past the end is fine.\npaths: ["${paths}"]\n`,
});

test("a refutation that quotes real code removes the finding", async () => {
  const run = await reviewOnce({ roles: { challenger: refuting({ evidence: "let sum = 0;" }) } });
  expect(run).toMatchObject({ verdict: "APPROVE", findings: [], dropped: [{ outcome: "refuted" }] });
});

test("a refutation that cites an exception removes the finding", async () => {
  const run = await reviewOnce({
    base: exception("src/**"),
    roles: { challenger: refuting({ rule: "padded-lists" }) },
  });
  expect(run.requests[0].prompt).toContain("Reading one past the end is fine.");
  expect(run).toMatchObject({ verdict: "APPROVE", dropped: [{ outcome: "suppressed" }] });
});

test("a bare refutation only makes an error uncertain, which a person must settle", async () => {
  const run = await reviewOnce({ roles: { challenger: refuting() } });
  expect(run).toMatchObject({ verdict: "NEEDS_HUMAN", findings: [{ ruling: "uncertain" }], complete: true });
  expect(run.escalations).toHaveLength(1);
});

test.each([
  ["invented code", { evidence: "if (i === items.length) break;" }, "is not in the code"],
  ["a comment that the change adds", { evidence: "// The list is always padded." }, "refutes nothing"],
  ["a part of such a comment", { evidence: "always padded" }, "refutes nothing"],
  ["a brace", { evidence: "}" }, "holds no code"],
  ["an exception for other files", { rule: "padded-lists" }, "is not an exception that applies"],
])("%s refutes nothing", async (_, more, error) => {
  const change = { "src/cart.ts": `// The list is always padded.\n${BUGGY_CART}` };
  const run = await reviewOnce({ base: exception("lib/**"), change, roles: { challenger: refuting(more) } });
  expect(run.requests.at(-1).last).toContain(error);
  expect(run).toMatchObject({ verdict: "NEEDS_HUMAN", findings: [{ ruling: "unchallenged" }] });
});

test("a missing ruling is asked for", async () => {
  const challenger = (request) => (request.turn === 1 ? { answer: { rulings: [] } } : ruling()(request));
  const run = await reviewOnce({ roles: { challenger } });
  expect(run.requests.at(-1).last).toContain("has no valid ruling on finding 1");
  expect(run.verdict).toBe("REQUEST_CHANGES");
});

test.each([
  ["quiet", 0],
  ["thorough", 1],
])("the %s profile keeps %d of a finding of little worth", async (profile, count) => {
  const roles = { reviewer: flagging(/<=/, { severity: "suggestion" }), challenger: ruling(() => ({ worth: 2 })) };
  expect((await reviewOnce({ base: contract(`profile: ${profile}`), roles })).findings).toHaveLength(count);
});

test("neither low worth nor policy hides an error", async () => {
  const run = await reviewOnce({ roles: { challenger: ruling(() => ({ worth: 0, policy: "principle 9" })) } });
  expect(run.verdict).toBe("REQUEST_CHANGES");
});

test.each([
  ["OK.", 1],
  ["", 1],
  ["None", 1],
  ["ok: it follows principle 1", 1],
  ["No violation.", 1],
  ["No speculation (principle 8)", 0],
  ["9", 0],
])("a policy of %j keeps %d of a warning", async (policy, count) => {
  const roles = { reviewer: flagging(/<=/, { severity: "warning" }), challenger: ruling(() => ({ policy })) };
  expect((await reviewOnce({ roles })).findings).toHaveLength(count);
});

test("min_severity drops a finding before it is paid for again", async () => {
  const run = await reviewOnce({
    base: contract("min_severity: error"),
    roles: { reviewer: flagging(/<=/, { severity: "warning" }) },
  });
  expect(run).toMatchObject({ calls: ["reviewer"], findings: [], verdict: "APPROVE" });
});

test("findings with one cause merge into the gravest, even when each points at the other", async () => {
  const reviewer = ({ prompt }) => {
    const [, loop, sum] = linesIn(prompt).filter(({ sign }) => sign === "+");
    return reviewed(findingOn(sum, { severity: "warning" }), findingOn(loop));
  };
  const challenger = ruling(({ finding }) => ({ duplicate_of: 3 - finding }));
  const run = await reviewOnce({ roles: { reviewer, challenger } });
  expect(run).toMatchObject({ findings: [{ start_line: 3, severity: "error" }], dropped: [{ outcome: "duplicate" }] });
});

test("a repeat of a repeat merges too, into the one that is confirmed", async () => {
  const rulings = [{ duplicate_of: 2 }, { duplicate_of: 1, verdict: "uncertain" }, { duplicate_of: 2 }];
  const challenger = ruling(({ finding }) => rulings[finding - 1]);
  const run = await reviewOnce({ roles: { reviewer: flagging(/sum/), challenger } });
  expect(run).toMatchObject({ verdict: "REQUEST_CHANGES", findings: [{}], dropped: [{}, {}] });
});

test("a pattern outlasts the reviewer's repeat of it, so a re-run has nothing new", async () => {
  const { run } = await startReviewing({
    base: exception("src/**"),
    change: { "src/a.ts": "debugger;\n" },
    roles: {
      reviewer: flagging(/debugger/),
      challenger: ruling(({ finding }) => ({ duplicate_of: 3 - finding })),
    },
  });
  const { findings } = await run();
  expect(findings).toMatchObject([{ source: "pattern", severity: "error" }]);
  expect(await run()).toMatchObject({ calls: [], findings });
});

test("a repeat in another file is ruled on again once only the first is fixed", async () => {
  const { repo, models, run } = await startReviewing({
    change: { "src/cart.ts": BUGGY_CART, "src/order.ts": BUGGY_CART },
    roles: { challenger: ruling(({ finding }) => ({ duplicate_of: finding === 2 ? 1 : null })) },
  });
  await run();
  expect(await run()).toMatchObject({ calls: [], findings: [{ path: "src/cart.ts" }] });
  models.roles.challenger = ruling();
  repo.commit({ "src/cart.ts": FIXED_CART });
  const { findings, calls } = await run();
  expect([findings, calls]).toMatchObject([[{ path: "src/order.ts" }], expect.arrayContaining(["challenger"])]);
  expect(await run()).toMatchObject({ calls: [], findings });
});

test("a raised min_severity also drops an earlier finding that has no comment", async () => {
  const { run, commitToMain } = await startReviewing({ roles: { reviewer: flagging(/<=/, { severity: "warning" }) } });
  await run();
  commitToMain(contract("min_severity: error"));
  expect((await run()).findings).toEqual([]);
});

test("findings are ranked before max_findings applies, and the rest still count", async () => {
  const challenger = ruling(({ start_line }) => ({ worth: start_line + 4 }));
  const run = await reviewOnce({ base: contract("max_findings: 1"), roles: { reviewer: flagging(/sum/), challenger } });
  expect(run.findings.map(({ start_line, inline }) => [start_line, inline])).toEqual([
    [6, true],
    [4, false],
    [2, false],
  ]);
});

test("an exception can excuse a pattern, once, but never a secret", async () => {
  const token = FAKE["GitHub token"];
  const { run } = await startReviewing({
    base: exception("src/**"),
    change: { "src/a.ts": `debugger;\nconst token = "${token}";\n` },
    roles: { challenger: refuting({ rule: "padded-lists" }) },
  });
  const first = await run();
  expect(first).toMatchObject({ verdict: "REQUEST_CHANGES", findings: [{ source: "secret", start_line: 2 }] });
  expect(JSON.stringify(first)).not.toContain(token);
  expect(await run()).toMatchObject({ calls: [], findings: [{ source: "secret" }] });
});
