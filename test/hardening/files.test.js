import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPatch } from "../../src/diff/read.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { contract, post } from "../support/pipeline.js";
import { projectFile, runCli } from "../support/product.js";
import { tempDir } from "../support/repo.js";
import { openShop } from "../support/reviewing.js";
import { bugs, reviewFiles } from "./kit.js";

const SOURCE = '// Café\nconst isUnset = rate === NaN;\nconst isPast = at <= items.length; // "é"\n';
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const SAVED = {
  plain: (text) => text,
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  "utf-16": utf16,
  "utf-16be-crlf": (text) => utf16(text.replaceAll("\n", "\r\n")).swap16(),
  "latin-1": (text) => Buffer.from(text, "latin1"),
  unterminated: (text) => text.trimEnd(),
};
const NAMES = [
  "a b.ts",
  "日本/語.ts",
  'q"uote.ts',
  "tab\there.ts",
  "-dash.ts",
  "back\\slash.ts",
  ":(glob)*.ts",
  "50%#?.ts",
];

const expected = (paths) =>
  paths.flatMap((path) => [2, 3].map((line) => `${path}:${line} ${SOURCE.split("\n")[line - 1]}`)).sort();
const found = ({ findings }) => findings.map(({ path, start_line, quote }) => `${path}:${start_line} ${quote}`).sort();

test("a source gives the same findings however it is saved or named, in a pull request and in a patch", async () => {
  const change = Object.fromEntries([
    ...Object.entries(SAVED).map(([name, save]) => [`${name}.ts`, save(SOURCE)]),
    ...NAMES.map((name) => [name, SOURCE]),
  ]);
  const shop = await openShop({ base: contract("max_findings: 100"), change });
  const { repo, models, pull } = shop;
  const review = await post(shop);
  expect([found(review), review.failure]).toEqual([expected(Object.keys(change)), null]);

  // Git and GitHub take UTF-16 for binary, so only the summary can tell of it.
  const texts = Object.keys(change).filter((path) => !path.startsWith("utf-16"));
  expect(pull.threads.map(({ path }) => path).sort()).toEqual([...texts, ...texts].sort());
  const patch = join(tempDir(), "change.patch");
  repo.git("diff", `--output=${patch}`, "main");
  const { json } = await runCli(["review", "--diff", patch, "--format", "json"], { models });
  expect([found(json), json.complete]).toEqual([expected(texts), false]);
});

test("a patch that was pasted with padding keeps its file names", async () => {
  const patch = projectFile("examples/checkout.diff");
  const { files } = await readPatch(Buffer.from(`${patch}\n`.replaceAll("\n", "  \n")), memoryTree({}));
  expect(files.map(({ path }) => path)).toEqual(["src/checkout.ts", "package-lock.json"]);
});

test("a source that is too large, or that a NUL byte made binary, is named and never approved", async () => {
  const shop = await openShop({
    change: { "huge.ts": bugs(60_000), "nul.js": `/*\0*/${bugs(1)}`, "logo.png": "\0PNG" },
  });
  const review = await post(shop);
  expect(review).toMatchObject({
    verdict: "NEEDS_HUMAN",
    reason: expect.stringContaining("2 files could not be reviewed"),
  });
  expect(review.coverage.map(({ reason }) => reason)).toEqual(["too large", "binary", "binary"]);
});

test("a flood of scanner matches is refused", async () => {
  const flood = reviewFiles({ "a.js": "a === NaN;\n".repeat(2001) }, {});
  await expect(flood).rejects.toThrow("The scanner matched over 2,000 lines.");
});

test("a patch of three gigabytes is refused for its size", async () => {
  const patch = join(tempDir(), "huge.patch");
  writeFileSync(patch, "");
  truncateSync(patch, 3 * 1024 ** 3);
  expect(await runCli(["review", "--diff", patch])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("over 32 MB"),
  });
});
