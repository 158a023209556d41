/** From most to least severe. */
export const SEVERITIES = ["error", "warning", "suggestion"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const CATEGORIES = ["correctness", "security", "performance", "maintainability", "contract"] as const;

export const SIDES = ["new", "old"] as const;
export type Side = (typeof SIDES)[number];

export const VERDICTS = ["APPROVE", "REQUEST_CHANGES", "NEEDS_HUMAN"] as const;
export type Verdict = (typeof VERDICTS)[number];

export function isAtLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
