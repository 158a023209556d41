import { execFileSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectFile, ROOT, runCli } from "../support/product.js";
import { cleanEnv, tempDir } from "../support/repo.js";
import { BUGGY_CART, createShop, openShop, startModels } from "../support/reviewing.js";

test("the README's example runs from dist/ alone, with no key, repository or node_modules", () => {
  const dir = tempDir();
  for (const folder of ["dist", "examples"]) cpSync(join(ROOT, folder), join(dir, folder), { recursive: true });
  const [, args] = /^node (dist\/cli\.js review --diff .+)$/m.exec(projectFile("README.md"));
  const output = execFileSync(process.execPath, args.split(" "), { cwd: dir, env: cleanEnv, encoding: "utf8" });
  expect(output).toContain("10 │   if (discount === NaN) {");
  expect(output).toContain("1 error, 1 warning.");
  expect(output).toMatch(/lock file\s+package-lock.json/);
});

test("reviews the branch, keeps state in the git directory, and prints every format", async () => {
  const [repo, models] = [createShop(), await startModels()];
  const review = (args, env) => runCli(["review", ...args], { cwd: join(repo.dir, "src"), models, env });

  const first = await review(["--format", "json"]);
  expect(first).toMatchObject({ code: 0, stderr: "" });
  expect(first.json).toMatchObject({
    verdict: "REQUEST_CHANGES",
    findings: [{ id: expect.any(String), start_line: 3 }],
  });
  expect(models.take()).toHaveLength(2);
  expect(readdirSync(join(repo.dir, ".git/precedent/pulls/local/feature/default"))).toContain("findings.jsonl");
  expect(repo.git("status", "--porcelain")).toBe("");

  const [colored, plain, markdown, sarif] = await Promise.all([
    review(["--fail-on", "error"], { FORCE_COLOR: "1" }),
    review([], { FORCE_COLOR: "1", NO_COLOR: "1" }),
    review(["--format", "markdown"]),
    review(["--format", "sarif"]),
  ]);
  expect(models.requests).toEqual([]);
  expect(colored).toMatchObject({ code: 1, stdout: expect.stringContaining("\x1b[31m") });
  expect(colored.stderr).toBe("fail-on is error. Found 1 error.\n");
  expect(plain.stdout).toContain("3 │   for (let i = 0; i <= items.length; i++) {");
  expect(plain.stdout).not.toContain("\x1b");
  expect(markdown.stdout).toContain("### Verdict");
  expect(sarif.json).toMatchObject({
    version: "2.1.0",
    runs: [{ results: [{ level: "error", ruleId: "correctness" }] }],
  });
});

test("reviews staged work, uncommitted work and a patch on standard input", async () => {
  const [repo, models] = [createShop(), await startModels()];
  const input = `${repo.git("diff", "main")}\n`;
  repo.git("checkout", "--quiet", "main");
  repo.write({ "src/sum.ts": BUGGY_CART });
  repo.git("add", "--all");
  repo.write({ "src/more.ts": BUGGY_CART });
  const paths = async (...args) =>
    (
      await runCli(["review", "--format", "json", "--dry-run", ...args], { cwd: repo.dir, models, input })
    ).json.findings.map(({ path }) => path);
  expect(await Promise.all([paths("--staged"), paths(), paths("--diff", "-")])).toEqual([
    ["src/sum.ts"],
    ["src/more.ts", "src/sum.ts"],
    ["src/cart.ts"],
  ]);
  expect(readdirSync(join(repo.dir, ".git"))).not.toContain("precedent");
});

test("--pr reads a pull request, and posts only with --post", async () => {
  const { github, models, pull } = await openShop();
  const options = { models, env: { ...github.env, GITHUB_TOKEN: github.token } };
  expect((await runCli(["review", "--pr", "acme/shop#1"], options)).stdout).toContain("REQUEST_CHANGES");
  expect(github.requests.filter(({ writes }) => writes)).toEqual([]);
  await runCli(["review", "--pr", "acme/shop#1", "--post"], options);
  expect(pull.threads).toHaveLength(1);
});

test.each([
  [["--base", "nope"], '"nope" names no commit'],
  [["--diff", "missing.patch"], "missing.patch cannot be read"],
  [["--staged", "--base", "main"], "cannot be used with"],
  [["--pr", "42"], "must be OWNER/REPO#NUMBER"],
  [["--model", "gpt"], "anthropic/"],
])("%j exits 2 with a remedy", async (args, message) => {
  const run = await runCli(["review", ...args], { cwd: createShop().dir });
  expect(run).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a wrong key is a failed run", async () => {
  const models = await startModels({}, { key: "another" });
  const run = await runCli(["review", "--format", "json"], { cwd: createShop().dir, models });
  expect(run.code).toBe(2);
  expect(run.json).toMatchObject({ verdict: "NEEDS_HUMAN", coverage: [{ state: "failed" }] });
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(projectFile("package.json"));
  expect((await runCli(["--version"])).stdout).toBe(`${version}\n`);
});

test("a change with nothing to review passes the gate without a key", async () => {
  const run = await runCli(["review", "--staged", "--fail-on", "error", "--format", "json"], { cwd: createShop().dir });
  expect(run).toMatchObject({ code: 0, json: { verdict: "APPROVE", complete: true, coverage: [] } });
});
