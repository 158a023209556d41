import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCases, selectCases } from "../../src/commands/eval/case-files.ts";
import { parseVariants } from "../../src/commands/eval/variants.ts";
import { inlineChange } from "../../src/eval/inline-change.ts";
import { ROOT } from "../support/product.js";
import { tempDir, writeFiles } from "../support/repo.js";

function load(files) {
  const dir = tempDir();
  writeFiles(dir, files);
  return loadCases([dir]);
}

test("the shipped cases load, and each label is on a line of its change's files", async () => {
  const cases = await loadCases([join(ROOT, "examples/eval")]);
  expect(cases.length).toBeGreaterThanOrEqual(100);
  for (const each of cases) {
    const { files, after } = inlineChange(each);
    expect(files, each.id).not.toEqual([]);
    for (const { path, line } of [...each.expected, ...each.wrong]) {
      expect(String(await after.read(path)).split("\n").length, each.id).toBeGreaterThan(line);
    }
  }
});

test("an inline case adds, changes, deletes and keeps files", async () => {
  const [found] = await load({
    "a.yml":
      '- { id: a, before: { kept: "k", gone: "g\\n", edit: "1\\n2\\n" }, after: { gone: null, edit: "1\\n3", new: "n\\n" } }',
  });
  const { files, after } = inlineChange(found);
  const signs = ({ lines }) => lines.map(({ oldLine, newLine, text }) => [oldLine, newLine, text].join());
  expect(files.map(({ path, status, hunks }) => [path, status, ...hunks.flatMap(signs)])).toEqual([
    ["edit", "modified", "1,1,1", "2,,2", ",2,3"],
    ["gone", "deleted", "1,,g"],
    ["new", "added", ",1,n"],
  ]);
  expect((await after.list()).map(({ path }) => path)).toEqual(["kept", "edit", "new"]);
});

test("AACR-style JSON is read as it is", async () => {
  const label = { path: "a.go", line: 4, text: "Leaks." };
  const written = { id: "a", repo: "acme/shop", language: "Go", base: "1234", head: "5678" };
  const json = JSON.stringify([{ ...written, accepted: [{ ...label, side: "RIGHT" }], rejected: [label] }], null, 1);
  expect(await load({ "cases.json": json })).toMatchObject([
    { repository: "acme/shop", base: "1234", expected: [label], wrong: [label] },
  ]);
});

test.each([
  ["- id: a\n  after: {}\n  expeted: []", /a\.yml:3: Unknown key "expeted".*"expected"/],
  ["- { id: a, repository: ., base: main }", /a\.yml:1: "head" is missing/],
  ["- { id: a, after: {} }\n- { id: a, after: {} }", /a\.yml:2: The id "a" is already used at .*a\.yml:1/],
  ["version: 2\ncases: []", /Version "?2"? is not supported/],
])("%j is refused with its place", async (text, message) => {
  await expect(load({ "a.yml": text })).rejects.toThrow(message);
});

test("cases are selected by id, and a wrong id is an error", () => {
  const cases = [{ id: "go-leak" }, { id: "sql-join" }];
  expect(selectCases(cases, ["sql-join"])).toEqual([cases[1]]);
  expect(() => selectCases(cases, ["go-leek"])).toThrow('Did you mean "go-leak"?');
});

test.each([
  [["thorouhg"], 'cannot hold "thorouhg"'],
  [["plain,quiet"], "plain has no profile"],
  [["quiet", "thorough,name=quiet"], 'Two variants are named "quiet"'],
  [["config=no/such/folder"], "holds neither"],
])("the variants %j are refused", (specs, message) => {
  expect(() => parseVariants(specs)).toThrow(message);
});
