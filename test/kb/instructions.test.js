import { expect, test } from "vitest";
import { loadInstructions } from "../../src/kb/instructions.ts";
import { applies } from "../../src/kb/select.ts";
import { problemsOf, SAVED_AS, treeOf } from "../support/config.js";
import { times } from "../support/times.js";

const load = (files, changed = []) => loadInstructions(treeOf(files), changed);
const GUIDE = "# Guide\n\nCafé first.\n\n## Tests\n\n<!-- note -->\n\n### Unit\n\n```sh\n# all\nnpm test\n```\n";

test("each section with something to say is a convention", async () => {
  expect(await load({ "AGENTS.md": `---\nname: guide\n---\n${GUIDE}` })).toMatchObject([
    { kind: "convention", title: "AGENTS.md", guidance: "Café first.", paths: [], source: { line: 6 } },
    { title: "Tests > Unit", guidance: "```sh\n# all\nnpm test\n```", source: { file: "AGENTS.md", line: 14 } },
  ]);
});

test.each(SAVED_AS)("%s", async (_, save) => {
  expect(await load({ "CLAUDE.md": save(GUIDE) })).toEqual(await load({ "CLAUDE.md": GUIDE }));
});

test("a heading may be underlined, and none is found in a comment", async () => {
  const text = "Title\n=====\n\nStyle\n-----\nBe brief.\n\n---\n<!--\n## Old\nGone.\n-->\n";
  expect(await load({ "REVIEW.md": text })).toMatchObject([{ title: "Style", guidance: "Be brief." }]);
});

test("a file counts in its own folder, when something there changed", async () => {
  const files = {
    ".github/copilot-instructions.md": "Root.",
    "app/[id]/REVIEW.md": "Page.",
    "app/CLAUDE.md": "App.",
    "lib/AGENTS.md": "Untouched.",
  };
  const entries = await load(files, ["app/[id]/x/page.tsx"]);
  const saidOf = (path) => entries.filter((entry) => applies(entry, path)).map(({ guidance }) => guidance);
  expect(saidOf("app/[id]/page.tsx")).toEqual(["Root.", "App.", "Page."]);
  expect(saidOf("app/i/page.tsx")).toEqual(["Root.", "App."]);
  expect(saidOf("lib/app/a.ts")).toEqual(["Root."]);
});

test("no path gets the same text twice", async () => {
  const files = {
    "AGENTS.md": "# Agents\nShared.",
    "CLAUDE.md": "# Claude\nShared.",
    "a/AGENTS.md": "Shared.\n## Own\nTwin.",
    "a/CLAUDE.md": "@AGENTS.md",
    "b/AGENTS.md": "## Own\nTwin.",
  };
  expect((await load(files, ["a/x", "b/x"])).map(({ source, guidance }) => `${source.file} ${guidance}`)).toEqual([
    "AGENTS.md Shared.",
    "a/AGENTS.md Twin.",
    "b/AGENTS.md Twin.",
  ]);
});

test("ids are distinct, and outlive edits", async () => {
  const before = await load({ "AGENTS.md": "## 规则\nA\n## Tests\nB\n## Tests\nC" });
  const after = await load({ "AGENTS.md": "## New\nN\n## 规则\nA2\n## Tests\nB2\n## Tests\nC2" });
  expect(new Set(before.map(({ id }) => id)).size).toBe(3);
  expect(after.slice(1).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
});

test.each([
  ["a list", times(400, (n) => `- Rule ${n}\n  goes on here.`), "\n"],
  ["one line", times(2000, (n) => `word${n}`), " "],
])("a long section that is %s is split with nothing lost", async (_, parts, glue) => {
  const entries = await load({ "AGENTS.md": `## Rules\n${parts.join(glue)}` });
  expect(entries.length).toBeGreaterThan(2);
  expect(entries.map(({ guidance }) => guidance).join(glue)).toBe(parts.join(glue));
  expect(parts.filter((part) => !entries.some(({ guidance }) => guidance.includes(part)))).toEqual([]);
});

test("a file over the limit is refused", async () => {
  expect(await problemsOf(load({ "AGENTS.md": "x".repeat(600_000) }))).toEqual([expect.stringContaining("512 KB")]);
});
