import { z } from "zod";
import { CATEGORIES, SEVERITIES, SIDES } from "../../common/vocabulary.ts";

export const proposalSchema = z.strictObject({
  path: z.string(),
  side: z.enum(SIDES),
  start_line: z.int().min(1),
  end_line: z.int().min(1),
  quote: z.string(),
  severity: z.enum(SEVERITIES),
  category: z.enum(CATEGORIES),
  title: z.string(),
  body: z.string(),
  suggestion: z.string().nullable(),
  rule: z.string().nullable(),
  confidence: z.number().min(0).max(1),
});

export const rulingSchema = z.strictObject({
  finding: z.int().min(1),
  verdict: z.enum(["confirmed", "refuted", "uncertain"]),
  reason: z.string(),
  evidence: z.string().nullable(),
  rule: z.string().nullable(),
  policy: z.string(),
  worth: z.number().min(0).max(10),
  duplicate_of: z.int().min(1).nullable(),
});

export type Proposal = z.infer<typeof proposalSchema>;
export type Ruling = z.infer<typeof rulingSchema>;

export const REVIEW_ANSWERS = {
  reviewer: { version: 1, schema: z.strictObject({ overview: z.string(), findings: z.array(proposalSchema) }) },
  challenger: { version: 1, schema: z.strictObject({ rulings: z.array(rulingSchema) }) },
  summarizer: { version: 1, schema: z.strictObject({ summary: z.string() }) },
} as const;
