import { z } from "zod";
import { CATEGORIES, SEVERITIES } from "../../common/vocabulary.ts";

export const STANCES = ["rejects", "accepts", "neutral"] as const;

/** A KB entry, with the signals that it rests on. Code turns those into its evidence. */
const draftSchema = z.strictObject({
  id: z.string(),
  kind: z.enum(["convention", "exception", "pattern"]),
  title: z.string(),
  guidance: z.string(),
  signals: z.array(z.int().min(1)).optional(),
  paths: z.array(z.string()).optional(),
  languages: z.array(z.string()).optional(),
  severity: z.enum(SEVERITIES).optional(),
  category: z.enum(CATEGORIES).optional(),
  pattern: z.string().nullish(),
  unless: z.string().nullish(),
  examples: z.strictObject({ match: z.array(z.string()), skip: z.array(z.string()) }).nullish(),
});

export type EntryDraft = z.infer<typeof draftSchema>;
export type Stance = (typeof STANCES)[number];

export const LEARN_ANSWERS = {
  learner: {
    version: 1,
    schema: z.strictObject({
      replies: z.array(z.strictObject({ reply: z.int().min(1), stance: z.enum(STANCES) })),
      diagnosis: z.string(),
      hypotheses: z.string(),
      action: z.string(),
      verification: z.string(),
      candidates: z.array(draftSchema),
      out_of_scope: z.string(),
    }),
  },
} as const;
