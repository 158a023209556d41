import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scanDisk } from "../../src/git/scan.ts";
import { createRepo } from "../support/repo.js";

const WANTED = {
  "metrics/a b é:1.jsonl": "one\n",
  "metrics/gaps.jsonl": "\nwindows\r\n\nnul \0 byte\n\n",
  "metrics/long.jsonl": `${"é".repeat(200_000)}\n`,
  "metrics/many.jsonl": "é\n".repeat(5000),
  "metrics/z/last.jsonl": "last\n",
};
const FILES = { ...WANTED, "metrics/z/last.jsonl": "last", "metrics/notes.txt": "x", "other/b.jsonl": "x" };
const SETTINGS = { "grep.lineNumber": "true", "grep.column": "true", "color.ui": "always", "grep.fullName": "true" };

async function ofCommit(repo) {
  return (await repo.open()).tree("HEAD").scan;
}

function onDisk(repo) {
  repo.write(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`.git/state/${path}`, text])));
  symlinkSync("gaps.jsonl", join(repo.dir, ".git/state/metrics/link.jsonl"));
  return (...args) => scanDisk({ cwd: join(repo.dir, ".git/state"), env: { PATH: process.env.PATH } }, ...args);
}

async function collect(scan, folder) {
  const found = {};
  await scan(folder, /\.jsonl$/, (path, bytes) => (found[path] = bytes.toString()));
  return found;
}

describe.each([
  ["a commit", ofCommit],
  ["a folder", onDisk],
])("scanning %s", (_, open) => {
  test("gives the matching files whole, whatever their content and git's settings", async () => {
    const repo = createRepo(FILES);
    for (const setting of Object.entries(SETTINGS)) repo.git("config", ...setting);
    repo.write({ ".git/info/exclude": "*.jsonl\n", ".git/info/attributes": "*.jsonl binary\n" });
    const scan = await open(repo);
    expect(await collect(scan, "metrics")).toEqual(WANTED);
    expect(await collect(scan, "metrics/*/last*")).toEqual({ "metrics/z/last.jsonl": "last\n" });
    expect(await collect(scan, "absent")).toEqual({});
  });

  test("stops at the reader's error", async () => {
    const refuse = () => {
      throw new Error("Too new.");
    };
    await expect((await open(createRepo(FILES)))("metrics", /./, refuse)).rejects.toThrow("Too new.");
  });
});

test("a file that the clone has lost is an error, and not a gap in the figures", async () => {
  const repo = createRepo(FILES);
  const id = repo.git("rev-parse", "HEAD:metrics/gaps.jsonl").trim();
  rmSync(join(repo.dir, ".git/objects", id.slice(0, 2), id.slice(2)));
  await expect(collect(await ofCommit(repo), "metrics")).rejects.toThrow(/gaps\.jsonl.*git fetch/);
});
