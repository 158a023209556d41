import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { serializeRecords } from "../../src/state/journal.ts";
import { subjectFolder } from "../../src/state/layout.ts";
import { OUTCOMES } from "../../src/state/outcomes.ts";
import { runCli } from "../support/product.js";
import { tempDir, writeFiles } from "../support/repo.js";
import {
  BUGGY_CART,
  CART,
  createShop,
  FIXED_CART,
  flagging,
  linesIn,
  ruling,
  startModels,
} from "../support/reviewing.js";

const LOOP = { path: "src/cart.ts", line: 3, text: "The loop runs one too far." };
const inline = (id, code, labels) => ({ id, before: { [LOOP.path]: CART }, after: { [LOOP.path]: code }, ...labels });
const CASES = [inline("bug", BUGGY_CART, { expected: [LOOP] }), inline("trap", FIXED_CART, { wrong: [LOOP] })];

/** The plain prompt distrusts every loop, and the judge pairs the first finding with the first label. */
async function setUp(cases, roles = {}) {
  const cwd = tempDir();
  writeFiles(cwd, { "cases.json": JSON.stringify(cases) });
  const usage = { input: 100, output: 10 };
  const remarkOn = ({ path, line }) => ({ path, start_line: line, end_line: line, title: "Loop", body: "Too far." });
  const loopsIn = (prompt) => linesIn(prompt).filter(({ text }) => text.includes("for ("));
  const models = await startModels({
    plain: ({ prompt }) => ({ answer: { findings: loopsIn(prompt).map(remarkOn) }, usage }),
    judge: () => ({ answer: { matches: [{ reason: "Same loop.", finding: 1, label: 1 }] } }),
    ...roles,
  });
  const cache = tempDir();
  const run = (flags, where = cwd) => runCli(["eval", ...flags.split(" "), "--cache", cache], { cwd: where, models });
  return { cwd, models, run };
}

test("two variants are compared, and a second run reports the same from the cache", async () => {
  const { cwd, models, run } = await setUp(CASES);
  const flags = "cases.json --variant plain --variant current --judge-model anthropic/umpire";
  const first = await run(`${flags} --format json --fail-under 100`);
  expect(first.code).toBe(0);
  const [plain, current] = first.json.variants;
  expect(plain).toMatchObject({
    counts: { findings: 2, expected: 1, matched: 1, wrong: 1, repeated: 1 },
    tokens: { median: 110, mean: 110 },
  });
  expect(current.counts).toMatchObject({ findings: 1, matched: 1, repeated: 0 });
  expect(current.cases[0]).toMatchObject({ findings: [{ worth: 8 }], matches: [{ finding: 0, list: "expected" }] });
  for (const { role, model, body } of models.take()) {
    expect(model === "umpire").toBe(role === "judge");
    expect(JSON.stringify(body).includes(LOOP.text)).toBe(role === "judge");
  }

  const second = await run(`${flags} --output result.json`);
  expect(second.stdout).toMatch(/current against plain.*\n {2}Precision +\+50\.0 .* within noise/);
  expect(readFileSync(join(cwd, "result.json"), "utf8")).toBe(first.stdout);
  expect(models.take()).toEqual([]);

  const gated = await run("cases.json --variant plain --judge-model anthropic/umpire --fail-under 70");
  expect(gated).toMatchObject({ code: 1, stderr: expect.stringContaining("The F1 of plain is 66.7") });
});

