import { chmodSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CHANGE_LIMITS, MAX_FILE_BYTES } from "../../src/diff/limits.ts";
import { readRange, readStaged, readWorkTree } from "../../src/diff/read.ts";
import { changeOf, cleanEnv, createRepo, openAt, tempDir } from "../support/repo.js";
import { numbered } from "../support/times.js";
import { expectAgreement, ODD_NAMES, outline, signed } from "./kit.js";

const LAST_COMMIT = { from: "HEAD^", to: "HEAD" };

describe("every kind of change", () => {
  const readers = {
    "a range": async (repo) => repo.commit() && readRange(await repo.open(), LAST_COMMIT),
    "the index": async (repo) => repo.git("add", "-A") || readStaged(await repo.open()),
    "the work tree": async (repo) => readWorkTree(await repo.open(), "HEAD"),
  };

  test.each(Object.keys(readers))("is read from %s", async (source) => {
    const repo = createRepo({
      edit: "a\nb",
      gone: "bye\n",
      old: numbered(20),
      script: "run\n",
      "to-link": "text\n",
      shrunk: "x".repeat(MAX_FILE_BYTES + 1),
      "was-binary": Buffer.from([0, 9]),
    });
    symlinkSync("edit", join(repo.dir, "to-file"));
    repo.commit();
    repo.write({ gone: null, old: null, "to-link": null, "to-file": null });
    repo.write({ edit: "a\nb\nc", new: `${numbered(20)}more\n`, "to-file": "code\n", "was-binary": "code()\n" });
    repo.write({ image: Buffer.from([0, 1]), empty: "", shrunk: "small\n", big: "y".repeat(MAX_FILE_BYTES + 1) });
    repo.write(Object.fromEntries(ODD_NAMES.map((name) => [name, `${name}\n`])));
    writeFileSync(Buffer.from(join(repo.dir, "caf\xe9"), "latin1"), "Latin-1 name\n");
    symlinkSync("edit", join(repo.dir, "to-link"));
    chmodSync(join(repo.dir, "script"), 0o755);

    const change = await readers[source](repo);
    expect(outline(change)).toEqual({
      edit: "modified text",
      gone: "deleted text",
      new: "renamed text",
      script: "modified text",
      "to-link": "modified symlink",
      "to-file": "modified text",
      "was-binary": "modified text",
      image: "added binary",
      empty: "added text",
      shrunk: "modified oversized",
      big: "added oversized",
      café: "added text",
      ...Object.fromEntries(ODD_NAMES.map((name) => [name, "added text"])),
    });
    const file = (path) => change.files.find((found) => found.path === path);
    expect(signed(file("edit"))).toEqual([" a", "-b", "+b", "+c"]);
    expect(signed(file("to-file"))).toEqual(["+code"]);
    expect(file("new").oldPath).toBe("old");
    expect(file("script")).toMatchObject({ modeChange: { from: "100644", to: "100755" }, hunks: [] });
    await expectAgreement(change);
  });
});

