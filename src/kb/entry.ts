import { z } from "zod";
import { CATEGORIES, SEVERITIES } from "../common/vocabulary.ts";

export const entrySchema = z.strictObject({
  id: z
    .string()
    .regex(/^[a-z0-9]+(?:[._-][a-z0-9]+)*$/i, "Use letters and digits joined by hyphens, such as no-float-money")
    .max(80)
    .describe("A unique name. A local entry replaces a shared or built-in one with the same id."),
  kind: z
    .enum(["convention", "exception", "pattern"])
    .describe("convention: look for this. exception: do not flag this. pattern: checked by code."),
  title: z.string().min(1).max(200).describe("The rule in one line."),
  guidance: z.string().min(1).max(4000).describe("Why it holds, and what to do instead."),
  paths: z.array(z.string().min(1)).default([]).describe("Globs of the files it applies to. By default, all."),
  languages: z.array(z.string().min(1)).default([]).describe("The languages it applies to. By default, all."),
  severity: z.enum(SEVERITIES).default("warning").describe("The severity of a finding under this entry."),
  category: z.enum(CATEGORIES).default("correctness").describe("The category of a pattern's findings."),
  pattern: z.string().min(1).optional().describe("An RE2 regular expression, matched on added lines."),
  starts_in: z
    .enum(["code", "string", "comment", "anywhere"])
    .optional()
    .describe("Where a pattern's match must start. By default code, which includes a string's opening quote."),
  multiline: z
    .boolean()
    .optional()
    .describe("true lets a match span lines. The finding is on the line where it ends, which must be an added one."),
  unless: z.string().min(1).optional().describe("An RE2 regular expression. A line that it matches gives no finding."),
  examples: z
    .strictObject({ match: z.array(z.string()).default([]), skip: z.array(z.string()).default([]) })
    .optional()
    .describe("Code that the entry must match, and code that it must leave alone."),
  evidence: z.array(z.string()).default([]).describe("Links to the discussions that the entry came from."),
  enabled: z.boolean().default(true).describe("false turns off a shared or built-in entry with this id."),
});

export type EntryFields = z.infer<typeof entrySchema>;

export interface Entry extends EntryFields {
  source: { layer: "built-in" | "shared" | "local"; file: string; line: number };
}
