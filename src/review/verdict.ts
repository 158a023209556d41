import { plural } from "../common/text.ts";
import { isAtLeast, type Severity } from "../common/vocabulary.ts";
import type { Failure } from "../roles/task.ts";
import type { Escalation, Finding, Review } from "./result.ts";

/** `gaps` are the ways in which the review is unfinished, each a clause. */
export function decide(
  findings: Finding[],
  escalations: Escalation[],
  gaps: string[],
): Pick<Review, "verdict" | "reason" | "complete"> {
  const errors = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "confirmed").length;
  const complete = gaps.length === 0;
  const reason = [
    errors > 0 && `${plural(errors, "confirmed error")} to fix.`,
    escalations.length > 0 && "A person needs to look at this.",
    !complete && `The review is incomplete: ${gaps.join("; ")}.`,
  ]
    .filter(Boolean)
    .join(" ");

  if (errors > 0) return { verdict: "REQUEST_CHANGES", reason, complete };
  if (reason) return { verdict: "NEEDS_HUMAN", reason, complete };
  return {
    verdict: "APPROVE",
    reason: findings.length > 0 ? "Nothing here blocks a merge." : "Nothing to fix.",
    complete,
  };
}

/** An incomplete review fails any gate, so that the gate cannot be starved open. */
export function failsGate({ findings, complete }: Review, failOn: Severity | "never"): boolean {
  return failOn !== "never" && (!complete || findings.some(({ severity }) => isAtLeast(severity, failOn)));
}

const FATAL: Failure["kind"][] = ["cancelled", "credentials", "quota", "unknown-model"];
const OUTAGES: Failure["kind"][] = ["unavailable", "rejected"];

/** Why the run as a whole failed: someone must act, nothing got through, or the contract forgives nothing. */
export function runFailure(failures: Failure[], isStrict: boolean, hasReviewed: boolean): string | null {
  const fatal = failures.find(({ kind }) => FATAL.includes(kind) || (!hasReviewed && OUTAGES.includes(kind)));
  if (fatal) return fatal.message;
  const isInvalid = failures.some(({ kind }) => kind === "invalid" || kind === "truncated");
  return isStrict && isInvalid ? "A model's answer stayed invalid, and the contract's mode is strict." : null;
}
