import { expect, test } from "vitest";
import { stateBranchUrl } from "../../src/commands/report/local.ts";
import { contract, openLocalShop, post } from "../support/pipeline.js";
import { events, runAction, runCli } from "../support/product.js";
import { createRepo } from "../support/repo.js";
import { outcomesFile, runFile } from "./synthetic.js";

const RULES = contract('owners: ["@acme/platform"]\nreview_by: 2020-01-31\nexclude: ["vault/**"]');

test("a review leaves a note, and the report job turns it into the dashboard", async () => {
  const shop = await openLocalShop({ base: RULES });
  const { github, pull } = shop;
  const report = (inputs) => runAction(github, events.schedule(), { inputs: { command: "report", ...inputs } });
  const page = (path) => github.text("precedent-state", path);

  await post(shop);
  expect(page("README.md")).toContain("This page becomes a dashboard");
  github.commit(
    "precedent-state",
    Object.fromEntries([outcomesFile(pull.number, [{ outcome: "rejected" }]), ["metrics/bad.jsonl", "{"]]),
  );

  const before = github.sha("precedent-state");
  expect((await report({ "dry-run": true })).log).toContain("A real run would update");
  expect(github.sha("precedent-state")).toBe(before);

  const run = await report();
  expect(run).toMatchObject({ code: 0, result: { totals: { reviews: 1, validity: { count: 2, of: 2 } } } });
  expect(run.log).toContain("::warning::Skipped 1 damaged line");
  expect(page("README.md")).toMatch(/\| medium \| false finding \|.*`@acme\/platform`/);
  expect(page("charts/latency-dark.svg")).toContain("<svg");
  expect(page("system-card.md")).toMatch(
    /was due on 2020-01-31.*@acme\/platform.*\| reviewer \| anthropic\/.*Never sent: vault.*Known limits.*2 of 2 answers/s,
  );

  // A second configuration shares the dashboard, and neither undoes the other's work.
  await report({ "config-dir": "docs" });
  expect(page("README.md")).toContain("[default](system-card.md) · [docs](system-card-docs.md)");
  const settled = github.sha("precedent-state");
  expect((await report()).log).toContain("is up to date");
  expect(github.sha("precedent-state")).toBe(settled);

  const dashboard = page("README.md");
  await post(shop);
  expect(page("README.md")).toBe(dashboard);
});

test("the CLI reads the remote's runs with its own", async () => {
  const origin = createRepo(Object.fromEntries([runFile(1)]));
  origin.git("branch", "precedent-state");
  const clone = createRepo(RULES);
  clone.git("remote", "add", "origin", origin.dir);
  const [path, text] = runFile(2, { failures: ["quota"] });
  clone.write({ [`.git/precedent/${path}`]: text });
  const report = (...flags) => runCli(["report", ...flags], { cwd: clone.dir });

  const { json } = await report("--format", "json", "--model", "large", "--since", "2026-12-20");
  expect(json).toMatchObject({ totals: { runs: 2 }, incidents: [{ owners: ["@acme/platform"], lesson: null }] });
  expect((await report("--format", "html")).stdout).toMatch(
    /^<!doctype html>.*2 reviews on 2026-12-20.*data:image\/svg/s,
  );
  expect(await report("--since", "2026-02-30")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Give a date"),
  });
});

test.each([
  ["git@github.com:acme/shop.git", "https://github.com/acme/shop/blob/state/"],
  ["https://ann:word@git.acme.com/acme/shop", "https://git.acme.com/acme/shop/blob/state/"],
  ["../acme/shop", null],
])("links to lessons follow the remote %s", async (remote, url) => {
  const repo = createRepo();
  repo.git("remote", "add", "origin", remote);
  expect(await stateBranchUrl({ options: { "state-branch": "state" } }, await repo.open())).toBe(url);
});
