import { z } from "zod";

const remarkSchema = z.strictObject({
  path: z.string(),
  start_line: z.int(),
  end_line: z.int(),
  title: z.string(),
  body: z.string(),
});

const matchSchema = z.strictObject({ reason: z.string(), finding: z.int().min(1), label: z.int().min(1) });

export const EVAL_ANSWERS = {
  plain: { version: 1, schema: z.strictObject({ findings: z.array(remarkSchema) }) },
  judge: { version: 1, schema: z.strictObject({ matches: z.array(matchSchema) }) },
} as const;
