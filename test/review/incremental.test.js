import { describe, expect, test } from "vitest";
import { contract, startReviewing } from "../support/pipeline.js";
import {
  BUGGY_CART,
  FIXED_CART,
  findingOn,
  flagging,
  linesIn,
  pathsIn,
  reviewed,
  ruling,
} from "../support/reviewing.js";
import { times } from "../support/times.js";

const reviewedPaths = ({ requests }) =>
  requests.filter(({ role }) => role === "reviewer").flatMap(({ prompt }) => pathsIn(prompt));
const statuses = ({ outcome }) => outcome.memory.findings.map(({ status }) => status);
const TWO_FILES = { "src/cart.ts": BUGGY_CART, "lib/tax.py": "RATE = 0.2\n" };

describe("work is keyed by content", () => {
  test("when 1 of 100 files changes, only that file goes to the reviewer", async () => {
    const files = Object.fromEntries(times(99, (i) => [`src/m${i}.ts`, `export const m = ${i};\n`]));
    const { repo, run } = await startReviewing({ change: { ...files, "src/cart.ts": BUGGY_CART } });
    await run();
    repo.commit({ "src/m42.ts": "export const m = -1;\n" });
    const second = await run();
    expect(reviewedPaths(second)).toEqual(["src/m42.ts"]);
    expect(second).toMatchObject({ verdict: "REQUEST_CHANGES", findings: [{ path: "src/cart.ts" }] });
    expect(second.coverage.filter(({ state }) => state === "reviewed")).toHaveLength(100);
  });

  test("a merge that shifts a hunk and alters its context costs nothing, and the finding moves along", async () => {
    const steps = ["a();", "b();", "c();", "d();", "e();"];
    const text = (lines) => `${lines.join("\n")}\n`;
    const { repo, run, commitToMain } = await startReviewing({
      base: { "run.js": text(steps) },
      change: { "run.js": text(steps.with(3, "bug();")) },
      roles: { reviewer: flagging(/bug/) },
    });
    await run();
    commitToMain({ "run.js": text(["start();", ...steps.with(1, "B();")]) });
    repo.git("merge", "--quiet", "--no-edit", "main");
    expect(await run()).toMatchObject({ calls: [], findings: [{ start_line: 5 }] });
  });

  test("the same line added in another place is new work", async () => {
    const { repo, run } = await startReviewing({
      base: { "a.js": "read();\nwrite();\n" },
      change: { "a.js": "read();\nlock();\nwrite();\n" },
    });
    await run();
    repo.commit({ "a.js": "lock();\nread();\nwrite();\n" });
    expect(reviewedPaths(await run())).toEqual(["a.js"]);
  });

  test("a KB entry re-reviews what it applies to, and a contract or model everything", async () => {
    const { run, commitToMain } = await startReviewing({ change: TWO_FILES });
    await run();
    commitToMain({
      ".github/precedent/kb/tax.yml": "id: tax\nkind: convention\ntitle: T\nguidance: G\npaths: [lib/]\n",
    });
    expect(reviewedPaths(await run())).toEqual(["lib/tax.py"]);
    commitToMain(contract("focus: [security]"));
    expect(await run()).toMatchObject({ calls: ["reviewer"], findings: [{}] });
    expect(reviewedPaths(await run({ inputs: { model: "anthropic/claude-sonnet-5-5" } }))).toHaveLength(2);
  });
});

describe("unfinished work", () => {
  test.each([
    ["invalid", { text: "no" }],
    ["refused", { fault: "refused" }],
  ])("is given up after two %s runs, until it changes or someone asks", async (_, answer) => {
    const { repo, run } = await startReviewing({ roles: { reviewer: () => answer } });
    await run();
    expect((await run()).calls).toContain("reviewer");
    expect(await run()).toMatchObject({ calls: [], verdict: "NEEDS_HUMAN", coverage: [{ state: "failed" }] });
    expect((await run({ retry: true })).calls).toContain("reviewer");
    repo.commit({ "src/cart.ts": FIXED_CART });
    expect((await run()).calls).toContain("reviewer");
  });

  test("a refused file does not take its batch down", async () => {
    const reviewer = ({ prompt }) => (pathsIn(prompt).includes("lib/tax.py") ? { fault: "refused" } : reviewed());
    const { run } = await startReviewing({ change: TWO_FILES, roles: { reviewer } });
    expect((await run()).coverage.map(({ state }) => state)).toEqual(["failed", "reviewed"]);
    expect(reviewedPaths(await run())).toEqual(["lib/tax.py"]);
  });

  test("an outage is never given up on", async () => {
    const { models, run } = await startReviewing({ roles: { reviewer: () => ({ fault: "overloaded" }) } });
    for (let i = 0; i < 3; i++) expect((await run()).verdict).toBe("NEEDS_HUMAN");
    models.roles.reviewer = () => reviewed();
    expect((await run()).verdict).toBe("APPROVE");
  });

  test("when the budget ends between the roles, the next run only challenges", async () => {
    const reviewer = (request) => ({ ...flagging(/<=/)(request), usage: { input: 19_000, output: 500 } });
    const { run } = await startReviewing({ roles: { reviewer } });
    expect(await run({ inputs: { "max-tokens": "20000" } })).toMatchObject({
      calls: ["reviewer"],
      verdict: "NEEDS_HUMAN",
    });
    expect(await run()).toMatchObject({ calls: ["challenger"], verdict: "REQUEST_CHANGES", complete: true });
  });
});

