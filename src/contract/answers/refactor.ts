import { z } from "zod";

export const stepSchema = z.strictObject({ title: z.string(), rationale: z.string(), paths: z.array(z.string()) });
export const editSchema = z.strictObject({ path: z.string(), find: z.string(), replace: z.string() });

export type PlannedStep = z.infer<typeof stepSchema>;
export type Edit = z.infer<typeof editSchema>;

export const REFACTOR_ANSWERS = {
  planner: { version: 1, schema: z.strictObject({ steps: z.array(stepSchema) }) },
  applier: { version: 1, schema: z.strictObject({ edits: z.array(editSchema) }) },
} as const;
