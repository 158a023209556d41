import { sumOf } from "../common/collections.ts";
import type { RoleMetrics, RunMetrics } from "../state/metrics.ts";

/** The little that a report needs of a run, so that a long history fits in memory. */
export interface Run {
  /** In milliseconds since 1970, as are all times in a history. */
  time: number;
  scope: string;
  isReview: boolean;
  pull: number | null;
  commit: string | null;
  /** The reviewer's model, or else the first that was asked. */
  model: string | null;
  contract: string;
  /** Names its configuration, contract and model together. */
  setup: string;
  durationMs: number;
  costUsd: number | null;
  answers: number;
  firstTryPasses: number;
  posted: number;
  entries: number;
  /** Its failures, and what the guardrails did beyond redacting. */
  troubles: readonly string[];
}

const NONE: readonly string[] = [];

/** The one copy in `names` of a text that many records repeat. */
export function shared(names: Map<string, string>, text: string): string {
  const known = names.get(text);
  if (known === undefined) names.set(text, text);
  return known ?? text;
}

export function condenseRun(metrics: RunMetrics, names: Map<string, string>): Run {
  const { failures, guardrails } = metrics;
  const roles = Object.values(metrics.roles);
  const model = (metrics.roles.reviewer ?? roles[0])?.model;
  const troubles = [...failures];
  if (guardrails.block > 0) troubles.push("block");
  if (guardrails.escalate > 0) troubles.push("escalate");
  return {
    time: Date.parse(metrics.time),
    scope: metrics.scope,
    isReview: metrics.command === "review",
    pull: metrics.pull,
    commit: metrics.commit,
    model: model === undefined ? null : shared(names, model),
    contract: shared(names, metrics.versions.contract),
    setup: shared(names, `${metrics.scope} ${metrics.versions.contract} ${model}`),
    durationMs: metrics.duration_ms,
    costUsd: metrics.cost_usd,
    answers: sumOf(roles, (role) => answersOf(role, failures)),
    firstTryPasses: sumOf(roles, (role) => role.first_try_passes),
    posted: metrics.findings?.posted ?? 0,
    entries: metrics.knowledge.entries,
    troubles: troubles.length > 0 ? troubles : NONE,
  };
}

/** A question that an outage left unanswered says nothing about validity. */
function answersOf({ questions, passes, invalid }: RoleMetrics, failures: string[]): number {
  if (failures.includes("truncated") || failures.includes("refused")) return questions;
  return Math.min(questions, passes + invalid.syntax + invalid.schema + invalid.meaning);
}
