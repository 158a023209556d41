import { expect, test } from "vitest";
import { events, runAction } from "../support/product.js";
import { BUGGY_CART, FIXED_CART, openShop, pathsIn, stateRecords } from "../support/reviewing.js";
import { modules } from "../support/times.js";

test("one pull request's life: open, push, rebase, fix, force-push, cancel, re-run", async () => {
  const { repo, github, models, pull, push } = await openShop();
  let runs = 0;

  /** Runs the Action, checks what holds after every run, and tells what the models were asked. */
  async function step(started = runAction(github, events.pull(pull), { models })) {
    const { code, outputs } = await started;
    runs++;
    expect(Number(github.git("rev-list", "--count", "precedent-state"))).toBe(runs);
    expect(stateRecords(github, /^metrics\//)).toHaveLength(runs);
    expect(pull.comments).toHaveLength(1);
    expect(pull.reviews).toHaveLength(1);
    const requests = models.take();
    return {
      code,
      verdict: outputs.verdict,
      calls: requests.map(({ role }) => role),
      read: requests.filter(({ role }) => role === "reviewer").flatMap(({ prompt }) => pathsIn(prompt)),
      threads: pull.threads.map(({ resolvedBy }) => (resolvedBy ? "resolved" : "open")),
      stored: stateRecords(github, /findings\.jsonl$/).map(({ status }) => status),
    };
  }
  const blocked = { code: 0, verdict: "REQUEST_CHANGES", threads: ["open"] };

  const opened = await step(runAction(github, events.pull(pull, "opened"), { models }));
  expect(opened).toMatchObject({ ...blocked, calls: ["reviewer", "challenger"], stored: ["open"] });
  expect(() => github.git("merge-base", "main", "precedent-state")).toThrow();

  push({ "src/tax.ts": "export const RATE = 0.2;\n" });
  expect(await step()).toMatchObject({ ...blocked, calls: ["reviewer"], read: ["src/tax.ts"], stored: ["open"] });
  expect(pull.comments[0].body).toContain("The loop reads past the end");

  repo.git("checkout", "--quiet", "main");
  repo.commit({ "README.md": "# Shop\n" });
  github.push("main");
  repo.git("rebase", "--quiet", "main", "feature");
  push();
  expect(await step()).toMatchObject({ ...blocked, calls: [], stored: ["open"] });

  push({ "src/cart.ts": FIXED_CART });
  const fixed = await step();
  expect(fixed).toMatchObject({
    verdict: "APPROVE",
    read: ["src/cart.ts"],
    threads: ["resolved"],
    stored: ["open", "fixed"],
  });
  expect(pull.comments[0].body).not.toContain("The loop reads past the end");

  // A squash that loses the fix: the same thread opens again, and nothing is paid for twice.
  repo.git("reset", "--quiet", "--soft", "main");
  push({ "src/cart.ts": BUGGY_CART });
  expect(await step()).toMatchObject({ ...blocked, calls: [], stored: ["open", "fixed", "open"] });

  push(modules(20, "lib"));
  const { reviewer } = models.roles;
  const cancelled = runAction(github, events.pull(pull), { models });
  models.roles.reviewer = (request) =>
    pathsIn(request.prompt).includes("lib/m0.ts") ? reviewer(request) : { fault: "stall" };
  const { child } = cancelled;
  child.stdout.on("data", (text) => /Reviewing: [1-9]/.test(text) && !child.killed && child.kill("SIGINT"));
  expect((await step(cancelled)).code).toBe(1);
  const saved = stateRecords(github, /units\.jsonl$/).map(({ path }) => path);
  const rest = Object.keys(modules(20, "lib")).filter((path) => !saved.includes(path));
  expect(saved).toContain("lib/m0.ts");
  expect(rest.length).toBeGreaterThan(0);

  models.roles.reviewer = reviewer;
  const resumed = await step();
  expect(resumed).toMatchObject(blocked);
  expect(resumed.read.sort()).toEqual(rest.sort());
  expect(await step()).toMatchObject({ ...blocked, calls: [] });

  const log = stateRecords(github, /decisions\.jsonl$/);
  expect(log.map(({ prev }) => prev)).toEqual([null, ...log.slice(0, -1).map(({ hash }) => hash)]);
  expect(log.flatMap(({ decision }) => decision.outcome ?? [])).toEqual(["posted", "fixed", "reopened"]);
});
