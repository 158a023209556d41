import { expect, test } from "vitest";
import { route } from "../../src/action/route.ts";
import { parseOptions } from "../../src/commands/options.ts";
import { contract } from "../support/pipeline.js";
import { events, runAction } from "../support/product.js";
import { openShop } from "../support/reviewing.js";

const pull_request = { number: 7, labels: [] };
const said = (body, type = "User") => ({
  name: "issue_comment",
  action: "created",
  issue: { number: 7, pull_request: {} },
  comment: { id: "1", body, user: { login: "maintainer", type } },
});

test.each([
  [{ name: "pull_request", action: "ready_for_review", pull_request }, {}, ["review"]],
  [{ name: "pull_request_target", action: "reopened", pull_request }, {}, ["review"]],
  [{ name: "pull_request", action: "closed", pull_request }, {}, ["learn"]],
  [{ name: "pull_request", action: "labeled", label: { name: "precedent:refactor" }, pull_request }, {}, ["refactor"]],
  [{ name: "pull_request", action: "labeled", label: { name: "bug" }, pull_request }, {}, []],
  [{ name: "schedule" }, {}, ["learn", "report"]],
  [{ name: "workflow_dispatch" }, {}, ["learn", "report"]],
  [{ name: "workflow_dispatch" }, { "pr-number": "7" }, ["review"]],
  [{ name: "merge_group" }, { command: "review" }, []],
  [{ name: "push" }, {}, []],
  [said("/Precedent Review please"), {}, ["review"]],
  [said("/precedent reveiw"), {}, ["unknown"]],
  [said("Try /precedent review"), {}, []],
  [said("/precedent review", "Bot"), {}, []],
  [said("Nice work"), { command: "review" }, []],
  [{ ...said("/precedent review"), issue: { number: 7 } }, {}, []],
])("routes %j with %j", (event, inputs, kinds) => {
  expect(
    route(
      event,
      parseOptions((name) => inputs[name]),
    ).map(({ kind }) => kind),
  ).toEqual(kinds);
});

test.each([
  ["fail-on", "sometimes"],
  ["max-tokens", "1e9x"],
  ["pr-number", "-1"],
  ["dry-run", "maybe"],
  ["state-branch", "a..b"],
])("%s: %s is refused by name", (name, value) => {
  expect(() => parseOptions((each) => (each === name ? value : ""))).toThrow(`${name} is "${value}", but must be`);
});

test("a draft waits, a stranger's command is ignored, and a writer's is obeyed", async () => {
  const { github, models, pull } = await openShop({ pull: { draft: true } });
  expect((await runAction(github, events.pull(pull, "opened"), { models })).log).toContain("is a draft");
  expect((await runAction(github, events.comment(pull, "stranger", "/precedent review"), { models })).code).toBe(0);
  expect(models.requests).toEqual([]);

  const run = await runAction(github, events.comment(pull, "maintainer", "/precedent review"), { models });
  expect(run.outputs.verdict).toBe("REQUEST_CHANGES");
  expect(pull.threads).toHaveLength(1);
});

test("a dispatched dry run writes nothing, annotates, and obeys fail-on", async () => {
  const { github, models, pull } = await openShop();
  const inputs = { "pr-number": pull.number, "dry-run": true, "fail-on": "error" };
  const run = await runAction(github, events.dispatch(), { models, inputs });
  expect(github.requests.filter(({ writes }) => writes)).toEqual([]);
  expect(run).toMatchObject({ code: 1, outputs: { verdict: "REQUEST_CHANGES" } });
  expect(run.log).toMatch(/^::error .*file=src\/cart.ts,line=3/m);
});

test("with no key it scans, and never approves", async () => {
  const { github, pull } = await openShop({ change: { "a.js": "items.forEach(async (item) => save(item));\n" } });
  const run = await runAction(github, events.pull(pull));
  expect(run).toMatchObject({ code: 0, outputs: { verdict: "NEEDS_HUMAN", findings: "1", "cost-usd": "0" } });
  expect(pull.threads).toMatchObject([{ path: "a.js", line: 1 }]);
});

test("a malformed contract stops the run before any model call", async () => {
  const { github, models, pull } = await openShop({ base: contract("max_finding: 3") });
  const run = await runAction(github, events.pull(pull), { models });
  expect(run.code).toBe(1);
  expect(run.log).toMatch(/contracts\/review.md:3: .*max_findings/);
  expect(models.requests).toEqual([]);
});
