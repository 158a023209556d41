import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadContract } from "../../src/contract/load.ts";
import { folderTree } from "../../src/git/folder-tree.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { detectCommands } from "../../src/setup/detect.ts";
import { ownAction } from "../../src/setup/home.ts";
import { runCli } from "../support/product.js";
import { cleanEnv, createRepo } from "../support/repo.js";

const NODE = { "package.json": '{"scripts":{"test":"vitest"}}' };

test("init writes at the root files that pass check, and a second init keeps them", async () => {
  const repo = createRepo({ ...NODE, "package-lock.json": "{}", "src/a.ts": "" });
  const first = await runCli(["init", "--action", "acme/precedent@v1"], { cwd: join(repo.dir, "src") });
  expect(first.stdout).toMatch(/ANTHROPIC_API_KEY.*Allow GitHub Actions to create/s);
  const workflow = parse(readFileSync(join(repo.dir, ".github/workflows/precedent.yml"), "utf8"));
  expect(workflow.jobs.precedent.steps[0].uses).toBe("acme/precedent@v1");
  const { review, refactor } = await loadContract(folderTree(repo.dir), ".github/precedent");
  expect(refactor.settings).toMatchObject({ setup: ["npm ci"], verify: ["npm test"] });
  expect(review.principles).toEqual((await loadContract(memoryTree({}), ".")).review.principles);
  expect(await runCli(["check", "--strict"], { cwd: repo.dir })).toMatchObject({ code: 0 });

  repo.commit({
    ".github/precedent/contracts/review.md": "mine",
    ".github/workflows/precedent.yml": null,
    ".github/workflows/precedent.yaml": "mine",
  });
  const second = await runCli(["init"], { cwd: repo.dir });
  expect(second.stdout.match(/^Kept/gm)).toHaveLength(3);
  expect(repo.git("status", "--porcelain")).toBe("");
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
  [{ "requirements.txt": "", "docs/conf.py": "" }, [], []],
  [{ ...NODE, "go.mod": "" }, ["npm install", "go mod download"], ["npm test", "go test ./..."]],
  [{ gradlew: "", "build.gradle": "" }, [], ["./gradlew test"]],
])("the commands of %j", async (files, setup, verify) => {
  expect(await detectCommands(memoryTree(files))).toEqual({ setup, verify });
});