describe("an open finding", () => {
  test("outlives the reviewer's silence, and ends when the challenger refutes it after a change", async () => {
    const { repo, models, run } = await startReviewing();
    await run();
    models.roles.reviewer = () => reviewed();
    repo.commit({ "src/cart.ts": `${BUGGY_CART}export const ZERO = 0;\n` });
    expect(await run()).toMatchObject({ calls: ["reviewer", "challenger"], verdict: "REQUEST_CHANGES" });

    const guard = "if (!items[i]) break;";
    models.roles.challenger = ruling(() => ({ verdict: "refuted", evidence: guard }));
    repo.commit({ "src/cart.ts": BUGGY_CART.replace("    sum +=", `    ${guard}\n    sum +=`) });
    const third = await run();
    expect([third.verdict, statuses(third)]).toEqual(["APPROVE", ["fixed"]]);
    expect(await run()).toMatchObject({ calls: [], verdict: "APPROVE" });
  });

  test("ends with its code, and returns with it at no cost", async () => {
    const { repo, run } = await startReviewing();
    const { findings } = await run();
    repo.commit({ "src/cart.ts": FIXED_CART });
    expect(statuses(await run())).toEqual(["fixed"]);
    repo.commit({ "src/cart.ts": BUGGY_CART });
    expect(await run()).toMatchObject({ calls: [], findings });
  });

  test.each([
    ["that was there before", "src/cart.ts"],
    ["that the pull request added", "src/sum.ts"],
  ])("keeps its id when it is reworded, shifted, re-indented and renamed in a file %s", async (_, path) => {
    const { repo, models, run } = await startReviewing({ change: { [path]: BUGGY_CART } });
    const [{ id }] = (await run()).findings;
    models.roles.reviewer = flagging(/<=/, { title: "Off by one", body: "Other words." });
    repo.commit({ [path]: null, "lib/basket.ts": `// Totals.\n\n${BUGGY_CART.replaceAll("  ", "\t")}` });
    expect((await run()).findings).toMatchObject([{ id, path: "lib/basket.ts", start_line: 5 }]);
  });

  test("absorbs a repeat that quotes other lines, when the challenger says they are one", async () => {
    const { repo, models, run } = await startReviewing();
    const [{ id }] = (await run()).findings;
    models.roles.reviewer = flagging(/items\[i\]/, { category: "security" });
    models.roles.challenger = ruling(({ finding }) => ({ duplicate_of: finding === 2 ? 1 : null }));
    repo.commit({ "src/cart.ts": `${BUGGY_CART}export const ZERO = 0;\n` });
    expect(await run()).toMatchObject({ findings: [{ id }], dropped: [{ outcome: "duplicate" }] });
  });

  test("stays apart from another problem on its line", async () => {
    const both = ({ prompt }) => {
      const loop = linesIn(prompt).find(({ text }) => text.includes("<="));
      return reviewed(findingOn(loop), findingOn(loop, { title: "The list may be null" }));
    };
    const { repo, models, run } = await startReviewing();
    await run();
    models.roles.reviewer = both;
    for (const extra of ["ONE", "TWO"]) {
      repo.commit({ "src/cart.ts": `export const ${extra} = 0;\n${BUGGY_CART}` });
      expect((await run()).findings.map(({ title }) => title).sort()).toEqual([
        "The list may be null",
        "The loop reads past the end",
      ]);
    }
  });

  test("stays apart from its twin on equal code, and each ends with its own line", async () => {
    const text = (first, second) => `function a() {\n  ${first}\n}\nfunction b() {\n  ${second}\n}\n`;
    const { repo, run } = await startReviewing({ change: { "a.js": text("debugger;", "debugger;") } });
    const { findings } = await run();
    expect(new Set(findings.map(({ id }) => id)).size).toBe(2);
    repo.commit({ "a.js": text("go();", "debugger;") });
    expect((await run()).findings).toMatchObject([{ id: findings[1].id, start_line: 5 }]);
  });

  test("ends with its code though an equal line was in the file all along", async () => {
    const text = (last) => `try {\n  save();\n} catch {}\n${last}`;
    const { repo, run } = await startReviewing({
      base: { "a.js": text("") },
      change: { "a.js": text("  save();\n") },
      roles: { reviewer: flagging(/save/) },
    });
    await run();
    repo.commit({ "a.js": text("log();\n") });
    expect(statuses(await run())).toEqual(["fixed"]);
  });

  test("follows the severity of its pattern", async () => {
    const entry = (severity) => ({
      ".github/precedent/kb/a.yml": `{ id: p, kind: pattern, title: T, guidance: G, pattern: let, severity: ${severity} }`,
    });
    const { run, commitToMain } = await startReviewing({ base: entry("error"), roles: { reviewer: () => reviewed() } });
    expect((await run()).verdict).toBe("REQUEST_CHANGES");
    commitToMain(entry("warning"));
    expect(await run()).toMatchObject({ calls: [], verdict: "APPROVE" });
  });

  test("ends when a merged exception covers it", async () => {
    const { models, run, commitToMain } = await startReviewing();
    await run();
    commitToMain({ ".github/precedent/kb/a.yml": "id: padded\nkind: exception\ntitle: T\nguidance: G\n" });
    models.roles.challenger = ruling(() => ({ verdict: "refuted", rule: "padded" }));
    expect((await run()).verdict).toBe("APPROVE");
  });
});
