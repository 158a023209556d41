import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { runCli } from "../support/product.js";
import { tempDir } from "../support/repo.js";
import { ADD_IN_PLACE, asked, BREAK_TOTAL, onDisk, PRICES, REFACTORED, TWO_STEPS, WITH_TESTS } from "./kit.js";

const read = ({ cwd }) => readFileSync(join(cwd, "prices.mjs"), "latin1");

test("prints a patch, and --apply keeps line endings, encoding and mode without paying again", async () => {
  const saved = (text) => `// café\n${text}`.replaceAll("\n", "\r\n");
  const repairable = ({ prompt }) => [prompt.includes("The total is wrong") ? ADD_IN_PLACE : BREAK_TOTAL];
  const shop = await onDisk({
    settings: WITH_TESTS,
    steps: { ...TWO_STEPS, "Add in place": repairable },
    change: { "prices.mjs": Buffer.from(saved(PRICES), "latin1") },
  });
  chmodSync(join(shop.cwd, "prices.mjs"), 0o755);
  shop.repo.commit();

  const running = runCli(["refactor", "be", "brief"], shop);
  const chunks = [];
  running.child.stdout.setEncoding("latin1").on("data", (chunk) => chunks.push(chunk));
  const run = await running;
  expect(run.stderr).toMatch(/1\. Kept after one repair: Add in place.*2 of 2 steps kept/s);
  expect(shop.repo.git("status", "--porcelain")).toBe("");
  shop.repo.write({ ".git/patch": Buffer.from(chunks.join(""), "latin1") });
  shop.repo.git("apply", ".git/patch");
  expect(read(shop)).toBe(saved(REFACTORED));

  shop.repo.git("checkout", ".");
  shop.models.take();
  expect((await runCli(["refactor", "--apply", "be brief"], shop)).code).toBe(0);
  expect([read(shop), asked(shop.models)]).toEqual([saved(REFACTORED), []]);
  expect(statSync(join(shop.cwd, "prices.mjs")).mode & 0o100).toBe(0o100);
});

test("--apply refuses to overwrite an edit made to uncommitted work meanwhile", async () => {
  const meddle = () => shop.repo.write({ "prices.mjs": `${PRICES}// mine\n` }) ?? [ADD_IN_PLACE];
  const shop = await onDisk({ steps: { "Add in place": meddle } });
  shop.repo.git("reset", "--quiet", "main");
  const run = await runCli(["refactor", "--apply"], shop);
  expect([run.code, read(shop)]).toEqual([2, `${PRICES}// mine\n`]);
  expect(run.stderr).toMatch(/Nothing was written.*prices.mjs/);
  expect(run.stdout).toContain("+  for (const item of items) sum += item.price;");
});

test("edits that were being checked at a cancel are not paid for again", async () => {
  const trace = join(tempDir(), "checking");
  const wait = `if grep -q += prices.mjs && [ ! -e ${trace} ]; then touch ${trace}; sleep 60; fi`;
  const shop = await onDisk({ settings: { verify: [wait] } });
  const running = runCli(["refactor"], shop);
  await vi.waitUntil(() => existsSync(trace), { timeout: 30_000 });
  running.child.kill("SIGINT");
  expect((await running).code).toBe(2);
  shop.models.take();
  expect((await runCli(["refactor"], shop)).stderr).toContain("2 of 2 steps kept");
  expect(asked(shop.models)).toEqual(["Drop the ternary"]);
});

test("a run that spends its budget stops, and the next one finishes", async () => {
  const costly = { answer: { edits: [ADD_IN_PLACE] }, usage: { input: 100_000 } };
  const shop = await onDisk({ steps: { ...TWO_STEPS, "Add in place": costly } });
  const stopped = await runCli(["refactor", "--apply", "--max-tokens", "100000"], shop);
  expect([stopped.code, read(shop)]).toEqual([2, PRICES]);
  expect(asked(shop.models)).toEqual(["planner", "Add in place"]);
  await runCli(["refactor", "--apply"], shop);
  expect([asked(shop.models), read(shop)]).toEqual([["Drop the ternary"], REFACTORED]);
});

test.each([
  ["no steps is a good answer", { steps: {} }, 0, /No steps/],
  ["a plan may not pass max_steps", { settings: { max_steps: 1 } }, 2, /No plan was made/],
])("%s", async (_, shop, code, message) => {
  const run = await runCli(["refactor"], await onDisk(shop));
  expect(run).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) });
});
