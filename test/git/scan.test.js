import { expect, test } from "vitest";
import { createRepo } from "../support/repo.js";

const WANTED = {
  "metrics/a b é.jsonl": "one\n",
  "metrics/empty.jsonl": "",
  "metrics/large.jsonl": "é\n".repeat(200_000),
  "metrics/z/last.jsonl": "no newline",
};

async function openTree() {
  const repo = createRepo({ ...WANTED, "metrics/notes.txt": "x", "other/b.jsonl": "x" });
  return (await repo.open()).tree("HEAD");
}

test("streams the matching files whole, whatever their size and name", async () => {
  const found = {};
  await (await openTree()).scan("metrics", /\.jsonl$/, (path, bytes) => (found[path] = bytes.toString()));
  expect(found).toEqual(WANTED);
});

test("stops at the reader's error", async () => {
  const refuse = () => {
    throw new Error("Too new.");
  };
  await expect((await openTree()).scan("metrics", /./, refuse)).rejects.toThrow("Too new.");
});
