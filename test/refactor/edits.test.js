import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeText, encodeText } from "../../src/common/encoding.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { createGate } from "../../src/guardrails/gate.ts";
import { applyEdits, replaceOnce } from "../../src/refactor/edits.ts";
import { folderStore } from "../../src/state/folder-store.ts";
import { readRefactorMemory } from "../../src/state/refactor-memory.ts";
import { stopsParsing } from "../../src/syntax/parsing.ts";

const gate = createGate({ secrets: [], personalData: false, linkHosts: [] });

/** Edits the first file. The others are outside the diff. */
function apply(files, find, replace) {
  const [path] = Object.keys(files);
  return applyEdits(
    [{ path, find, replace }],
    memoryTree(files),
    (other) => (other === path ? null : "is outside"),
    gate,
  );
}

test.each([
  ["a\r\nb\r\nc\r\n", "a\nb", "a\nx\ny", "a\r\nx\r\ny\r\nc\r\n"],
  ["a\r\nb\nc\r\n", "a\nb\nc\n", "a\nB\nc\n", "a\r\nB\nc\r\n"],
  ["a\r\nb\r\nc", "b\n", "", "a\r\nc"],
  ["a\r\nb", "b", "b\n$&", "a\r\nb\r\n$&"],
  ["aaa", "aa", "b", { found: "more often" }],
])("in %j, %j becomes %j", (text, find, replace, expected) => {
  expect(replaceOnce(text, find, replace)).toEqual(expected);
});

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["latin1", false],
])("%s survives an edit (mark: %s)", async (encoding, bom) => {
  const { files } = await apply({ "a.txt": encodeText({ text: "café one\n", encoding, bom }) }, "one", "été");
  expect(decodeText(files.get("a.txt").content)).toEqual({ text: "café été\n", encoding, bom });
});

test("refuses what the file's encoding cannot hold", async () => {
  const { faults } = await apply({ "a.txt": Buffer.from("café one", "latin1") }, "one", "→");
  expect(faults[0].message).toMatch(/latin1 text, which cannot hold/);
});

test.each([
  ["an export that is withdrawn", { "a.ts": "export function f() {}", "b.ts": "f()" }, "export ", "", true],
  ["a re-export", { "a.ts": 'export { g as f } from "./c";', "b.ts": "f()" }, "as f", "as h", true],
  ["a CommonJS export", { "a.js": "function f() {}\nmodule.exports = { f };", "b.js": "a.f()" }, "{ f }", "{}", true],
  ["a method", { "a.ts": "export class A { run() {} }", "b.ts": "a.run()" }, "run", "go", true],
  ["a Python helper that a test imports", { "a.py": "def _f(): pass", "t.py": "from a import _f" }, "_f", "_g", true],
  ["a Python helper with a namesake", { "a.py": "def _f(): pass", "b.py": "def _f(): pass" }, "_f", "_g", false],
  ["a module's private name", { "a.ts": "function f() {}\nexport {};", "b.ts": "f()" }, "f()", "g()", false],
  ["an export that nobody uses", { "a.ts": "export function f() {}", "b.ts": "fn()" }, "f()", "g()", false],
  [
    "a function that becomes a constant",
    { "a.ts": "export function f() {}", "b.ts": "f()" },
    "function f()",
    "const f = () =>",
    false,
  ],
])("%s", async (_, files, find, replace, isRefused) => {
  const { faults } = await apply(files, find, replace);
  expect(faults.map(({ message }) => message)).toEqual(
    isRefused ? [expect.stringContaining("used outside the diff")] : [],
  );
});

test.each([
  ["a.json", "{}", "{,}", true],
  ["a.yml", "a: 1", "a: [1", true],
  ["a.py", "if a:\n  b\n", "if a:\nb\n", true],
  ["a.json", "{} // was loose", "[] // was loose", false],
])("%s from %j to %j stops parsing: %s", async (path, before, after, expected) => {
  expect(await stopsParsing(path, before, after)).toBe(expected);
});

test("reads version 1 of its state", async () => {
  const store = folderStore(join(import.meta.dirname, "../fixtures/state"));
  const { memory, damage } = await readRefactorMemory(await store.snapshot(), "refactor-v1");
  expect(damage).toEqual([]);
  expect(memory).toMatchObject({
    plans: [{ steps: [{ title: "Add in place" }, { title: "Start from one" }] }],
    steps: [{ status: "kept" }, { status: "rolled-back" }],
    drafts: [{ edits: [{ path: "prices.mjs" }] }],
    pushes: [{ pull: 2 }],
  });
});
