import { z } from "zod";

const count = z.int().min(0);

/** The fixed vocabulary of a role's validation rules. */
export const fieldRulesSchema = z
  .strictObject({
    min_length: count.describe("The fewest characters in a text."),
    max_length: count.describe("The most characters in a text."),
    min_items: count.describe("The fewest items in a list."),
    max_items: count.describe("The most items in a list."),
    one_of: z.array(z.string()).min(1).describe("The values that are allowed."),
    references: z
      .enum(["diff", "read"])
      .describe("The files a text may name. The stricter of this and the review contract's `references` holds."),
    identifiers: z
      .literal("exist")
      .describe("An identifier in backticks must occur in the repository or the answer's suggestion."),
  })
  .partial();

export type FieldRules = z.infer<typeof fieldRulesSchema>;
