import { configPath, configText } from "../common/config-file.ts";
import { ConfigError, type Problem } from "../common/errors.ts";
import { isYaml } from "../common/languages.ts";
import { memoryTree } from "../git/memory-tree.ts";
import type { Tree } from "../git/tree.ts";
import type { Entry } from "../kb/entry.ts";
import { type Flaw, lintEntries } from "../kb/lint.ts";
import { loadKnowledge } from "../kb/load.ts";
import { readEntries } from "../kb/parse.ts";
import type { Contract } from "./contract.ts";
import { loadContract } from "./load.ts";
import { isOverdue } from "./settings.ts";

export interface Checkup {
  flaws: Flaw[];
  /** Null when it has errors. */
  contract: Contract | null;
  contractFiles: number;
  entries: number;
}

const STRAYS: [name: RegExp, remedy: string][] = [
  [/^kb\/.*\.(?:ya?ml\.txt|ymal|json)$/i, "A KB file is YAML, and its name ends in .yml."],
  [
    /^(?:kb|knowledge|rules|config|(?:kbs|knowledge)\/.+)\.ya?ml$/i,
    "KB files go in kb/, and settings in contracts/review.md.",
  ],
  [/^(?:contract\/)?(?:(?:review|refactor)\.md$|roles\/)/i, "Move it into contracts/."],
];

/** Checks the contracts and the KB of a tree, with no model and no network. */
export async function checkConfig(tree: Tree, configDir: string): Promise<Checkup> {
  const problems: Problem[] = [];
  const note = (error: unknown): null => {
    if (!(error instanceof ConfigError)) throw error;
    problems.push(...error.problems);
    return null;
  };
  const contract = await loadContract(tree, configDir).catch(note);
  await loadKnowledge(tree, configDir).catch(note);

  const paths = (await tree.list()).map(({ path }) => path);
  const below = (folder: string): string[] => paths.filter((path) => path.startsWith(configPath(configDir, folder)));
  const written = await soundEntries(tree, below("kb/"));
  const builtIn = await loadKnowledge(memoryTree({}), configDir);
  const replaced = new Set(written.map(idOf));
  const inherited = builtIn.filter((entry) => !replaced.has(idOf(entry)));
  const inForce = written.filter(({ enabled }) => enabled);

  const flaws: Flaw[] = [
    ...problems.map((problem): Flaw => ({ ...problem, severity: "error" })),
    ...strays(paths, configDir),
    ...(await lintEntries(inForce, inherited, paths)),
    ...(contract?.review.settings.knowledge.length === 0 ? idleSwitches(written, builtIn) : []),
  ];
  const due = contract?.review.settings.review_by;
  if (isOverdue(due)) {
    const message = `The contract was due for a review on ${due}. Look it over, and set a new date.`;
    flaws.push(await warnAtSetting(tree, configDir, "review_by", message));
  }
  return {
    flaws: flaws.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line),
    contract,
    contractFiles: below("contracts/").filter((path) => path.endsWith(".md")).length,
    entries: written.length,
  };
}

/** A warning on the line of review.md that holds a setting. */
export async function warnAtSetting(tree: Tree, configDir: string, key: string, message: string): Promise<Flaw> {
  const file = configPath(configDir, "contracts/review.md");
  const lines = (configText(file, await tree.read(file), Infinity, []) ?? "").split("\n");
  const index = lines.findIndex((line) => line.trimStart().startsWith(key));
  return { file, line: Math.max(index, 0) + 1, severity: "warning", message };
}

/** Files that were plainly meant to be read, and lie where nothing reads them. */
function strays(paths: string[], configDir: string): Flaw[] {
  const root = configPath(configDir, "kb").slice(0, -"kb".length);
  // The top of a repository holds many things, and a review.md there need be no contract.
  const kinds = root === "" ? STRAYS.slice(0, 1) : STRAYS;
  return paths.flatMap((file): Flaw[] => {
    const remedy = file.startsWith(root) && kinds.find(([name]) => name.test(file.slice(root.length)))?.[1];
    return remedy ? [{ file, line: 1, severity: "warning", message: `This file is never read. ${remedy}` }] : [];
  });
}

/** One malformed entry must not hide what is wrong with the others. */
async function soundEntries(tree: Tree, paths: string[]): Promise<Entry[]> {
  const files = paths.filter((path) => isYaml(path)).sort();
  const read = files.map(async (path) => readEntries(path, await tree.read(path), "local", []));
  const ids = new Set<string>();
  return (await Promise.all(read)).flat().filter((entry) => !ids.has(idOf(entry)) && ids.add(idOf(entry)));
}

/** `enabled: false` with a misspelled id leaves the rule on. */
function idleSwitches(written: Entry[], builtIn: Entry[]): Flaw[] {
  const known = new Set(builtIn.map(idOf));
  return written
    .filter((entry) => !entry.enabled && !known.has(idOf(entry)))
    .map(({ id, source: { file, line } }) => ({
      file,
      line,
      severity: "warning",
      message: `${id}: It is dead: it is turned off, and no built-in entry has its id. Mend or remove it.`,
    }));
}

function idOf({ id }: Entry): string {
  return id.toLowerCase();
}
