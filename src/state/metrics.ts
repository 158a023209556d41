import { z } from "zod";
import { VERDICTS } from "../common/vocabulary.ts";
import type { Format } from "./journal.ts";

const count = z.int().min(0);
const byLayer = z.object({ syntax: count, schema: count, meaning: count });

const roleMetricsSchema = z.object({
  model: z.string(),
  questions: count,
  calls: count,
  first_try_passes: count,
  passes: count,
  repairs: count,
  escalations: count,
  unwrapped: count,
  invalid: byLayer,
  input_tokens: count.nullable(),
  cached_tokens: count.nullable(),
  output_tokens: count.nullable(),
  cost_usd: z.number().nullable(),
  latency_ms: count,
});

/** Additive: a field may be added, with a default for older lines, but never changed or removed. Unknown is null. */
export const runMetricsSchema = z.object({
  run: z.string(),
  time: z.iso.datetime(),
  scope: z.string(),
  command: z.string(),
  pull: z.int().nullable(),
  commit: z.string().nullable(),
  verdict: z.enum(VERDICTS).nullable(),
  complete: z.boolean(),
  /** The kinds of failure that the run met, such as `unavailable` or `invalid`. */
  failures: z.array(z.string()),
  duration_ms: count,
  cost_usd: z.number().nullable(),
  versions: z.object({
    precedent: z.string(),
    contract: z.string(),
    kb: z.string(),
    prompts: z.record(z.string(), z.string()),
    schemas: z.record(z.string(), z.string()),
  }),
  files: z.object({ reviewed: count, skipped: count, failed: count }).nullable(),
  units: z.object({ total: count, reused: count }).nullable(),
  findings: z
    .object({
      proposed: count,
      invalid: byLayer,
      refuted: count,
      suppressed: count,
      duplicate: count,
      posted: count,
      fixed: count,
      dismissed: count,
      open: count,
    })
    .nullable(),
  escalations: z.object({ raised: count, approved: count, unlabelled: count, lapsed: count, open: count }).nullable(),
  /** A refactoring's plan as it stood after the run, with the steps that earlier runs took. */
  steps: z
    .object({ planned: count, kept: count, repaired: count, rolled_back: count, refused: count, skipped: count })
    .nullable()
    .default(null),
  guardrails: z.object({ redact: count, block: count, escalate: count }),
  knowledge: z.object({ entries: count, local: count, shown: z.array(z.string()), cited: z.array(z.string()) }),
  roles: z.record(z.string(), roleMetricsSchema),
  /** The decision log's last entry after this run, which shows whether its end was later cut off. */
  log: z.object({ folder: z.string(), seq: count, hash: z.string() }).nullable(),
});

export type RoleMetrics = z.infer<typeof roleMetricsSchema>;
export type RunMetrics = z.infer<typeof runMetricsSchema>;

export const METRICS: Format<RunMetrics> = { name: "metrics", version: 1, schema: runMetricsSchema };
