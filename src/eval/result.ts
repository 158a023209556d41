import type { DroppedFinding, Finding } from "../review/result.ts";
import type { RoleMetrics } from "../state/metrics.ts";
import type { Label } from "./cases.ts";

/** What every variant says of a problem. The pipeline's findings have the other fields too. */
export interface Remark extends Partial<Finding> {
  path: string;
  start_line: number;
  end_line: number;
  title: string;
  body: string;
  /** The challenger's score out of 10, or null when it gave none. */
  worth: number | null;
}

/** What a variant made of a change. */
export interface Attempt {
  findings: Remark[];
  dropped: (Remark & Pick<DroppedFinding, "outcome" | "reason">)[];
  /** Why the review did not finish. */
  failure: string | null;
}

/** A finding and a label that say the same. Both are indexes, from 0. */
export interface Match {
  finding: number;
  list: "expected" | "wrong";
  label: number;
  reason: string;
}

export type RoleUsage = Omit<RoleMetrics, "latency_ms">;

/** One variant on one case. */
export interface Trial extends Pick<Attempt, "findings" | "dropped"> {
  id: string;
  /** A trial that failed has no score. */
  failure: { stage: "change" | "review" | "judge"; message: string } | null;
  expected: Label[];
  wrong: Label[];
  matches: Match[];
  /** The judge is not among them. */
  roles: Record<string, RoleUsage>;
  latency_ms: number;
}

/** A share from 0 to 1 with its 95% interval. Null where nothing defines it, as precision with no findings. */
export type Estimate = { value: number; low: number; high: number } | null;

export interface Counts {
  findings: number;
  expected: number;
  matched: number;
  wrong: number;
  repeated: number;
}

export type Measure = "precision" | "recall" | "f1" | "wrong_repeated";

export interface VariantResult {
  name: string;
  scored: number;
  failed: number;
  counts: Counts;
  scores: Record<Measure, Estimate>;
  validity: { questions: number; first_try: number; after_repair: number; invalid: RoleUsage["invalid"] };
  latency_ms: { p50: number; p95: number } | null;
  tokens: { median: number; mean: number } | null;
  cost_usd: { total: number; per_valid_finding: number | null } | null;
  cases: Trial[];
}

/** A variant less the baseline, on the cases that both were scored on. */
export interface Comparison {
  variant: string;
  baseline: string;
  cases: number;
  differences: Record<Measure, (NonNullable<Estimate> & { within_noise: boolean }) | null>;
}

/** An evaluation as `--format json` gives it. Fields may be added, but never changed or removed. */
export interface Evaluation {
  version: 1;
  judge: string;
  seed: number;
  variants: VariantResult[];
  comparisons: Comparison[];
}
