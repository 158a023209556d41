/** The changes that are reviewed. Each is a repository with `main`, and a branch `feature` checked out. */
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createShop, ROOT } from "./kit.ts";

export interface Change {
  dir: string;
  paths: string[];
}

export type Edit = { path: string; before: string; after: string };

const SWAPS: Record<string, string> = { "===": "!==", "!==": "===", ">": ">=", "??": "||", "&&": "||" };
/** An operator in an indented statement, which in this project means inside a function. */
const OPERATOR = /^( {2,}(?:if|return|const) [^"`/\n]*? )(===|!==|>|\?\?|&&)(?= )/m;

/** Precedent's own source, copied as often as the count needs, with one operator changed in each edited file. */
export function sourceChange(count: number): Change {
  const sources = globSync("src/**/*.ts", { cwd: ROOT })
    .sort()
    .map((path) => {
      const before = readFileSync(join(ROOT, path), "utf8");
      return { path, before, after: before.replace(OPERATOR, (_, start, operator) => start + SWAPS[operator]) };
    });
  const copies = Math.ceil(count / sources.filter(isEdited).length);
  const files = Array.from({ length: copies }, (_, copy) =>
    sources.map((file) => ({ ...file, path: `packages/p${copy}/${file.path}` })),
  ).flat();
  const editable = files.filter(isEdited);
  const spread = Array.from({ length: count }, (_, index) => editable[Math.floor((index * editable.length) / count)]);
  return commit(files, spread as Edit[]);
}

/** Files that hold a single line, and so have no context to read. */
export function oneLineChange(count: number): Change {
  const files = Array.from({ length: count }, (_, index) => ({
    path: `src/limit${index}.ts`,
    before: `export const limit${index} = 1;\n`,
    after: `export const limit${index} = 2;\n`,
  }));
  return commit(files, files);
}

function isEdited({ before, after }: Edit): boolean {
  return before !== after;
}

function commit(files: Edit[], edited: Edit[]): Change {
  const { dir } = createShop({
    base: Object.fromEntries(files.map(({ path, before }) => [path, before])),
    change: Object.fromEntries(edited.map(({ path, after }) => [path, after])),
  });
  return { dir, paths: edited.map(({ path }) => path) };
}
