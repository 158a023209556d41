import { expect, test } from "vitest";
import { z } from "zod";
import { answerSchema } from "../../src/contract/answer-schema.ts";
import { ANSWERS } from "../../src/contract/answers.ts";
import { loadContract } from "../../src/contract/load.ts";
import { missingRoleSections } from "../../src/contract/prose.ts";
import { problemsOf, treeOf } from "../support/config.js";

const FILE = "contracts/roles/reviewer.md";
const { roles } = await loadContract(treeOf({}), ".");
const load = (rules, prose = "") =>
  loadContract(treeOf({ [FILE]: `---\nversion: ${ANSWERS.reviewer.version}\nrules:\n  ${rules}\n---\n${prose}` }), ".");

test.each(Object.entries(ANSWERS))("the built-in %s has a prompt and a plain schema", (name, { version }) => {
  expect(missingRoleSections(roles[name].prompt)).toEqual([]);
  expect(roles[name].answer.name).toBe(`${name}.v${version}`);
  expect(JSON.stringify(roles[name].answer.schema)).not.toMatch(/\$schema|9007199254740991/);
});

test("rules merge and narrow the schema, and the prompt stays", async () => {
  const rules =
    "findings: { max_items: 3 }\n  findings.title: { min_length: 30 }\n  findings.severity: { one_of: Error }";
  const { reviewer } = (await load(rules)).roles;
  expect(reviewer.prompt).toBe(roles.reviewer.prompt);
  expect(reviewer.digest).not.toBe(roles.reviewer.digest);
  expect(reviewer.answer.schema.properties.findings).toMatchObject({
    maxItems: 3,
    items: {
      properties: {
        title: { minLength: 30, maxLength: 200 },
        body: { maxLength: 1200 },
        severity: { enum: ["error"] },
      },
    },
  });
});

test("a field that may be null still may", () => {
  const answer = z.object({ rule: z.string().nullable(), side: z.enum(["a", "b"]).nullable() });
  const narrowed = z.fromJSONSchema(answerSchema(answer, { rule: { one_of: ["a"] }, side: { one_of: ["a"] } }));
  const isValid = (value) => narrowed.safeParse(value).success;
  expect(isValid({ rule: null, side: null })).toBe(true);
  expect(isValid({ rule: "a", side: "a" })).toBe(true);
  expect(isValid({ rule: "b", side: "a" })).toBe(false);
  expect(isValid({ rule: "a", side: "b" })).toBe(false);
});

test.each(["", "findings.title:", "findings.title: { max_length: 200 }"])("%j changes nothing", async (rules) => {
  expect((await load(rules)).roles.reviewer).toEqual(roles.reviewer);
});

test("prose with the four sections replaces the prompt", async () => {
  const prose = "# Input\na\n## **OUTPUT**\nb\n## VALIDATION:\nc\n## Errors\nd";
  expect((await load("", prose)).roles.reviewer.prompt).toBe(prose);
});

test("prose without them is refused", async () => {
  expect(await problemsOf(load("", "## INPUT\n## OUTPUT\n```\n## ERROR\n```"))).toEqual([
    expect.stringContaining(`${FILE}:6: The prompt is incomplete. Add "## VALIDATION", "## ERROR"`),
  ]);
});

test.each([
  ["findings.title:\n    max_length: 201", 5, 'only tighten. Set "max_length" to 200 or less'],
  ["findings.titel: { max_length: 9 }", 4, 'Did you mean "findings.title"?'],
  ["title: { max_length: 9 }", 4, 'Did you mean "findings.title"?'],
  ["findings.title: { maxLength: 9 }", 4, 'Did you mean "max_length"?'],
  ["findings.title: 80", 4, '"key: value"'],
  ["findings: { max_length: 9 }", 4, "Use min_items or max_items"],
  ["findings.title: { max_items: 9 }", 4, "a rule for a list"],
  ["findings.confidence: { one_of: [1] }", 4, "a rule for a text"],
  ["findings.severity:\n    one_of:\n      - error\n      - error\n      - warn", 8, 'Did you mean "warning"?'],
  ["findings.title: { min_length: 201 }", 4, "No answer can meet"],
  ["findings: { min_items: 2, max_items: 1 }", 4, "No answer can meet"],
  ["findings.side: { max_length: 2 }", 4, "None of the allowed values"],
  ["- findings", 3, 'Write "rules" as fields'],
])("refuses %j", async (rules, line, remedy) => {
  const problems = await problemsOf(load(rules));
  expect(problems).toEqual([expect.stringContaining(remedy)]);
  expect(problems[0]).toMatch(`${FILE}:${line}: `);
});
