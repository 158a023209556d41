import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract } from "../support/pipeline.js";
import { events, runAction } from "../support/product.js";
import { tempDir } from "../support/repo.js";
import { stateRecords } from "../support/reviewing.js";
import { FAKE } from "../support/secrets.js";
import {
  ADD_IN_PLACE,
  asked,
  BREAK_TOTAL,
  DROP_TERNARY,
  edit,
  onGitHub,
  PRICES,
  REFACTORED,
  refactor,
  refactorContract,
  script,
  TWO_STEPS,
  WITH_TESTS,
} from "./kit.js";

const BRANCH = "precedent/refactor/1";
const HIDING = contract('exclude: ["hidden/**"]');
const ask = ({ github, pull, models }, goal = "") =>
  runAction(github, events.comment(pull, "maintainer", `/precedent refactor ${goal}`), { models });
const ownComments = ({ github, pull }) => pull.comments.filter(({ user }) => user === github.viewer);
const stateFile = (github, name) =>
  Object.entries(github.files("precedent-state")).find(([path]) => path.endsWith(name))[1];

test("keeps the steps that pass, rolls back one that fails a test, and does nothing twice", async () => {
  const shop = await onGitHub({
    settings: {
      setup: ["echo '// prepared' >> test.mjs"],
      verify: ["grep -q prepared test.mjs", "node test.mjs", "echo '// checked' >> prices.mjs"],
    },
    steps: { "Add in place": [ADD_IN_PLACE], "Start from one": [BREAK_TOTAL], "Drop the ternary": [DROP_TERNARY] },
    change: refactorContract({ verify: ["false"] }),
  });
  const { github, models, pull } = shop;
  const head = pull.head.sha;
  const run = await ask(shop, "be brief");
  expect(run.code, run.log).toBe(0);
  expect(models.requests[0].prompt).toContain("be brief");
  expect(models.requests[3].prompt).toContain("The total is wrong");
  expect(asked(models)).toEqual(["planner", "Add in place", "Start from one", "Start from one", "Drop the ternary"]);

  expect(github.sha("feature")).toBe(head);
  expect(github.git("log", "--reverse", "--format=%s", `feature..${BRANCH}`).trim()).toBe(
    "Add in place\nDrop the ternary",
  );
  expect(github.files(BRANCH)).toEqual({ ...github.files("feature"), "prices.mjs": REFACTORED });
  expect(github.pulls[1]).toMatchObject({ head: { ref: BRANCH }, base: { ref: "feature" } });
  expect(github.pulls[1].body).toMatch(/Refactors #1.*Rolled back.*What was verified.*`node test.mjs`.*Commands ran/s);
  expect(run.outputs["pull-requests"]).toBe("[2]");
  expect(Number(run.outputs["cost-usd"])).toBeGreaterThan(0);

  expect(stateRecords(github, /applied-steps/).map(({ status }) => status)).toEqual(["kept", "rolled-back", "kept"]);
  expect(stateFile(github, "refactor-plan.md")).toContain("## 2. Start from one");
  expect(JSON.parse(stateFile(github, "dependencies.json")).files.at(-1).symbols[0]).toMatchObject({
    name: "total",
    used_by: ["src/cart.ts", "test.mjs"],
  });
  expect(stateRecords(github, /^metrics/)).toMatchObject([
    { command: "refactor", complete: true, roles: { applier: { calls: 4 } } },
  ]);
  expect(stateRecords(github, /decisions/).filter(({ decision }) => decision.type === "step")).toHaveLength(3);

  const tip = github.sha(BRANCH);
  github.pulls[1].close();
  const again = await ask(shop, "be brief");
  expect([again.code, again.outputs["pull-requests"], asked(models)]).toEqual([0, "[]", []]);
  expect([github.pulls.length, github.sha(BRANCH)]).toEqual([2, tip]);
  expect(ownComments(shop)).toMatchObject([{ body: expect.stringContaining("#2, which was closed") }]);
});

test("refuses each forbidden step, and goes on", async () => {
  const others = ["api.mjs", ".github/workflows/ci.yml", ".github/precedent/kb/notes.txt", "hidden/key.mjs"];
  const steps = {
    Absent: [edit("no such code", "x")],
    Twice: [edit("items", "goods")],
    Outside: [edit("wrong", "off", "test.mjs")],
    ...Object.fromEntries(
      [...others, "link.mjs"].map((path, index) => [`File ${index}`, [edit("confidential", "b", path)]]),
    ),
    Rename: [edit("function isFree", "function costsNothing")],
    Placeholder: [edit("let sum = 0;", 'let sum = "[REDACTED:github-token]";')],
    Unparsable: [edit("return sum;", "return sum; }{(")],
    Planned: [ADD_IN_PLACE],
    Sound: [ADD_IN_PLACE],
  };
  const shop = await onGitHub({
    settings: { protected: ["api.mjs"], max_steps: 20 },
    base: HIDING,
    change: Object.fromEntries(others.map((path) => [path, "confidential: isFree\n"])),
    steps,
    paths: { Planned: ["hidden/key.mjs"] },
  });
  symlinkSync("prices.mjs", join(shop.repo.dir, "link.mjs"));
  shop.push({});
  const run = await ask(shop);
  const reasons = [
    /exactly once .* nowhere/,
    /exactly once .* more often/,
    /test.mjs is outside the diff/,
    /is protected/,
    /is a workflow/,
    /own configuration/,
    /excluded by the contract/,
    /is a symlink/,
    /renames isFree, which is used outside/,
    /placeholder/,
    /no longer parses/,
    /excluded by the contract/,
  ];
  expect(run.result.steps.map(({ reason }) => reason)).toEqual([
    ...reasons.map((it) => expect.stringMatching(it)),
    null,
  ]);
  expect(shop.github.git("diff", "--name-only", "feature", BRANCH).trim()).toBe("prices.mjs");
  expect(run.summary).toContain("Only syntax was checked");
  expect(shop.models.requests.map(({ prompt }) => prompt).join()).not.toMatch(/confidential|hidden\/key/);
});

test("a cancelled run resumes at the next step, a new head is planned anew, and a person's commits stay", async () => {
  let running;
  const cancel = () => running.child.kill("SIGINT") && { fault: "stall" };
  const shop = await onGitHub({ steps: { ...TWO_STEPS, "Drop the ternary": cancel } });
  const { github, models } = shop;
  running = ask(shop);
  expect((await running).code).toBe(1);
  expect(ownComments(shop)[0].body).toMatch(/did not finish.*cancelled.*1 of 2 steps kept/);
  expect(github.pulls).toHaveLength(1);

  models.take();
  models.roles = script(TWO_STEPS);
  await refactor(shop);
  expect(asked(models)).toEqual(["Drop the ternary"]);
  expect(github.files(BRANCH)["prices.mjs"]).toBe(REFACTORED);

  shop.push({ "more.mjs": "export const more = 1;\n" });
  await refactor(shop);
  expect(asked(models)).toEqual(["planner", ...Object.keys(TWO_STEPS)]);
  expect(github.files(BRANCH)).toEqual({ ...github.files("feature"), "prices.mjs": REFACTORED });
  expect(github.pulls).toHaveLength(2);

  github.commit(BRANCH, { "mine.txt": "by hand\n" });
  const theirs = github.sha(BRANCH);
  const { delivery } = await refactor(shop, "another goal");
  expect(github.sha(BRANCH)).toBe(theirs);
  expect(delivery).toMatchObject({ kind: "patch", reason: expect.stringContaining("left alone") });
  expect(ownComments(shop)).toHaveLength(1);
});

test("where no pull request can be opened, it suggests once and gives a patch", async () => {
  const insertion = edit("export function isFree", "// Whether it costs nothing.\nexport function isFree");
  const shop = await onGitHub({
    steps: { ...TWO_STEPS, Explain: [insertion], Far: [edit("a1", "b1", "long.mjs")] },
    paths: { Far: ["long.mjs"] },
    base: { "long.mjs": `// a1\n${"//\n".repeat(9)}` },
    change: { "long.mjs": `// a1\n${"//\n".repeat(9)}// new\n` },
  });
  shop.github.mayOpenPulls = false;
  await refactor(shop);
  const run = await ask(shop);
  expect(run.result.delivery).toMatchObject({ kind: "patch", suggested: 3, url: expect.stringContaining("/compare/") });

  const lines = PRICES.split("\n");
  for (const { startLine, line, comments } of shop.pull.threads.toReversed()) {
    const first = startLine ?? line;
    lines.splice(first - 1, line - first + 1, /```suggestion\n(.*)\n```/s.exec(comments[0].body)[1]);
  }
  expect(shop.pull.threads).toHaveLength(3);
  expect(lines.join("\n")).toBe(shop.github.files(BRANCH)["prices.mjs"]);

  shop.repo.write({ patch: /```diff\n(.*?)```/s.exec(ownComments(shop)[0].body)[1] });
  shop.repo.git("apply", "patch");
  expect(shop.repo.git("diff", "--name-only")).toBe("long.mjs\nprices.mjs");
});

test.each([
  ["a fork", { fork: true }, /never runs code from a fork/],
  ["an author without write access", { author: "visitor" }, /visitor has no write access/],
])("runs nothing for %s", async (_, pull, message) => {
  const trace = join(tempDir(), "ran");
  const shop = await onGitHub({ settings: { setup: [`touch ${trace}`], ...WITH_TESTS }, pull });
  const run = await runAction(shop.github, events.pull(shop.pull), {
    models: shop.models,
    inputs: { command: "refactor" },
  });
  expect(run.log).toMatch(message);
  expect([run.code, existsSync(trace), asked(shop.models)]).toEqual([0, false, []]);
  expect(ownComments(shop)).toHaveLength(pull.fork ? 1 : 0);
});

test("a dry run from the label writes nothing", async () => {
  const { github, models, pull } = await onGitHub();
  const event = events.pull(pull, "labeled", { label: { name: "precedent:refactor" } });
  const run = await runAction(github, event, { models, inputs: { "dry-run": true } });
  expect(run.summary).toContain("+  return total(items) === 0;");
  expect(github.requests.filter(({ writes }) => writes)).toEqual([]);
});

test("checks that already fail stop the run, and their output is screened", async () => {
  const token = FAKE["GitHub token"];
  const shop = await onGitHub({
    settings: { verify: ["cat token.txt; node hidden/check.mjs"] },
    base: {
      ...HIDING,
      "token.txt": `${token}\n`,
      "hidden/check.mjs": "throw new Error(String(7 * 6)); // confidential\n",
    },
  });
  const run = await ask(shop);
  const [{ body }] = ownComments(shop);
  expect([run.code, run.result.status, asked(shop.models)]).toEqual([1, "blocked", []]);
  expect(body).toMatch(/already fail.*REDACTED.*Error: 42/s);
  expect(body + run.log + run.summary).not.toMatch(new RegExp(`${token}|confidential`));
});
