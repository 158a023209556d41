import type { Verdict } from "../common/vocabulary.ts";
import type { Proposal } from "../contract/answers/review.ts";
import type { Spending } from "../roles/meter.ts";
import type { FindingRecord } from "../state/review-memory.ts";

export interface Finding extends Proposal {
  id: string;
  source: FindingRecord["source"];
  ruling: "confirmed" | "uncertain" | "unchallenged";
  /** False past `max_findings`: the summary lists it, and it counts in the verdict. */
  inline: boolean;
}

export interface DroppedFinding {
  id: string;
  path: string;
  line: number;
  title: string;
  outcome: "refuted" | "suppressed" | "duplicate";
  reason: string;
}

export interface FileCoverage {
  path: string;
  state: "reviewed" | "skipped" | "failed";
  reason: string | null;
}

/** A reason why a person must look. */
export interface Escalation {
  /** Changes with what caused it, so that a sign-off covers only what the person saw. */
  key: string;
  reason: string;
  /** Stays until it is signed off, even when its cause is taken back. */
  sticky: boolean;
}

/** A review as `--format json` and `result-file` give it. Fields may be added, but never changed or removed. */
export interface Review {
  version: 1;
  verdict: Verdict;
  /** Why the verdict is what it is, in a sentence. */
  reason: string;
  /** False when anything went unreviewed, unvalidated or unchallenged. */
  complete: boolean;
  /** Why the run counts as failed, whatever `fail-on` says. */
  failure: string | null;
  summary: string;
  base: string | null;
  head: string | null;
  findings: Finding[];
  dropped: DroppedFinding[];
  coverage: FileCoverage[];
  escalations: Escalation[];
  /** What the reader should know about the run itself, as plain text. */
  notices: string[];
  usage: Spending;
}
