import { z } from "zod";
import { digest } from "../common/digest.ts";
import { answerSchema, fieldsOf } from "./answer-schema.ts";
import { ANSWERS, ROLE_NAMES, type RoleName } from "./answers.ts";
import type { Contract, Role, Terms } from "./contract.ts";
import type { ContractFile } from "./contract-file.ts";
import { missingRoleSections } from "./prose.ts";
import {
  type RefactorSettings,
  type ReviewSettings,
  refactorSettingsSchema,
  reviewSettingsSchema,
} from "./settings.ts";
import { tighten } from "./tighten.ts";

export type Written<Settings> = Pick<Terms<Settings>, "settings" | "prose">;

/** What some contract files add up to, as plain data. */
export interface Layer extends Pick<Contract, "roles"> {
  review: Written<ReviewSettings>;
  refactor: Written<RefactorSettings>;
}

/** Lays files, by name, over what is in force. Each file reports its own problems. Null when those leave no settings. */
export function overlay(below: Layer | null, files: Map<string, ContractFile | undefined>): Layer | null {
  const review = overlayTerms(reviewSettingsSchema, below?.review, files.get("review.md"));
  const refactor = overlayTerms(refactorSettingsSchema, below?.refactor, files.get("refactor.md"));
  const roles = ROLE_NAMES.map((name) => [name, overlayRole(name, below?.roles[name], files.get(`roles/${name}.md`))]);
  return review && refactor ? { review, refactor, roles: Object.fromEntries(roles) } : null;
}

function overlayTerms<Settings extends object>(
  schema: z.ZodType<Settings>,
  below: Written<Settings> | undefined,
  file: ContractFile | undefined,
): Written<Settings> | undefined {
  if (!file) return below;
  // Every file states its own version.
  const settings = file.frontMatter.read(schema, { ...below?.settings, version: undefined });
  return settings && { settings, prose: file.prose || (below?.prose ?? "") };
}

function overlayRole(name: RoleName, below: Role | undefined, file: ContractFile | undefined): Role | undefined {
  if (!file) return below;
  const { frontMatter, prose, reportProse } = file;
  const { version, schema } = ANSWERS[name];
  frontMatter.read(z.strictObject({ version: z.literal(version), rules: z.unknown().optional() }));
  const inherited = below?.rules ?? {};
  const written = frontMatter.at("rules");
  const rules =
    written.raw === undefined ? inherited : tighten(inherited, written, fieldsOf(answerSchema(schema, inherited)));

  const missing = prose === "" ? [] : missingRoleSections(prose).map((section) => `"## ${section}"`);
  if (missing.length > 0) {
    reportProse(`The prompt is incomplete. Add ${missing.join(", ")}, or remove the prose to keep the built-in one.`);
  }
  const prompt = prose || (below?.prompt ?? "");
  const answer = { name: `${name}.v${version}`, schema: answerSchema(schema, rules) };
  return { name, version, prompt, rules, answer, digest: digest([prompt, rules, answer]) };
}
