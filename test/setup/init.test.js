import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadContract } from "../../src/contract/load.ts";
import { folderTree } from "../../src/git/folder-tree.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { workflowSteps } from "../../src/setup/advice.ts";
import { detectCommands } from "../../src/setup/detect.ts";
import { ownAction } from "../../src/setup/home.ts";
import { renderWorkflow, WORKFLOW_PATH } from "../../src/setup/workflow.ts";
import { startFakeGitHub } from "../support/fake-github.js";
import { events, MODEL_KEY, runAction, runCli } from "../support/product.js";
import { cleanEnv, createRepo } from "../support/repo.js";
import { BUGGY_CART, startModels } from "../support/reviewing.js";

const NODE = { "package.json": '{"scripts":{"test":"vitest"}}' };

test("init writes at the root files that pass check and lead to a review, and a second init keeps them", async () => {
  const repo = createRepo({ ...NODE, "package-lock.json": "{}", "src/a.ts": "" });
  const first = await runCli(["init", "--action", "acme/precedent@v1"], { cwd: join(repo.dir, "src") });
  expect(first.stdout).toMatch(/ANTHROPIC_API_KEY.*Allow GitHub Actions to create/s);
  const workflow = parse(readFileSync(join(repo.dir, ".github/workflows/precedent.yml"), "utf8"));
  expect(workflow.jobs.precedent.steps[0].uses).toBe("acme/precedent@v1");
  const { review, refactor } = await loadContract(folderTree(repo.dir), ".github/precedent");
  expect(refactor.settings).toMatchObject({ setup: ["npm ci"], verify: ["npm test"] });
  expect(review.principles).toEqual((await loadContract(memoryTree({}), ".")).review.principles);
  expect(await runCli(["check", "--strict"], { cwd: repo.dir })).toMatchObject({ code: 0 });

  repo.commit();
  const [github, models] = await Promise.all([startFakeGitHub(repo), startModels()]);
  const { permissions, steps } = workflow.jobs.precedent;
  github.permissions = permissions;
  github.setBranch("feature", github.sha("main"));
  github.commit("feature", { "src/cart.ts": BUGGY_CART });
  const pull = github.addPull({ head: "feature" });
  const secret = (value) => (value.includes("secrets.ANTHROPIC_API_KEY") ? MODEL_KEY : "");
  const inputs = Object.fromEntries(Object.entries(steps[0].with).map(([name, value]) => [name, secret(value)]));
  const run = await runAction(github, events.pull(pull, "opened"), {
    inputs: { ...inputs, "anthropic-base-url": models.url },
  });
  expect([run.code, run.result.complete, run.result.notices, pull.threads.length]).toEqual([0, true, [], 1]);

  repo.commit({
    ".gitignore": "refactor.md",
    ".github/precedent/contracts/refactor.md": null,
    ".github/precedent/contracts/review.md": "mine",
    ".github/workflows/precedent.yml": null,
    ".github/workflows/precedent.yaml": "mine",
  });
  const second = await runCli(["init"], { cwd: repo.dir });
  expect(second.stdout.match(/^Kept/gm)).toHaveLength(2);
  expect(second.stdout).toMatch(/git add --force:\s+.github\/precedent\/contracts\/refactor.md/);
  expect(repo.git("status", "--porcelain")).toBe("");
});

const CHOICES = { action: "acme/precedent@v1", inputs: {} };
const WRITTEN = { [WORKFLOW_PATH]: renderWorkflow(CHOICES) };
const SHORT = "on: pull_request\njobs:\n  a:\n    steps:\n      - uses: OWNER/precedent@v0\n";

test.each([
  ["its own", WRITTEN, {}, []],
  ["a short one", { [WORKFLOW_PATH]: SHORT }, {}, [/lacks the events for comment commands/, /placeholder/]],
  ["one with other inputs", WRITTEN, { inputs: { "config-dir": "rules" } }, [/lacks config-dir: rules/]],
  ["one with another action", WRITTEN, { action: "acme/precedent@v2" }, [/lacks uses: acme\/precedent@v2/]],
  ["a second one", { ...WRITTEN, ".github/workflows/ai.yml": SHORT }, {}, [/ai.yml runs Precedent too/]],
])("what is left to do about a workflow that is %s", async (_, files, choices, expected) => {
  const steps = await workflowSteps(memoryTree(files), { ...CHOICES, ...choices }, true);
  expect(steps).toEqual(expected.map((each) => expect.stringMatching(each)));
});

test("init refuses an --action that is no OWNER/REPO@REF", async () => {
  const run = await runCli(["init", "--action", "acme/precedent"], { cwd: createRepo().dir });
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining("OWNER/REPO@REF") });
});

test("the default action is the clone's GitHub origin, at a commit that origin has", async () => {
  const clone = createRepo({ "action.yml": "", "dist/assets/a": "", "node_modules/p/dist/assets/a": "" });
  const action = (folder = "dist/assets") => ownAction(cleanEnv, join(clone.dir, folder));
  expect(await action()).toBeNull();
  const pushed = clone.git("rev-parse", "HEAD");
  clone.git("update-ref", "refs/remotes/origin/main", pushed);
  clone.commit();
  for (const [url, expected] of [
    ["https://example.com/github.com/acme/precedent.git", null],
    ["git@github.com:acme/precedent.git", `acme/precedent@${pushed}`],
    ["https://github.com/acme/precedent", `acme/precedent@${pushed}`],
  ]) {
    clone.git("config", "remote.origin.url", url);
    expect(await action()).toBe(expected);
  }
  expect(await action("node_modules/p/dist/assets")).toBeNull();
});

test.each([
  [{ ...NODE, "pnpm-lock.yaml": "" }, ["corepack pnpm install --frozen-lockfile"], ["corepack pnpm run test"]],
  [{ "package.json": '{"scripts":{"test":"echo \\"Error: no test specified\\" && exit 1"}}' }, [], []],
  [{ "package.json": "{broken", Makefile: "test:\n\ttrue\n" }, [], ["make test"]],
  [{ "pyproject.toml": "", "uv.lock": "", "tests/test_a.py": "" }, ["uv sync --locked"], ["uv run python -m pytest"]],
  [
    { "pyproject.toml": '[project]\n[project.optional-dependencies]\ntest = ["httpx"]\n', "test_a.py": "" },
    ["python3 -m venv .venv", ".venv/bin/pip install -e '.[test]' pytest"],
    [".venv/bin/python -m pytest"],
  ],
  [{ "requirements.txt": "", "docs/conf.py": "" }, [], []],
  [{ ...NODE, "go.mod": "" }, ["npm install", "go mod download"], ["npm test", "go test ./..."]],
  [{ gradlew: "", "build.gradle": "" }, [], ["./gradlew test"]],
])("the commands of %j", async (files, setup, verify) => {
  expect(await detectCommands(memoryTree(files))).toEqual({ setup, verify });
});
