import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderTree } from "../../src/git/folder-tree.ts";
import { readText } from "../../src/git/tree.ts";
import { createRepo, tempDir } from "../support/repo.js";
import { times } from "../support/times.js";

const TREES = {
  commit: async (repo) => (await repo.open()).tree("HEAD"),
  index: async (repo) => (await repo.open()).indexTree(),
  work: async (repo) => (await repo.open()).workTree(),
  folder: async (repo) => folderTree(repo.dir),
};

test.each(Object.keys(TREES))("a %s tree reads, lists and searches", async (name) => {
  const repo = createRepo({
    ".gitattributes": "* binary\n",
    "src/a:1\n.js": "total\r\nsubtotal\r\n-x.*\r\n",
    "src2/run": "total\n",
    bin: "\0total\n",
    latin: Buffer.from("é total\n", "latin1"),
  });
  symlinkSync("src2/run", join(repo.dir, "link"));
  symlinkSync("src2", join(repo.dir, "folder-link"));
  chmodSync(join(repo.dir, "src2/run"), 0o755);
  repo.commit();
  const tree = await TREES[name](repo);

  expect(await readText(tree, "src2/run")).toBe("total\n");
  for (const path of ["", "src", "link", "folder-link/run", "none", "src/../bin", "/bin", ".git/HEAD", "bin\0"]) {
    expect(await tree.read(path), path).toBeNull();
  }
  expect(await tree.list("src")).toEqual([{ path: "src/a:1\n.js", kind: "file" }]);
  expect(await tree.list("src2/")).toEqual([{ path: "src2/run", kind: "executable" }]);
  expect(await tree.list()).toContainEqual({ path: "folder-link", kind: "symlink" });
  expect(await tree.list()).toHaveLength(7);

  const texts = async (needles, options) =>
    (await tree.search(needles, { limit: 9, ...options })).map(({ text }) => text);
  expect(await texts(["total"], { word: true })).toEqual(["é total", "total", "total"]);
  expect(await texts(["total", "-x.*"], { paths: ["src"] })).toEqual(["total", "subtotal", "-x.*"]);
  expect(await texts(["total"], { limit: 2 })).toHaveLength(2);
  expect(await texts(["absent", ""])).toEqual([]);
});

test("the work tree has untracked files, but neither ignored nor deleted ones", async () => {
  const repo = createRepo({ ".gitignore": ".env\n", gone: "word\n" });
  repo.write({ ".env": "word\n", fresh: "word\n", gone: null });
  const tree = (await repo.open()).workTree();
  expect(await tree.read(".env")).toBeNull();
  expect((await tree.list()).map(({ path }) => path)).toEqual([".gitignore", "fresh"]);
  expect(await tree.search(["word"], { limit: 9 })).toEqual([{ path: "fresh", line: 1, text: "word" }]);
});

test("a missing folder is empty", async () => {
  expect(await folderTree(join(tempDir(), "none")).list()).toEqual([]);
});

test("parallel reads each get their own bytes, also after close", async () => {
  const files = Object.fromEntries(times(60, (n) => [`f${n}`, `${n}\n`.repeat(n * 900)]));
  const repo = await createRepo(files).open();
  const tree = repo.tree("HEAD");
  expect(await Promise.all(Object.keys(files).map((path) => readText(tree, path)))).toEqual(Object.values(files));
  repo.close();
  expect(await readText(tree, "f1")).toBe(files.f1);
  await expect(repo.blobs.read("1".repeat(40))).rejects.toThrow("is missing");
});
