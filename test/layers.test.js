import { globSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const SOURCE = join(import.meta.dirname, "../src");
const files = globSync("**/*.ts", { cwd: SOURCE }).map((path) => ({
  path,
  text: readFileSync(join(SOURCE, path), "utf8"),
}));

/** The order of the table in the architecture page, from the entry points down. */
const page = readFileSync(join(SOURCE, "../docs/architecture.md"), "utf8");
const ORDER = ["main.ts", ...[...page.matchAll(/^\| `(\w+)\/` +\|/gm)].map(([, folder]) => folder)];
const folderOf = (path) => path.split(sep)[0];

test("the architecture page lists every folder", () => {
  expect([...new Set(files.map(({ path }) => folderOf(path)))].sort()).toEqual(ORDER.toSorted());
});

test("imports point down", () => {
  const upward = files.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, specifier]) => relative(SOURCE, join(SOURCE, dirname(path), specifier)))
      .filter((target) => ORDER.indexOf(folderOf(target)) < ORDER.indexOf(folderOf(path)))
      .map((target) => `${path} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test("only the entry points read the environment and the arguments", () => {
  const readers = files.filter(({ text }) => /process\.(?:env|argv)\b/.test(text)).map(({ path }) => folderOf(path));
  expect(readers.filter((folder) => !["main.ts", "action", "cli"].includes(folder))).toEqual([]);
});
