import type { Proposal } from "../contract/answers/review.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { squeeze } from "./anchor.ts";

/** A finding that has passed validation, before it is compared with what is already known. */
export interface Draft extends Proposal {
  source: FindingRecord["source"];
  /** The unit whose review raised it. Null for the scanner, which runs every time. */
  unit: string | null;
  /** How it came about, for the decision log. */
  origin: Record<string, unknown>;
}

/** A finding is its file, quoted code and category, and never its words. */
export function identityOf({ path, side, quote, category, source }: Draft | FindingRecord): string {
  return JSON.stringify([path, side, squeeze(quote), category, source]);
}

/** A secret that was committed, whoever noticed it. No argument and no exception ends such a finding. */
export function isLeak({ source, category, quote }: FindingRecord): boolean {
  return source === "secret" || (category === "security" && quote.includes("[REDACTED:"));
}
