import { readFile } from "node:fs/promises";
import { posix } from "node:path";
import { z } from "zod";
import { assetPath } from "../common/assets.ts";
import { configError, configPath } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import type { Problem } from "../common/errors.ts";
import { closest } from "../common/suggest.ts";
import type { Tree } from "../git/tree.ts";
import { answerSchema, fieldsOf } from "./answer-schema.ts";
import { ANSWERS, type RoleName } from "./answers.ts";
import type { Contract, Role, Terms } from "./contract.ts";
import { type ContractFile, parseContractFile } from "./contract-file.ts";
import { missingRoleSections, principlesOf } from "./prose.ts";
import { refactorSettingsSchema, reviewSettingsSchema } from "./settings.ts";
import { tighten } from "./tighten.ts";

const ROLE_NAMES = Object.keys(ANSWERS) as RoleName[];
const ROLE_FILES = ROLE_NAMES.map((name) => `roles/${name}.md`);
const FILES = ["review.md", "refactor.md", ...ROLE_FILES];

/** The built-in contract under the team's own. Throws one ConfigError that holds every problem. */
export async function loadContract(tree: Tree, configDir: string): Promise<Contract> {
  const folder = configPath(configDir, "contracts");
  const written = (await tree.list(folder)).map(({ path }) => path.slice(folder.length + 1));
  const problems = written.flatMap((name) => misnamed(folder, name));

  const layersOf = async (name: string): Promise<ContractFile[]> => {
    const file = `${folder}/${name}`;
    return [
      parseContractFile(`built-in:contracts/${name}`, await readFile(assetPath("contracts", name)), problems),
      written.includes(name) ? parseContractFile(file, await tree.read(file), problems) : undefined,
    ].filter((layer) => layer !== undefined);
  };
  const review = mergeTerms(reviewSettingsSchema, await layersOf("review.md"));
  const refactor = mergeTerms(refactorSettingsSchema, await layersOf("refactor.md"));
  const roles = await Promise.all(
    ROLE_NAMES.map(async (name) => [name, mergeRole(name, await layersOf(`roles/${name}.md`))]),
  );

  if (!review || !refactor || problems.length > 0) throw configError(problems);
  return { review, refactor, roles: Object.fromEntries(roles) };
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

function mergeTerms<Settings extends object>(
  schema: z.ZodType<Settings>,
  layers: ContractFile[],
): Terms<Settings> | undefined {
  let settings: Settings | undefined;
  for (const { frontMatter } of layers) {
    // Every file states its own version.
    settings = frontMatter.read(schema, { ...settings, version: undefined });
  }
  const prose = lastProse(layers);
  if (!settings) return undefined;
  let principles: Map<string, string> | undefined;
  return {
    settings,
    prose,
    digest: digest([settings, prose]),
    // Most runs cite none, and so need not parse the Markdown.
    get principles() {
      principles ??= principlesOf(prose);
      return principles;
    },
  };
}

function mergeRole(name: RoleName, layers: ContractFile[]): Role {
  const { version, schema } = ANSWERS[name];
  let rules: Role["rules"] = {};
  for (const { frontMatter } of layers) {
    frontMatter.read(z.strictObject({ version: z.literal(version), rules: z.unknown().optional() }));
    const written = frontMatter.at("rules");
    if (written.raw !== undefined) rules = tighten(rules, written, fieldsOf(answerSchema(schema, rules)));
  }
  // The built-in prompt's sections are checked by a test.
  for (const { prose, reportProse } of layers.slice(1)) {
    const missing = prose === "" ? [] : missingRoleSections(prose).map((section) => `"## ${section}"`);
    if (missing.length > 0) {
      reportProse(`The prompt is incomplete. Add ${missing.join(", ")}, or remove the prose to keep the built-in one.`);
    }
  }
  const prompt = lastProse(layers);
  const answer = { name: `${name}.v${version}`, schema: answerSchema(schema, rules) };
  return { name, version, prompt, rules, answer, digest: digest([prompt, rules, answer]) };
}

function lastProse(layers: ContractFile[]): string {
  return layers.findLast(({ prose }) => prose !== "")?.prose ?? "";
}