describe("readRange", () => {
  test("shows a submodule that .gitmodules says to ignore", async () => {
    const repo = createRepo({ ".gitmodules": '[submodule "lib"]\npath = lib\nurl = ./lib\nignore = all\n' });
    repo.git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},lib`);
    expect(outline(await readStaged(await repo.open()))).toEqual({ lib: "added submodule" });
    repo.git("commit", "--allow-empty", "-m", "Add lib");
    expect(outline(await readRange(await repo.open(), LAST_COMMIT))).toEqual({ lib: "added submodule" });
  });

  test("takes the title and description from the commit messages", async () => {
    const repo = createRepo();
    repo.commit({ a: "1" }, "Add a\n\nBecause.");
    const head = repo.commit({ b: "2" }, "Add b");
    expect(await readRange(await repo.open(), { from: "HEAD~2", to: "main" })).toMatchObject({
      title: "Add a",
      description: "Because.\n\nAdd b",
      base: repo.git("rev-parse", "HEAD~2"),
      head,
    });
  });

  test("gives every encoding the hunks of its UTF-8 twin", async () => {
    const encodings = (text) => ({
      plain: text,
      bom: `\uFEFF${text}`,
      crlf: text.replaceAll("\n", "\r\n"),
      latin1: Buffer.from(text, "latin1"),
      little: Buffer.from(`\uFEFF${text}`, "utf16le"),
      big: Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    });
    const change = await changeOf(encodings("café\nthé\n"), encodings("café\ncrème\n"));
    expect(change.files.map(signed)).toEqual(Array(6).fill([" café", "-thé", "+crème"]));
  });

  test("is the same under any configuration, attributes and replace refs, from a subfolder", async () => {
    const text = numbered(40);
    const repo = createRepo({ "sub/é.js": text, old: numbered(30, "long line"), z: "z\n" });
    repo.commit({
      "sub/é.js": text.replace("line 3\n", "\n").replace("line 20\n", "needle\n"),
      old: null,
      moved: numbered(30, "long line").replaceAll("\n", "\r\n"),
      z: "zz\n",
    });
    const expected = (await readRange(await repo.open(), LAST_COMMIT)).files;
    expect(expected.map(({ status }) => status)).toEqual(["renamed", "modified", "modified"]);

    const home = tempDir();
    const settings = `[diff]\nnoprefix\nexternal=false\nalgorithm=patience\ncontext=9\ninterHunkContext=30\nrenames=false
      relative\nsuppressBlankEmpty\norderFile=${home}/order\n[diff "x"]\ntextconv=rev\n[color]\nui=always
      [core]\nquotepath=false\nuseReplaceRefs\n[grep]\npatternType=perl\ncolumn\nlineNumber\n[submodule]\nrecurse\n`;
    writeFileSync(join(home, ".gitconfig"), settings);
    writeFileSync(join(home, "order"), "z\n");
    repo.write({ ".gitattributes": "* -diff binary\nz diff=x\n" });
    repo.git("add", ".gitattributes");
    repo.git("replace", repo.git("rev-parse", "HEAD:z"), repo.git("rev-parse", "HEAD:moved"));
    const env = { ...cleanEnv, HOME: home, GIT_DIFF_OPTS: "-u0", GIT_EXTERNAL_DIFF: "false", GIT_GLOB_PATHSPECS: "1" };
    const change = await readRange(await openAt(join(repo.dir, "sub"), env), LAST_COMMIT);
    expect(change.files).toEqual(expected);
    expect(await change.after.search(["needle"], { limit: 9 })).toEqual([
      { path: "sub/é.js", line: 20, text: "needle" },
    ]);
  });

  test("refuses more lines than the limit", async () => {
    await expect(changeOf({}, { a: "\n".repeat(CHANGE_LIMITS.lines) })).rejects.toThrow(/lines.*review it in parts/);
  });
});

describe("readStaged", () => {
  test("works before the first commit, and leaves out what is not staged", async () => {
    const repo = createRepo({ a: "staged\n" });
    repo.git("update-ref", "-d", "HEAD");
    repo.write({ a: "unstaged\n", later: "x\n" });
    repo.git("add", "--intent-to-add", "later");
    const change = await readStaged(await repo.open());
    expect(change.base).toBeNull();
    expect(change.files.map(signed)).toEqual([["+staged"]]);
  });

  test("reads the index that a commit hook is given", async () => {
    const repo = createRepo({ a: "1\n" });
    repo.write({ a: "2\n" });
    const hooked = await openAt(repo.dir, { ...cleanEnv, GIT_DIR: ".git", GIT_INDEX_FILE: ".git/next-index" });
    await hooked.git(["add", "a"]);
    expect(outline(await readStaged(hooked))).toEqual({ a: "modified text" });
    expect((await readStaged(await repo.open())).files).toEqual([]);
  });

  test("names a conflicted file, which the work tree still shows", async () => {
    const repo = createRepo({ a: "1\n" });
    const theirs = repo.commit({ a: "2\n" });
    repo.git("reset", "--hard", "HEAD^");
    repo.commit({ a: "3\n" });
    expect(() => repo.git("merge", theirs)).toThrow();
    await expect(readStaged(await repo.open())).rejects.toThrow("a has a merge conflict");
    expect(signed((await readWorkTree(await repo.open(), "HEAD")).files[0])).toContain("+=======");
  });
});

describe("readWorkTree", () => {
  test("leaves out ignored and merely touched files, and writes nothing to the repository", async () => {
    const repo = createRepo({ ".gitignore": ".env\n", touched: "1\n", undone: "1\n", removed: "1\n" });
    repo.write({ undone: "2\n" });
    repo.git("add", "undone");
    repo.git("rm", "--cached", "removed");
    repo.git("init", "nested");
    repo.write({ ".env": "secret\n", undone: "1\n", fresh: "new\n" });
    utimesSync(join(repo.dir, "touched"), 1, 1);
    const state = () => [readFileSync(join(repo.dir, ".git/index")), repo.git("count-objects")];
    const before = state();
    expect(outline(await readWorkTree(await repo.open(), "HEAD"))).toEqual({ fresh: "added text" });
    expect(state()).toEqual(before);
  });

  test("sees through a CRLF checkout", async () => {
    const repo = createRepo({ a: "1\n2\n" });
    repo.git("config", "core.autocrlf", "true");
    repo.write({ a: "1\r\n3\r\n" });
    expect((await readWorkTree(await repo.open(), "HEAD")).files.map(signed)).toEqual([[" 1", "-2", "+3"]]);
  });
});