test("a variant has its own rules, profile and model, and what it drops is kept with its worth", async () => {
  const roles = { reviewer: flagging(/<=/, { severity: "warning" }), challenger: ruling(() => ({ worth: 1 })) };
  const { cwd, models, run } = await setUp(CASES, roles);
  writeFiles(cwd, { "next/contracts/review.md": "---\nversion: 1\n---\n1. Count in cents.\n" });
  const flags = "cases.json --case bug --variant quiet --variant thorough,config=next,model=anthropic/other";
  const [quiet, next] = (await run(`${flags} --format json`)).json.variants;
  expect(quiet.cases).toMatchObject([{ findings: [], dropped: [{ outcome: "suppressed", worth: 1 }] }]);
  expect(next.cases).toMatchObject([{ findings: [{ worth: 1 }], dropped: [] }]);
  const reviews = models.take().filter(({ role }) => role === "reviewer");
  expect(reviews.filter(({ prompt }) => prompt.includes("Count in cents"))).toMatchObject([{ model: "other" }]);

  writeFiles(cwd, { "next/contracts/review.md": "---\nversion: 1\nprofil: quiet\n---\n" });
  expect(await run(flags)).toMatchObject({ code: 2, stderr: expect.stringContaining("next/contracts/review.md:3") });
  expect(models.take()).toEqual([]);
});

test("a failed change, review or judgement is reported, has no score, and fails the run", async () => {
  const lost = { id: "lost", repository: "./nowhere", base: "a", head: "b" };
  const reviewer = (request) => (request.prompt.includes("i <= items") ? flagging(/<=/)(request) : { text: "No." });
  const { run } = await setUp([...CASES, lost], { reviewer, judge: () => ({ fault: "rejected" }) });
  const { code, stdout } = await run("cases.json --fail-under 0");
  expect(code).toBe(2);
  expect(stdout).toMatch(/Cases scored +0 of 3/);
  expect(stdout).toMatch(/bug\n +judge: .*\n +trap\n +review: .*\n +lost\n +change: There is no git repository/);
});

test("a repository is a path, an address, or a name in --repos", async () => {
  const repo = createShop();
  const [base, head] = ["main", "feature"].map((ref) => repo.git("rev-parse", ref));
  const cases = Object.entries({ path: repo.dir, address: `file://${repo.dir}`, name: "acme/shop" });
  const { run } = await setUp(cases.map(([id, repository]) => ({ id, repository, base, head, expected: [LOOP] })));
  const repos = tempDir();
  symlinkSync(repo.dir, join(repos, "acme+shop"));
  const matched = async (flags) => (await run(`cases.json --format json ${flags}`)).json.variants[0].counts.matched;
  expect(await matched("--case path --case address")).toBe(2);
  expect(await matched(`--case name --repos ${repos}`)).toBe(1);
});

test("recorded outcomes become cases, to write or to run", async () => {
  const repo = createShop();
  const [base, head] = ["main", "feature"].map((ref) => repo.git("rev-parse", ref));
  const unknown = { severity: null, category: null, rule: null, url: "", lesson: null };
  const shared = { pull: 7, time: "2026-12-01T10:00:00Z", base, head, path: LOOP.path, quote: "", ...unknown };
  const outcome = (id, outcome, line, more) => ({ ...shared, id, title: id, outcome, line, ...more });
  const records = [
    outcome("loop", "rejected", 3),
    outcome("loop", "fixed", 3),
    outcome("name", "rejected", 4),
    outcome("style", "ignored", 5),
    outcome("old", "missed", 6, { base: null }),
  ];
  const folder = join(repo.dir, ".git/precedent", subjectFolder({ pull: 7 }, "default"));
  writeFiles(folder, { "outcomes.jsonl": serializeRecords(OUTCOMES, records) });
  const { run } = await setUp([]);

  const written = await run("--from-outcomes --write eval/ours.yml", repo.dir);
  expect(written.stderr).toContain("The outcome of old in pull request 7 names no commits");
  expect(parse(readFileSync(join(repo.dir, "eval/ours.yml"), "utf8")).cases).toMatchObject([
    { repository: "..", base, head, expected: [{ text: "loop" }], wrong: [{ text: "name" }] },
  ]);
  expect((await run("--from-outcomes --write eval/ours.yml", repo.dir)).code).toBe(2);

  const direct = await run("--from-outcomes --format json", repo.dir);
  expect(direct.json.variants[0].counts).toEqual({ findings: 1, expected: 1, matched: 1, wrong: 1, repeated: 0 });
  expect((await run("eval --format json", repo.dir)).stdout).toBe(direct.stdout);
});
