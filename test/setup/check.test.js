import { globSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { checkConfig } from "../../src/contract/check.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { contract, openLocalShop, post } from "../support/pipeline.js";
import { events, projectFile, ROOT, runAction, runCli } from "../support/product.js";
import { createRepo } from "../support/repo.js";

const KB = ".github/precedent/kb/rules.yml";
const CENTS = "Keep money in integer cents, since floats lose them.";
const rule = (id, more) => ({ id, kind: "convention", title: `Rule ${id}`, guidance: "Why.", ...more });
const pattern = (id, more) =>
  rule(id, { kind: "pattern", pattern: "toFixed", examples: { match: ["a.toFixed()"] }, ...more });
const exception = (id, more) => rule(id, { kind: "exception", examples: { match: ["a.toFixed()"] }, ...more });

test.each([
  ["a sound KB", [rule("a"), pattern("b")], []],
  ["a failing example", [pattern("a", { examples: { match: ["round(a)"] } })], [/^1 error a: .*does not match/]],
  ["a language not yet in use", [rule("a", { paths: ["**"], languages: ["go"] })], []],
  ["no example", [pattern("a", { examples: undefined })], [/warning a: Nothing shows/]],
  ["examples at odds", [rule("a", { examples: { match: ["x"], skip: ["x"] } })], [/error .*both match and skip/]],
  ["one id twice", [rule("a"), rule("a")], [/^5 error .*already used/]],
  ["one pattern twice", [pattern("a"), pattern("b")], [/warning b: It duplicates a at .*rules.yml:1/]],
  ["one pattern in two places", [pattern("a", { paths: ["src"] }), pattern("b", { paths: ["lib"] })], []],
  [
    "opposite titles",
    [rule("a", { title: "Use moment" }), rule("b", { title: "Never use moment." })],
    [/contradicts a/],
  ],
  [
    "a curly apostrophe",
    [rule("a", { title: "Use moment" }), rule("b", { title: "Don’t use moment" })],
    [/contradicts a/],
  ],
  ["one guidance under two titles", [rule("a", { guidance: CENTS }), rule("b", { guidance: CENTS })], [/duplicates a/]],
  ["a cancelled rule", [pattern("a", { paths: ["src"] }), exception("b")], [/warning b: It contradicts a/]],
  ["a narrower exception", [pattern("a"), exception("b", { paths: ["src"] })], []],
  [
    "an idle switch",
    [
      { id: "typo", enabled: false },
      { id: "workflow-write-all", enabled: false },
    ],
    [/typo: It is dead/],
  ],
  [
    "a dead entry beside a malformed one",
    [{ id: "a", kind: "convention", title: "A" }, rule("b", { paths: ["gone/**"] })],
    [/^1 error/, /^4 warning b: It is dead/],
  ],
])("%s", async (_, entries, expected) => {
  const tree = memoryTree({ [KB]: stringify(entries), "src/a.ts": "", "lib/b.ts": "" });
  const { flaws } = await checkConfig(tree, ".github/precedent");
  const told = flaws.map(({ line, severity, message }) => `${line} ${severity} ${message}`);
  expect(told).toEqual(expected.map((each) => expect.stringMatching(each)));
});

test("a file that nothing reads is named, and a setting's line is right with any line ending", async () => {
  const strays = ["kb.yml", "kb/a.yml.txt", "knowledge/a.yml", "review.md", "roles/reviewer.md"];
  const files = {
    ...Object.fromEntries([...strays, "kb/README.md", "cases.yml"].map((name) => [`rules/${name}`, ""])),
    "rules/contracts/review.md": "---\rversion: 1\rreview_by: 2020-01-01\r---\r",
  };
  const { flaws } = await checkConfig(memoryTree(files), "rules");
  const places = ["contracts/review.md:3", ...strays.map((name) => `${name}:1`)];
  expect(flaws.map(({ file, line }) => `${file}:${line}`)).toEqual(places.map((place) => `rules/${place}`));
  expect((await checkConfig(memoryTree({ "review.md": "", "config.yml": "" }), ".")).flaws).toEqual([]);
});

test("check reads uncommitted files, and exits 1 for an error but not for a warning", async () => {
  const repo = createRepo();
  repo.write({ [KB]: stringify([rule("a", { paths: ["gone"] })]) });
  expect(await runCli(["check"], { cwd: repo.dir })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`${KB}:1: warning:`),
  });
  repo.write(contract("profile: loud"));
  expect(await runCli(["check"], { cwd: repo.dir })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("review.md:3: error:"),
  });
});

test("a pull request's faults count with no model, inside its hunks or not, until they are mended", async () => {
  const { github, pull, push, withSource } = await openLocalShop({
    base: { [KB]: stringify(rule("a")) },
    change: { ".github/precedent/kb/new.yml": stringify([rule("a"), pattern("b", { pattern: "toFixd" })]) },
  });
  const { result } = await runAction(github, events.pull(pull, "opened"));
  expect(result.verdict).toBe("REQUEST_CHANGES");
  expect(result.findings).toMatchObject([
    { source: "check", path: ".github/precedent/kb/new.yml", start_line: 5 },
    { source: "check", path: KB, start_line: 1, title: expect.stringContaining("already used") },
  ]);
  expect(pull.threads).toHaveLength(1);
  expect(pull.comments[0].body).toContain("already used");

  push({ ".github/precedent/kb/new.yml": stringify([rule("a"), pattern("b", { paths: ["gone"] })]) });
  const second = await post({ github, pull, withSource });
  expect(second.findings).toMatchObject([{ id: result.findings[1].id }, { severity: "warning", start_line: 5 }]);
  expect(pull.threads[0].resolvedBy).toBe(github.viewer);

  push({ ".github/precedent/kb/new.yml": null });
  expect((await post({ github, pull, withSource })).findings).toEqual([]);
});

test("the editors' schemas take what Precedent takes, and refuse a mistake", () => {
  const ajv = new Ajv({ validateFormats: false });
  const [kb, role, review, refactor] = ["kb", "role-contract", "review-contract", "refactor-contract"].map((name) =>
    ajv.compile(JSON.parse(projectFile(`contracts/schemas/${name}.v1.json`))),
  );
  const files = (glob) => globSync(glob, { cwd: ROOT }).map(projectFile);
  expect(files("kb/*.yml").filter((text) => !kb(parse(text)))).toEqual([]);
  expect(files("contracts/roles/*.md").filter((text) => !role(parse(text.split("---\n")[1])))).toEqual([]);
  expect([
    kb({ id: "Rule-1", enabled: false }),
    review({ version: 1, owners: ["@Acme/Web"] }),
    refactor({ version: 1, verify: ["make"] }),
  ]).toEqual([true, true, true]);
  expect([
    kb({ id: "a" }),
    kb(rule("a", { languages: ["klingon"] })),
    review({ version: 1, profil: "quiet" }),
    role({ version: 1, rules: { title: { max: 3 } } }),
  ]).not.toContain(true);
});
