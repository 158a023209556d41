import { readFile } from "node:fs/promises";
import { posix } from "node:path";
import { assetPath, prebuilt } from "../common/assets.ts";
import { configError, configPath } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import type { Problem } from "../common/errors.ts";
import { once } from "../common/memo.ts";
import { closest } from "../common/suggest.ts";
import type { Tree } from "../git/tree.ts";
import { ROLE_NAMES } from "./answers.ts";
import type { Contract, Terms } from "./contract.ts";
import { parseContractFile } from "./contract-file.ts";
import { type Layer, overlay, type Written } from "./overlay.ts";
import { principlesOf } from "./prose.ts";

const ROLE_FILES = ROLE_NAMES.map((name) => `roles/${name}.md`);
const FILES = ["review.md", "refactor.md", ...ROLE_FILES];

export const BUILT_IN_CONTRACT = prebuilt("contract.json", () =>
  readLayer(null, "built-in:contracts", FILES, (name) => readFile(assetPath("contracts", name))),
);

/** The built-in contract under the team's own. Throws one ConfigError that holds every problem. */
export async function loadContract(tree: Tree, configDir: string): Promise<Contract> {
  const folder = configPath(configDir, "contracts");
  const [builtIn, entries] = await Promise.all([BUILT_IN_CONTRACT.load(), tree.list(folder)]);
  const names = entries.map(({ path }) => path.slice(folder.length + 1));
  const { review, refactor, roles } = await readLayer(builtIn, folder, names, (name) => tree.read(`${folder}/${name}`));
  return { review: termsOf(review), refactor: termsOf(refactor), roles };
}

async function readLayer(
  below: Layer | null,
  folder: string,
  names: string[],
  read: (name: string) => Promise<Buffer | null>,
): Promise<Layer> {
  const problems = names.flatMap((name) => misnamed(folder, name));
  const files = names
    .filter((name) => FILES.includes(name))
    .map(async (name) => [name, parseContractFile(`${folder}/${name}`, await read(name), problems)] as const);
  const layer = overlay(below, new Map(await Promise.all(files)));
  if (!layer || problems.length > 0) throw configError(problems);
  return layer;
}

/** A file that was meant as a contract must not be passed over in silence. */
function misnamed(folder: string, name: string): Problem[] {
  if (FILES.includes(name) || /(^|\/)\./.test(name)) return [];
  const { dir, name: stem, ext } = posix.parse(name.toLowerCase().replace(/\.txt$/, ""));
  const isRole = /^roles?(\/|$)/.test(dir);
  const meant = closest(stem, isRole ? ROLE_NAMES : ["review", "refactor", ...ROLE_NAMES]);
  const path = FILES.find((known) => posix.basename(known, ".md") === meant);
  // With `config-dir: .` the folder may hold other things, so outside roles/ only a near miss counts.
  if (!isRole && !(path && dir === "" && /^\.(md|markdown|ya?ml)$/.test(ext))) return [];
  const remedy = path ? `Did you mean "${path}"?` : `Use one of: ${ROLE_FILES.join(", ")}.`;
  return [{ file: `${folder}/${name}`, line: 1, message: `No contract has this file name. ${remedy}` }];
}

function termsOf<Settings>({ settings, prose }: Written<Settings>): Terms<Settings> {
  const principles = once(() => principlesOf(prose));
  return {
    settings,
    prose,
    digest: digest([settings, prose]),
    // Most runs cite none, and so need not parse the Markdown.
    get principles() {
      return principles();
    },
  };
}
