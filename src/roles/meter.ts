import type { Reply } from "../models/model.ts";
import type { RoleMetrics } from "../state/metrics.ts";
import type { Rejection } from "./task.ts";

/** Counts what each role asked, got right and cost. */
export class Meter {
  readonly roles: Record<string, RoleMetrics> = {};
  /** The kinds of failure that questions ended in. */
  readonly failures = new Set<string>();

  question(role: string, model: string): RoleMetrics {
    this.roles[role] ??= {
      model,
      questions: 0,
      calls: 0,
      first_try_passes: 0,
      passes: 0,
      repairs: 0,
      escalations: 0,
      unwrapped: 0,
      invalid: { syntax: 0, schema: 0, meaning: 0 },
      input_tokens: 0,
      cached_tokens: 0,
      output_tokens: 0,
      cost_usd: 0,
      latency_ms: 0,
    };
    this.roles[role].questions++;
    return this.roles[role];
  }
}

/** What a run asked of the models, as its result gives it. Null is unknown. */
export interface Spending {
  calls: number;
  input_tokens: number | null;
  output_tokens: number | null;
  cost_usd: number | null;
}

/** A run with no model has no meter, and spends nothing. */
export function spendingOf(meter: Meter | undefined): Spending {
  const total = (field: keyof Spending): number | null =>
    Object.values(meter?.roles ?? {}).reduce<number | null>((sum, role) => add(sum, role[field]), 0);
  return {
    calls: total("calls") ?? 0,
    input_tokens: total("input_tokens"),
    output_tokens: total("output_tokens"),
    cost_usd: total("cost_usd"),
  };
}

export function countReply(metrics: RoleMetrics, { usage, costUsd }: Reply): void {
  metrics.input_tokens = add(metrics.input_tokens, usage?.inputTokens);
  metrics.cached_tokens = add(metrics.cached_tokens, usage?.cacheReadTokens);
  metrics.output_tokens = add(metrics.output_tokens, usage?.outputTokens);
  metrics.cost_usd = add(metrics.cost_usd, costUsd);
}

/** Each rejection counts once, under the first layer that caught it. */
export function countRejections(metrics: RoleMetrics, rejections: Rejection[]): void {
  for (const { faults } of rejections) metrics.invalid[faults[0]?.layer ?? "meaning"]++;
}

/** A sum with an unknown part is unknown. */
function add(sum: number | null, part: number | null | undefined): number | null {
  return sum === null || part === null || part === undefined ? null : sum + part;
}
