import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, reviewOnce, startReviewing } from "../support/pipeline.js";
import { BUGGY_CART, findingOn, linesIn, pathsIn, reviewed } from "../support/reviewing.js";
import { modules, times } from "../support/times.js";

test("every kind of change ends with a coverage state", async () => {
  const { repo, run } = await startReviewing({
    base: {
      ...contract('exclude: ["private/**"]'),
      "old.ts": "export const moved = 1;\n",
      "gone.ts": "gone();\n",
      "run.sh": "echo\n",
    },
    change: {
      "old.ts": null,
      "new.ts": "export const moved = 1;\n",
      "gone.ts": null,
      "logo.png": Buffer.from([0x89, 0, 1, 2]),
      "yarn.lock": "# lock\n",
      "app.min.js": "var a=1;\n",
      "private/plan.ts": "const plan = 'takeover';\n",
      "src/cart.ts": BUGGY_CART,
    },
  });
  chmodSync(join(repo.dir, "run.sh"), 0o755);
  repo.git("add", "run.sh");
  repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},library`);
  repo.git("commit", "--quiet", "-m", "More");

  const { coverage, requests } = await run();
  expect(Object.fromEntries(coverage.map(({ path, state, reason }) => [path, reason ?? state]))).toEqual({
    "app.min.js": "minified",
    "gone.ts": "reviewed",
    library: "submodule",
    "logo.png": "binary",
    "new.ts": "renamed without edits",
    "private/plan.ts": "excluded by the contract",
    "run.sh": "mode change only",
    "src/cart.ts": "reviewed",
    "yarn.lock": "lock file",
  });
  expect(JSON.stringify(requests)).not.toContain("takeover");
});

test("a source file that is too large leaves the review incomplete", async () => {
  const run = await (
    await startReviewing({ change: { "src/huge.ts": "export const a = 1;\n".repeat(120_000) } })
  ).run();
  expect(run).toMatchObject({ verdict: "NEEDS_HUMAN", complete: false, calls: [] });
});

test("the contract comes from the base, and a change to it needs a person", async () => {
  const run = await reviewOnce({ change: { "src/cart.ts": BUGGY_CART, ...contract('exclude: ["src/**"]') } });
  expect(run.findings).toMatchObject([{ path: "src/cart.ts" }]);
  expect(run.escalations[0].reason).toContain("changes the contract");
});

test("the reviewer reads the title, and the function around a hunk but no other", async () => {
  const body = times(20, (i) => `    step(${i})`);
  const source = (lines) => `def other():\n    unrelated()\n\n\ndef ship(order):\n${lines.join("\n")}\n`;
  const run = await reviewOnce({
    base: { "ship.py": source(body) },
    change: { "ship.py": source(body.with(12, "    skip()")) },
  });
  const { prompt } = run.requests[0];
  expect(prompt).toContain("Sum the cart with a loop");
  expect(prompt).toContain("\n| def ship(order):\n|     step(0)\n");
  expect(prompt).toContain("\n18+|     skip()\n");
  expect(prompt).not.toContain("unrelated");
});

test("a finding can stand on the lines of a deleted file", async () => {
  const run = await reviewOnce({
    change: { "src/cart.ts": null },
    roles: { reviewer: ({ prompt }) => reviewed(findingOn(linesIn(prompt)[0])) },
  });
  expect(run.findings).toMatchObject([{ path: "src/cart.ts", side: "old", start_line: 1 }]);
});

test("batches are reviewed side by side, and their overviews merged by the small model", async () => {
  const waiting = [];
  const reviewer = async ({ prompt }) => {
    // No request is answered until a second has arrived.
    await new Promise((resolve) => waiting.push(resolve) > 1 && waiting.map((release) => release()));
    const findings = linesIn(prompt)
      .filter(({ text }) => text.includes("m0 "))
      .map((line) => findingOn(line));
    return { answer: { overview: `Adds ${pathsIn(prompt)[0]}.`, findings } };
  };
  const run = await reviewOnce({
    change: modules(40),
    roles: { reviewer },
    inputs: { model: "compatible/a", "small-model": "compatible/b" },
  });
  const seen = run.requests.filter(({ role }) => role === "reviewer").flatMap(({ prompt }) => pathsIn(prompt));
  expect(seen.sort()).toEqual(Object.keys(modules(40)).sort());
  expect(run.requests.filter(({ role }) => role === "summarizer")).toMatchObject([{ model: "b" }]);
  expect(run.summary).toBe("Reworks the shop.");
});

test("a large file is reviewed in parts, with no line lost", async () => {
  const lines = times(1500, (i) => `export const value${i} = compute(${i}, "some padding");`);
  const run = await reviewOnce({ change: { "src/values.ts": `${lines.join("\n")}\n` } });
  expect(run.requests.length).toBeGreaterThan(1);
  expect(run.requests.flatMap(({ prompt }) => linesIn(prompt).map(({ text }) => text)).sort()).toEqual(lines.sort());
});

test("a contract past its date asks its owners to look again", async () => {
  const run = await reviewOnce({ base: contract('review_by: 2020-01-31\nowners: ["@acme/platform"]') });
  expect(run.notices).toEqual([expect.stringMatching(/2020-01-31.*@acme\/platform/)]);
});
