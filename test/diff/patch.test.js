import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createTwoFilesPatch } from "diff";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UserError } from "../../src/common/errors.ts";
import { parseHunks } from "../../src/diff/hunks.ts";
import { MAX_FILE_BYTES } from "../../src/diff/limits.ts";
import { readPatch, readRange } from "../../src/diff/read.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { readText } from "../../src/git/tree.ts";
import { cleanEnv, createRepo, tempDir, writeFiles } from "../support/repo.js";
import { numbered } from "../support/times.js";
import { expectAgreement, ODD_NAMES, outline, signed } from "./kit.js";

const EDIT = "--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n é\n-b\n+c\n";

const read = (patch, files = {}) => readPatch(Buffer.from(patch), memoryTree(files));
const output = (cwd, command, ...args) => spawnSync(command, args, { cwd, env: cleanEnv }).stdout;
const byPath = ({ files }) => Object.fromEntries(files.map((file) => [file.path, file]));

describe("git's patches", () => {
  test("give the same files as the commits, with either side or neither at hand", async () => {
    const odd = (ending) => Object.fromEntries(ODD_NAMES.map((name) => [name, `${name}\n${ending}`]));
    const repo = createRepo({ ...odd("old"), gone: "bye\n", "old é": numbered(20), "mode b": "x\n", same: "s\n" });
    repo.write({ "to-link": "text\n", crlf: "a\r\nb\r\n", bom: "\uFEFFa\nb\n", latin: Buffer.from("é\n", "latin1") });
    symlinkSync("gone", join(repo.dir, "to-file"));
    const from = repo.commit();
    repo.write({ ...odd("-- new\n"), gone: null, "old é": null, "new é": numbered(21), same: null, "same 2": "s\n" });
    repo.write({ "to-link": null, "to-file": null, "an image": Buffer.from([0, 1]), "no text": "" });
    repo.write({ "to-file": "code\n", crlf: "a\r\nc\r\n", bom: "\uFEFFa\nc\n", latin: Buffer.from("è\n", "latin1") });
    symlinkSync("crlf", join(repo.dir, "to-link"));
    chmodSync(join(repo.dir, "mode b"), 0o755);
    repo.git("add", "-A");
    repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},lib`);
    repo.git("commit", "-m", "Everything");
    const opened = await repo.open();
    const expected = await readRange(opened, { from, to: "HEAD" });

    for (const args of [
      ["diff", from, "HEAD"],
      ["diff", "--no-prefix", from, "HEAD"],
      ["-c", "core.quotepath=false", "show"],
      ["format-patch", "--stdout", from],
    ]) {
      const patch = output(repo.dir, "git", ...args);
      expect(byPath(await readPatch(patch, memoryTree({})))).toEqual(byPath(expected));
      await expectAgreement(await readPatch(patch, expected.before));
      await expectAgreement(await readPatch(patch, expected.after));
    }
  });

  test("squash a series, and take the title from its first subject", async () => {
    const title = `Réécrire ${"a long subject ".repeat(6)}here`;
    const repo = createRepo({ a: numbered(30), undone: "1\n", doomed: numbered(9, "doomed") });
    repo.commit({ a: `top\n${numbered(30)}`, brief: "x\n", undone: "2\n", fresh: "1\n" }, `${title}\n\nWhy.`);
    repo.commit({ a: null, b: `top\n${numbered(31)}`, doomed: null, moved: numbered(9, "doomed") }, "Move");
    repo.commit({ b: `TOP\n${numbered(31)}`, brief: null, undone: "1\n", fresh: "1\n2\n", moved: null }, "Tidy");
    const expected = await readRange(await repo.open(), { from: "HEAD~3", to: "HEAD" });
    const change = await readPatch(output(repo.dir, "git", "format-patch", "--stdout", "-3"), expected.after);
    expect(byPath(change)).toEqual(byPath(expected));
    expect(change).toMatchObject({ title, description: "Why.\n\nMove\n\nTidy", base: null, head: null });
    expect(await readText(change.before, "a")).toBe(numbered(30));
  });
});

describe("diff's patches", () => {
  test("come from folders and from single files", async () => {
    const dir = tempDir();
    writeFiles(dir, { "old/src/a b": "1\n", "new/src/a b": "2\n", "old/gone": "x\n", "new/é": "y\n" });
    writeFiles(dir, { "old/bin": "\0a", "new/bin": "\0b", "f.orig": "1\n", f: "2\n", "f.new": "3\n" });
    expect(outline(await read(output(dir, "diff", "-ruN", "old", "new")))).toEqual({
      "src/a b": "modified text",
      gone: "deleted text",
      é: "added text",
      bin: "modified binary",
    });
    expect(outline(await read(output(dir, "diff", "-u", "f.orig", "f")))).toEqual({ f: "modified text" });
    expect(outline(await read(output(dir, "diff", "-u", "f", "f.new")))).toEqual({ f: "modified text" });
    await expect(read(output(dir, "diff", "-ru", "old", "new"))).rejects.toThrow("without -N");
  });
});

describe("any patch", () => {
  test.each([
    ["CRLF", EDIT.replaceAll("\n", "\r\n")],
    ["a BOM", `\uFEFF${EDIT}`],
    ["UTF-16", Buffer.from(`\uFEFF${EDIT.replaceAll("\n", "\r\n")}`, "utf16le")],
    ["Latin-1", Buffer.from(EDIT, "latin1")],
    ["no final newline", EDIT.trimEnd()],
  ])("may have %s", async (_, patch) => {
    expect((await read(patch)).files).toEqual((await read(EDIT)).files);
  });

  test.each([
    ["prose", "hello\nworld\n", 2],
    ["a cut hunk", EDIT.slice(0, -3), 5],
    ["a cut header", `${EDIT}diff --git a/g b/g\nindex 1234567..89abcde 100644\n`, 8],
    ["a line too many", `${EDIT}+d\n`, 7],
    ["a stray line in a hunk", EDIT.replace("-b", "?b"), 5],
    ["a hunk without a file", "@@ -1 +1 @@\n-a\n+b\n", 1],
    ["hunks out of order", `${EDIT}@@ -1 +1 @@\n-a\n+b\n`, 7],
    ["a merge", "diff --cc f\n", 1],
  ])("is refused at the line that has %s", async (_, patch, line) => {
    await expect(read(patch)).rejects.toThrow(new RegExp(`^Line ${line} of the diff`));
  });

  test("is refused when its parts do not fit together", async () => {
    await expect(read(EDIT + EDIT)).rejects.toThrow("changes f twice");
  });

  test("may be empty", async () => {
    expect((await read("")).files).toEqual([]);
  });

  test("hides a file that fits neither side, and shows the others", async () => {
    const { before, after } = await read(EDIT, { f: "word\nword\nword\n", other: "word\n" });
    expect([await before.read("f"), await after.read("f")]).toEqual([null, null]);
    expect(await readText(after, "other")).toBe("word\n");
    expect(await after.list()).toEqual([{ path: "other", kind: "file" }]);
    expect(await after.search(["word"], { limit: 1 })).toEqual([{ path: "other", line: 1, text: "word" }]);
  });

  test("keeps its paths below the root, and marks a large file", async () => {
    const patch = `--- /dev/null\n+++ b/../../big\n@@ -0,0 +1 @@\n+${"x".repeat(MAX_FILE_BYTES)}\n`;
    expect((await read(patch)).files).toMatchObject([{ path: "big", kind: "oversized", hunks: [] }]);
  });
});

test("parseHunks numbers the lines of GitHub's patch field", () => {
  const hunks = parseHunks("@@ -1 +1,2 @@ f()\n a\n+b\n@@ -9 +10,0 @@\n-z\n\\ No newline at end of file");
  expect(hunks.map(({ lines }) => lines.map(Object.values))).toEqual([
    [
      ["context", "a", 1, 1],
      ["added", "b", null, 2],
    ],
    [["removed", "z", 9, null]],
  ]);
  expect(parseHunks("")).toEqual([]);
});

describe("properties", () => {
  const RUNS = { seed: 20261, numRuns: 400 };
  const line = fc.constantFrom("", "a", "b", "c", "é", "-- a/f", "++ b/f", "@@ -1 +1 @@", "\\ x", "Subject: x", "\t");
  const text = fc.array(line, { maxLength: 30, size: "max" }).map((lines) => lines.join("\n"));
  const diff = (from, to, context) =>
    from === to ? "" : createTwoFilesPatch("a/f", "b/f", from, to, undefined, undefined, { context });

  test("a series takes the first text to the last, whatever its lines look like", async () => {
    const series = fc.array(text, { minLength: 2, maxLength: 4 });
    const property = fc.asyncProperty(series, fc.nat(3), async (texts, context) => {
      const patch = texts.map((to, index) => diff(texts[index - 1] ?? to, to, context)).join("");
      const change = await read(patch, { f: texts[0] });
      await expectAgreement(change);
      // A short hunk can fit both sides of a text, and either reading is then right.
      if ((await readText(change.before, "f")) !== texts[0]) expect(await readText(change.after, "f")).toBe(texts[0]);
      else expect(await readText(change.after, "f")).toBe(texts.at(-1));
    });
    await fc.assert(property, RUNS);
  });

  test("a patch cut inside its hunk is refused", async () => {
    const property = fc.asyncProperty(text, text, fc.nat(), async (from, to, cut) => {
      fc.pre(from !== to);
      const patch = diff(from, to, 99);
      const kept = 1 + (cut % (signed((await read(patch)).files[0]).length + 3));
      await expect(read(patch.split("\n").slice(0, kept).join("\n"))).rejects.toThrow(UserError);
    });
    await fc.assert(property, RUNS);
  });

  test("a damaged patch is refused with a UserError, or read with paths and agreeing trees", async () => {
    const whole = `Subject: x\n\ndiff --git a/f b/f\nindex 1..2 100644\n${EDIT}@@ -4 +4,2 @@\n e\n+f\n`;
    const damage = [
      fc.nat(whole.length),
      fc.nat(4),
      fc.string({ unit: fc.constantFrom(...'019-+@ \n"\\/'), maxLength: 3 }),
    ];
    const property = fc.asyncProperty(...damage, async (at, length, junk) => {
      const patch = whole.slice(0, at) + junk + whole.slice(at + length);
      const change = await read(patch, { f: "é\nb\nd\ne\n" }).catch((error) => error);
      if (change instanceof Error) return void expect(change).toBeInstanceOf(UserError);
      expect(change.files.map(({ path }) => path)).not.toContain("");
      if (await change.after.read(change.files[0].path)) await expectAgreement(change);
    });
    await fc.assert(property, { ...RUNS, numRuns: 2000 });
  });
});
