import { globSync } from "node:fs";
import { createLinter } from "actionlint";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { route } from "../../src/action/route.ts";
import { OPTION_NAMES, parseOptions } from "../../src/commands/options.ts";
import { PLACEHOLDER_ACTION, renderWorkflow } from "../../src/setup/workflow.ts";
import { projectFile, ROOT } from "../support/product.js";

const find = (...globs) => globSync(globs, { cwd: ROOT });
const written = renderWorkflow({ action: PLACEHOLDER_ACTION, inputs: { "config-dir": "review" } });
const lint = async (text) =>
  (await createLinter())(text, "workflow.yml").map(({ line, message }) => `${line}: ${message}`);

/** A block of jobs or steps alone is linted inside the least workflow that can hold it. */
function workflowsIn(path) {
  const indent = (text, width) => text.replace(/^/gm, " ".repeat(width));
  const blocks = fromMarkdown(projectFile(path)).children.flatMap(function codeIn(node) {
    return node.type === "code" ? [node] : (node.children ?? []).flatMap(codeIn);
  });
  return blocks.flatMap(({ lang, value, position }) => {
    if (!/^ya?ml$/.test(lang) || !/^\s*(jobs:|steps:|(- )?uses:)/m.test(value)) return [];
    const steps = /^steps:/m.test(value) ? value : `steps:\n${value}`;
    const jobs = /^jobs:/m.test(value) ? value : `jobs:\n  job:\n    runs-on: ubuntu-latest\n${indent(steps, 4)}`;
    return [[`${path}:${position.start.line}`, /^on:/m.test(jobs) ? jobs : `on: pull_request\n${jobs}`]];
  });
}

test.each([
  ["init's workflow", written],
  ...find(".github/workflows/*").map((path) => [path, projectFile(path)]),
  ...find("README.md", "SECURITY.md", "docs/*.md").flatMap(workflowsIn),
])("%s passes actionlint, and gives Precedent only inputs that it has", async (_, text) => {
  expect(await lint(text)).toEqual([]);
  const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps ?? []);
  const inputs = steps
    .filter(({ uses }) => /precedent|^\.\/$/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(OPTION_NAMES).toEqual(expect.arrayContaining(inputs));
});

test.each([
  ["ready_for_review, closed", "ready, closed", /invalid activity type "ready"/],
  ["github.event_name ==", "github.event_nme ==", /event_nme/],
  ["|| 'review' }}", "|| 'review }}", /unexpected EOF/],
])("actionlint fails when %s is spoiled", async (right, wrong, complaint) => {
  expect((await lint(written.replace(right, wrong))).join()).toMatch(complaint);
});

test("Precedent's own workflow is init's, run from the default branch", () => {
  const [own, usual] = [parse(projectFile(".github/workflows/precedent.yml")), parse(written)];
  expect(own.jobs.precedent.steps).toMatchObject([
    { with: { ref: `\${{ github.event.repository.default_branch }}` } },
    { uses: "./", with: { "config-dir": "." } },
  ]);
  usual.jobs.precedent.steps = own.jobs.precedent.steps;
  expect(own).toEqual(usual);
});

/** The few parts of GitHub's expression language that the workflow uses are JavaScript but for property access. */
function evaluate(expression, github) {
  const get = (path) =>
    path
      .split(".")
      .reduce(
        (value, key) => (Array.isArray(value) ? (key === "*" ? value : value.map((each) => each[key])) : value?.[key]),
        { github },
      );
  const functions = {
    get,
    fromJSON: JSON.parse,
    contains: (list, item) => (list ?? []).includes(item),
    startsWith: (text, start) => (text ?? "").toLowerCase().startsWith(start),
    format: (text, value) => text.replace("{0}", value ?? ""),
  };
  const source = expression.replace(/github\.[\w.*-]+/g, (path) => `get("${path}")`);
  return new Function(...Object.keys(functions), `return (${source})`)(...Object.values(functions));
}

const HUMAN = { name: "precedent:needs-human" };
const pull = (action, more, name = "pull_request") => ({
  name,
  action,
  pull_request: { number: 7, labels: [HUMAN] },
  ...more,
});
const remark = (body, more) => ({
  id: 99,
  body,
  user: { login: "a", type: "User" },
  author_association: "MEMBER",
  ...more,
});
const comment = (body, more) => ({
  name: "issue_comment",
  action: "created",
  issue: { number: 7, pull_request: {} },
  comment: remark(body, more),
});
const inline = (body, more) => pull("created", { comment: remark(body, more) }, "pull_request_review_comment");

test.each([
  ["a push", pull("synchronize"), "7-review"],
  ["a sign-off by label", pull("unlabeled", { label: HUMAN }), "7-review"],
  ["an approval", pull("submitted", { review: { state: "approved" } }, "pull_request_review"), "7-review"],
  ["/precedent review", comment("/precedent review"), "7-review"],
  ["/precedent human", comment("/precedent human please"), "7-review"],
  ["a manual review", { name: "workflow_dispatch", inputs: { "pr-number": "7" } }, "7-review"],
  ["a stranger's command", comment("/precedent review", { author_association: "NONE" }), "7-99"],
  ["a misspelled command", comment("/precedent reviews"), "7-99"],
  ["/precedent explain", comment("/precedent explain"), "7-99"],
  ["a reply", inline("Why?", { in_reply_to_id: 5 }), "7-99"],
  ["the refactor label", pull("labeled", { label: { name: "precedent:refactor" } }), "7-refactor"],
  ["a close", pull("closed"), "7-learn"],
  ["the schedule", { name: "schedule" }, "-review"],
  ["another label", pull("labeled", { label: { name: "bug" } }), null],
  ["another label's removal", pull("unlabeled", { label: { name: "bug" } }), null],
  ["a commenting review", pull("submitted", { review: { state: "commented" } }, "pull_request_review"), null],
  ["an ordinary comment", comment("Looks good"), null],
  ["a new thread", inline("Why?"), null],
  ["a bot's reply", inline("Why?", { in_reply_to_id: 5, user: { login: "b[bot]", type: "Bot" } }), null],
  ["a command on an issue", { ...comment("/precedent review"), issue: { number: 7 } }, null],
])("%s starts a runner only when the Action has work, in the right group", (_, event, group) => {
  const { on, jobs } = parse(written);
  const github = { event_name: event.name, event };
  if (event.action) expect(on[event.name].types).toContain(event.action);
  const name = jobs.precedent.concurrency.group.replace(
    /\$\{\{(.*?)\}\}/gs,
    (_, inner) => evaluate(inner, github) ?? "",
  );
  expect(evaluate(jobs.precedent.if, github) ? name : null).toBe(group && `precedent-${group}`);
  expect(
    route(
      event,
      parseOptions(() => ""),
    ).length > 0,
  ).toBe(group !== null);
});
