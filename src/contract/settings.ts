import { z } from "zod";
import { globsSchema } from "../common/glob.ts";
import { dateOf } from "../common/time.ts";
import { CATEGORIES, SEVERITIES } from "../common/vocabulary.ts";

const texts = z.array(z.string().min(1)).default([]);
const version = z.literal(1).describe("The format of this file.");
const owner = z.string().regex(/^@[a-z\d][\w-]*(\/[\w.-]+)?$/i, 'Write each owner as "@user" or "@org/team"');
const sharedKb = z
  .string()
  .regex(/^\w[\w-]*\/(?!\.+@)[\w.-]+@(?!.*\.\.)\w[\w./+@-]*$/, 'Write owner/repo@ref, such as "acme/kb@v3"');
const host = z.string().regex(/^[^\s/,@]+$/, 'Write the host name alone, such as "docs.acme.com"');

export const reviewSettingsSchema = z.strictObject({
  version,
  owners: z
    .array(owner)
    .default([])
    .describe("The users and teams who answer for the contract, such as `@acme/platform`."),
  review_by: z.iso
    .date()
    .optional()
    .describe("Past this date, the summary asks the owners to look at the contract again."),
  profile: z
    .enum(["quiet", "balanced", "thorough"])
    .default("balanced")
    .describe("`quiet`: only what is surely worth a fix. `thorough`: everything found."),
  knowledge: z.array(sharedKb).default([]).describe("Shared knowledge bases, as `owner/repo@ref`."),
  mode: z
    .enum(["forgiving", "strict"])
    .default("forgiving")
    .describe("`strict`: an answer that stays invalid fails the step."),
  include: globsSchema.describe("Globs of the only files to review. By default, all."),
  exclude: globsSchema.describe("Globs of files that no model may see."),
  sensitive: globsSchema.describe("Globs of files whose changes always need a person's review."),
  redact_personal_data: z
    .boolean()
    .default(false)
    .describe("Also hide e-mail addresses and card numbers from the models."),
  link_hosts: z.array(host).default([]).describe("Further hosts that comments may link to."),
  focus: z.array(z.enum(CATEGORIES)).default([]).describe("The categories that the reviewer looks at hardest."),
  max_findings: z.int().min(0).default(10).describe("The most inline comments. The summary lists the rest."),
  min_severity: z.enum(SEVERITIES).default("suggestion").describe("Less severe findings are left out."),
  references: z
    .enum(["diff", "read"])
    .default("diff")
    .describe("`read`: a comment may also name files that the role was shown."),
});

export const refactorSettingsSchema = z.strictObject({
  version,
  protected: globsSchema.describe("Globs of files that a refactoring may not touch."),
  setup: texts.describe("Commands that prepare the work tree, such as `npm ci`."),
  verify: texts.describe("Commands that must pass after every step."),
  image: z.string().min(1).optional().describe("A container image to run the commands in."),
  max_steps: z.int().min(1).max(20).default(5).describe("The most steps in a plan."),
  timeout_minutes: z.number().positive().default(10).describe("The time limit of each command."),
});

export type ReviewSettings = z.infer<typeof reviewSettingsSchema>;
export type RefactorSettings = z.infer<typeof refactorSettingsSchema>;

export function isOverdue(reviewBy: ReviewSettings["review_by"]): boolean {
  return reviewBy !== undefined && reviewBy < dateOf(Date.now());
}
