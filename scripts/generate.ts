/** Writes what is derived from the definitions in src/: action.yml, the JSON Schemas and the docs' reference tables. */
import { globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { z } from "zod";
import { OUTPUTS } from "../src/action/step.ts";
import { defaultOf, OPTION_NAMES, OPTIONS } from "../src/commands/options.ts";
import { LANGUAGES } from "../src/common/languages.ts";
import { answerSchema } from "../src/contract/answer-schema.ts";
import { ANSWERS } from "../src/contract/answers.ts";
import { fieldRulesSchema } from "../src/contract/rules.ts";
import { refactorSettingsSchema, reviewSettingsSchema } from "../src/contract/settings.ts";
import { entrySchema } from "../src/kb/entry.ts";

process.chdir(join(import.meta.dirname, ".."));

const inputs = OPTION_NAMES.map((name) => ({
  name,
  description: OPTIONS[name].description ?? "",
  fallback: name === "github-token" ? `\${{ github.token }}` : defaultOf(name),
}));

function write(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function actionManifest(): string {
  const manifest = {
    name: "Precedent review",
    description:
      "Reviews pull requests under a contract your team checks in, and proves every comment against the diff.",
    branding: { icon: "book-open", color: "purple" },
    inputs: Object.fromEntries(
      inputs.map(({ name, description, fallback }) => [name, { description, default: fallback }]),
    ),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: "node24", main: "dist/action.js" },
  };
  return `# Written by \`npm run generate\` from src/commands/options.ts.\n${stringify(manifest, { lineWidth: 0 })}`;
}

function table(headings: string[], rows: string[][]): string {
  const cell = (text: string): string => text.replaceAll("|", "\\|").replaceAll("<id>", "&lt;id&gt;");
  return [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

function code(value: unknown): string {
  return value === undefined ? "" : `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;
}

function fieldTable(schema: z.ZodType): string {
  const { properties = {}, required = [] } = z.toJSONSchema(schema, { io: "input" });
  const rows = Object.entries(properties as Record<string, z.core.JSONSchema.JSONSchema>).map(([name, field]) => {
    const item = (field.items ?? field) as z.core.JSONSchema.JSONSchema;
    const values = (item.enum ?? (item.const === undefined ? null : [item.const]))?.map(code).join(", ");
    const type =
      field.type === "array" ? `list${values ? ` of ${values}` : ""}` : (values ?? String(field.format ?? field.type));
    return [code(name), type, required.includes(name) ? "required" : code(field.default), field.description ?? ""];
  });
  return table(["Name", "Values", "Default", "Meaning"], rows);
}

const TABLES: Record<string, string> = {
  inputs: table(
    ["Input", "Default", "Meaning"],
    inputs.map(({ name, fallback, description }) => [code(name), code(fallback), description]),
  ),
  outputs: table(
    ["Output", "Meaning"],
    Object.entries(OUTPUTS).map(([name, meaning]) => [code(name), meaning]),
  ),
  "review-settings": fieldTable(reviewSettingsSchema),
  "refactor-settings": fieldTable(refactorSettingsSchema),
  rules: fieldTable(fieldRulesSchema),
  "kb-entry": fieldTable(entrySchema),
};

const kbEntry = z.union([
  entrySchema.extend({
    languages: z
      .array(z.enum(LANGUAGES))
      .default([])
      .meta(entrySchema.shape.languages.meta() ?? {}),
  }),
  entrySchema.partial().extend({ id: entrySchema.shape.id, enabled: z.literal(false) }),
]);

/** The files that people write, for their editors. */
const EDITED: Record<string, z.ZodType> = {
  "review-contract": reviewSettingsSchema,
  "refactor-contract": refactorSettingsSchema,
  "role-contract": z.strictObject({
    version: z.int().min(1).describe("The version of the role's answer."),
    rules: z.record(z.string(), fieldRulesSchema).optional().describe("By field, such as `findings.title`."),
  }),
  kb: z.union([kbEntry, z.array(kbEntry)]),
};

write("action.yml", actionManifest());

for (const [role, { version, schema }] of Object.entries(ANSWERS)) {
  write(`contracts/schemas/${role}.v${version}.json`, `${JSON.stringify(answerSchema(schema), null, 2)}\n`);
}

for (const [name, schema] of Object.entries(EDITED)) {
  const json = z.toJSONSchema(schema, {
    io: "input",
    target: "draft-7",
    // A JSON Schema's pattern has no flags, and ours ignore letter case.
    override({ jsonSchema }) {
      jsonSchema.pattern &&= jsonSchema.pattern.replace(/a-z(?!A)/g, "a-zA-Z");
    },
  });
  write(`contracts/schemas/${name}.v1.json`, `${JSON.stringify(json, null, 2)}\n`);
}

for (const page of globSync("docs/*.md")) {
  const filled = readFileSync(page, "utf8").replace(
    /(<!-- generated:(\S+) -->)[\s\S]*?(<!-- \/generated -->)/g,
    (_, open, name, close) => {
      if (!TABLES[name]) throw new Error(`${page} asks for the table "${name}", and there is none.`);
      return `${open}\n\n${TABLES[name]}\n\n${close}`;
    },
  );
  write(page, filled);
}
