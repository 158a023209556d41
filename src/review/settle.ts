import { isAtLeast } from "../common/vocabulary.ts";
import type { Ruling } from "../contract/answers/review.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import type { Judgement } from "./challenger.ts";
import type { ReviewContext } from "./context.ts";
import { profileOf } from "./profiles.ts";
import type { DroppedFinding } from "./result.ts";
import { isStrike, rulingKey } from "./standing.ts";

type Ruled = Extract<Judgement, { ruling: Ruling }>;

/** A policy is free text, and one that names nothing violated must not cost a true finding. */
const NO_OBJECTION = /^\W*(?:$|(?:ok|okay|none|null|n\/a|no violations?)\b)/i;

/** Writes each judgement into its finding, and returns the findings that fell before anyone saw them. */
export function settle(judgements: Judgement[], context: ReviewContext): DroppedFinding[] {
  const ruled = judgements.filter((judgement) => "ruling" in judgement);
  const unseen = new Set(ruled.map(({ finding }) => finding).filter(isUnseen));
  const dropped: DroppedFinding[] = [];

  for (const judgement of judgements) {
    const { finding } = judgement;
    const on = rulingKey(finding, context);
    if ("failure" in judgement) {
      if (isStrike(judgement.failure.kind)) finding.rulings = [...finding.rulings, { on, verdict: "unanswered" }];
      continue;
    }
    const { ruling, model, duplicateOf } = judgement;
    const verdict = effectiveVerdict(ruling, finding);
    finding.rulings = [...finding.rulings, { on, verdict }];
    finding.worth = ruling.worth;
    context.record({
      type: "ruling",
      ...ruling,
      finding: finding.id,
      duplicate_of: duplicateOf?.id ?? null,
      model,
      effect: verdict,
    });

    const objection = verdict === "refuted" ? ruling.reason : objectionTo(judgement, context);
    if (objection !== null && unseen.has(finding)) {
      dropped.push(drop(finding, verdict === "refuted" && ruling.rule === null ? "refuted" : "suppressed", objection));
    }
  }
  return [...dropped, ...mergeRepeats(ruled, unseen)];
}

/** Leaves one finding for each problem, however the rulings point at each other. */
function mergeRepeats(ruled: Ruled[], unseen: Set<FindingRecord>): DroppedFinding[] {
  const mergedInto = new Map<FindingRecord, FindingRecord>();
  const survivorOf = (finding: FindingRecord): FindingRecord => {
    const next = mergedInto.get(finding);
    return next ? survivorOf(next) : finding;
  };
  const verdictOn = ({ rulings }: FindingRecord): string | undefined => rulings.at(-1)?.verdict;
  const isLive = (each: FindingRecord): boolean => each.status !== "dropped" && verdictOn(each) !== "refuted";
  // The scanner would raise its own again on the next run.
  const mayGo = (each: FindingRecord): boolean => unseen.has(each) && each.source === "reviewer";
  const outweighs = (a: FindingRecord, b: FindingRecord): boolean =>
    a.severity === b.severity
      ? verdictOn(a) === "confirmed" && verdictOn(b) !== "confirmed"
      : isAtLeast(a.severity, b.severity);

  return ruled.flatMap((judgement) => {
    const [finding, other] = [survivorOf(judgement.finding), survivorOf(judgement.duplicateOf ?? judgement.finding)];
    const yields = mayGo(finding) && !(mayGo(other) && outweighs(finding, other));
    const [kept, repeat] = yields ? [other, finding] : [finding, other];
    if (kept === repeat || !isLive(kept) || !isLive(repeat) || !mayGo(repeat)) return [];
    // Merging must not soften the verdict.
    if (!isAtLeast(kept.severity, repeat.severity)) kept.severity = repeat.severity;
    mergedInto.set(repeat, kept);
    repeat.duplicate_of = kept.id;
    return [drop(repeat, "duplicate", `It is the same problem as ${kept.id}.`)];
  });
}

export function drop(finding: FindingRecord, outcome: DroppedFinding["outcome"], reason: string): DroppedFinding {
  finding.status = "dropped";
  return { id: finding.id, path: finding.path, line: finding.start_line, title: finding.title, outcome, reason };
}

export function isUnseen({ posted, rulings }: FindingRecord): boolean {
  return !posted && !rulings.some(({ verdict }) => verdict === "confirmed" || verdict === "uncertain");
}

/** Only quoted code or an exception refutes a finding, and only an exception outweighs a pattern. */
function effectiveVerdict({ verdict, evidence, rule }: Ruling, { source }: FindingRecord): Ruling["verdict"] {
  if (verdict === "refuted" && rule !== null) return "refuted";
  if (source !== "reviewer") return "confirmed";
  return verdict === "refuted" && evidence === null ? "uncertain" : verdict;
}

/** What the contract has against a finding that may well be true. It never hides an error. */
function objectionTo({ finding, ruling }: Ruled, context: ReviewContext): string | null {
  if (finding.severity === "error" || finding.source !== "reviewer") return null;
  if (!NO_OBJECTION.test(ruling.policy)) return `It goes against the contract: ${ruling.policy}`;
  const { leastWorth } = profileOf(context);
  const { profile } = context.contract.review.settings;
  if (ruling.worth >= leastWorth) return null;
  return `It is worth ${ruling.worth} out of 10, and the ${profile} profile asks for ${leastWorth}.`;
}
