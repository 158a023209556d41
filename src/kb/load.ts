import { readdir, readFile } from "node:fs/promises";
import { assetPath, prebuilt } from "../common/assets.ts";
import { configError, configPath } from "../common/config-file.ts";
import type { Problem } from "../common/errors.ts";
import { isYaml } from "../common/languages.ts";
import type { Tree } from "../git/tree.ts";
import type { Entry } from "./entry.ts";
import { type Layer, readEntries } from "./parse.ts";

const MAX_LAYER_MB = 16;

/** A shared KB is the first of these that holds a KB file. */
export const SHARED_FOLDERS = ["kb", ".github/precedent/kb"];

export const BUILT_IN_KB = prebuilt("kb.json", readBuiltIn);

export interface SharedKb {
  /** As the contract names it: `acme/kb@v3`. */
  name: string;
  tree: Tree;
}

/** The entries in force: built-in, then shared, then local. Throws one ConfigError that holds every problem. */
export async function loadKnowledge(tree: Tree, configDir: string, shared: SharedKb[] = []): Promise<Entry[]> {
  const problems: Problem[] = [];
  const layers = [await BUILT_IN_KB.load()];
  for (const { name, tree } of shared) {
    const paths = await filesIn(tree, await sharedFolderOf(tree));
    layers.push(await readLayer(tree, paths, { layer: "shared", prefix: `${name}:` }, problems));
  }
  const paths = await filesIn(tree, configPath(configDir, "kb"));
  layers.push(await readLayer(tree, paths, { layer: "local", prefix: "" }, problems));

  const inForce = new Map(layers.flatMap((entries) => [...byId(entries, problems)]));
  if (problems.length > 0) throw configError(problems);
  return [...inForce.values()].filter(({ enabled }) => enabled);
}

export async function sharedFolderOf(tree: Tree): Promise<string> {
  const files = await Promise.all(SHARED_FOLDERS.map((folder) => filesIn(tree, folder)));
  return SHARED_FOLDERS.find((_, index) => files[index]?.length) ?? "kb";
}

/** The entries of one file, those turned off included. Throws one ConfigError that holds every problem. */
export function parseEntries(file: string, bytes: Buffer, layer: Layer): Entry[] {
  const problems: Problem[] = [];
  const entries = byId(readEntries(file, bytes, layer, problems), problems);
  if (problems.length > 0) throw configError(problems);
  return [...entries.values()];
}

async function readBuiltIn(): Promise<Entry[]> {
  const problems: Problem[] = [];
  const names = (await readdir(assetPath("kb"))).filter(isYaml).sort();
  const files = names.map(async (name) =>
    readEntries(`kb/${name}`, await readFile(assetPath("kb", name)), "built-in", problems),
  );
  const entries = (await Promise.all(files)).flat();
  if (problems.length > 0) throw configError(problems);
  return entries;
}

async function filesIn(tree: Tree, folder: string): Promise<string[]> {
  const paths = (await tree.list(folder)).map(({ path }) => path);
  // macOS leaves a binary ._name beside each file that it copies to some drives.
  return paths.filter((path) => isYaml(path) && !path.includes("/._")).sort();
}

async function readLayer(
  tree: Tree,
  paths: string[],
  { layer, prefix }: { layer: Layer; prefix: string },
  problems: Problem[],
): Promise<Entry[]> {
  const files: Entry[][] = [];
  let size = 0;
  for (const path of paths) {
    const file = prefix + path;
    const bytes = await tree.read(path);
    size += bytes?.length ?? 0;
    if (size > MAX_LAYER_MB * 2 ** 20) {
      problems.push({
        file,
        line: 1,
        message: `With this file the KB is over ${MAX_LAYER_MB} MB. Retire some entries.`,
      });
      break;
    }
    files.push(readEntries(file, bytes, layer, problems));
  }
  return files.flat();
}

/** Ids that differ only in letter case are one id: they name branches, and models cite them. */
function byId(layer: Entry[], problems: Problem[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const entry of layer) {
    const first = entries.get(entry.id.toLowerCase())?.source;
    if (first) {
      const message = `The id "${entry.id}" is already used at ${first.file}:${first.line}. Rename or remove one.`;
      problems.push({ file: entry.source.file, line: entry.source.line, message });
    } else {
      entries.set(entry.id.toLowerCase(), entry);
    }
  }
  return entries;
}
