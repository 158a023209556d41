import { posix } from "node:path";
import { languageOf } from "../../common/languages.ts";
import { oncePer, remember } from "../../common/memo.ts";
import type { Tree } from "../../git/tree.ts";
import type { Source } from "../../syntax/source.ts";

const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|spec)\//i;
const TEST_AFFIX = /^test_|[._-](?:[Tt]ests?|spec)$|(?<=[a-z\d])(?:Tests?|Spec)$/;
const FOLDER_MODULE = /\/(?:index|mod|__init__)$/;
const DIALECTS: Record<string, string> = { javascript: "typescript", c: "cpp" };
/** An import that fits more files than this says nothing about any of them. */
const MOST_FILES_IMPORTED = 40;

const modulesOf = oncePer(indexModules);

export function isTest(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_AFFIX.test(posix.parse(path).name);
}

/** What a source, its header and its test have in common: `cart` for `CartTest.java`. */
export function subjectOf(path: string): string {
  return posix.parse(path).name.replace(TEST_AFFIX, "").toLowerCase();
}

/** A source and its test or its header. Go keeps tests beside their source, so a namesake elsewhere is none. */
export function isCounterpart(a: string, b: string): boolean {
  if (subjectOf(a) !== subjectOf(b)) return false;
  if (familyOf(a) === "go") return posix.dirname(a) === posix.dirname(b);
  return isTest(a) !== isTest(b) || familyOf(a) === "cpp";
}

/** Files of one family can call each other. */
export function familyOf(path: string): string | null {
  const language = languageOf(path);
  return language && (DIALECTS[language] ?? language);
}

/** The files that a source imports, as far as paths tell: no build configuration is read. */
export async function importedBy({ path, imports }: Source, tree: Tree): Promise<Set<string>> {
  if (imports.length === 0) return new Set();
  const modules = await modulesOf(tree);
  const resolve = (source: string): string[] =>
    keysOfImport(path, source)
      .map((key) => modules.get(key) ?? [])
      .find((paths) => paths.length > 0 && paths.length <= MOST_FILES_IMPORTED) ?? [];
  return new Set(imports.flatMap(({ source }) => resolve(source)));
}

async function indexModules(tree: Tree): Promise<Map<string, string[]>> {
  const modules = new Map<string, string[]>();
  for (const { path } of await tree.list()) {
    for (const key of keysOfFile(path)) remember(modules, key, () => []).push(path);
  }
  return modules;
}

/** The names that an import may know a file by: its whole path, or the end of it. Go imports folders. */
export function keysOfFile(path: string): string[] {
  const family = familyOf(path);
  const module = family === "go" ? posix.dirname(path) : moduleOf(path);
  const steps = module.split("/");
  return [...new Set([`/${module}`, steps.slice(-2).join("/"), steps.at(-1)])].map((key) => `${family}:${key}`);
}

/** The keys that an import may mean, the likeliest first. */
export function keysOfImport(from: string, source: string): string[] {
  const family = familyOf(from);
  if (/^\.\.?(?:\/|$)/.test(source)) return [`${family}:/${moduleOf(posix.join(posix.dirname(from), source))}`];
  const steps = (family === "cpp" ? moduleOf(source) : source.replace(/\{.*/s, ""))
    .split(/[./\\:]+/)
    .filter((step) => /\w/.test(step) && !/^(?:crate|super|self)$/.test(step));
  // The last step may name something in the file.
  const ends = family === "rust" ? [steps, steps.slice(0, -1)] : [steps];
  return ends.map((end) => `${family}:${end.slice(-2).join("/")}`);
}

function moduleOf(path: string): string {
  return (languageOf(path) ? path.replace(/\.\w+$/, "") : path).replace(FOLDER_MODULE, "");
}
