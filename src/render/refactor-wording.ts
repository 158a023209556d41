import { plural } from "../common/text.ts";
import type { Isolation, Refactoring, StepResult } from "../refactor/result.ts";
import { describeUsage } from "./wording.ts";

const STATUS_LABELS: Record<StepResult["status"], string> = {
  kept: "Kept",
  "rolled-back": "Rolled back",
  refused: "Refused",
  skipped: "Skipped",
  pending: "Not reached",
};

const ISOLATIONS: Record<Isolation, string> = {
  container: "Commands ran in a container.",
  "pid-namespace": "Commands ran in a PID namespace, which hides other processes but not files or the network.",
  none: "Commands ran with no isolation: the contract names no image, and this system allows no PID namespace.",
};

export function labelOf({ status, repaired }: StepResult): string {
  return `${STATUS_LABELS[status]}${repaired ? " after one repair" : ""}`;
}

/** How the run ended, as plain text. */
export function headlineOf({ status, reason, steps }: Refactoring): string {
  if (status === "blocked") return reason ?? "";
  const kept = `${steps.filter((step) => step.status === "kept").length} of ${plural(steps.length, "step")} kept.`;
  if (status === "finished") return steps.length === 0 ? "No steps: nothing here is worth refactoring." : kept;
  const progress = steps.length === 0 ? "" : ` So far, ${kept} Run it again, with the same goal, to resume.`;
  return `The refactoring did not finish. ${reason}${progress}`;
}

/** What vouches for the kept steps. `quote` sets a command apart. */
export function describeChecks({ steps, verify, isolation }: Refactoring, quote: (command: string) => string): string {
  const passed =
    verify.length === 0
      ? "Only syntax was checked: the contract has no verify commands."
      : `Each kept step parses, and passes ${verify.map(quote).join(", ")}.`;
  const hasKept = steps.some(({ status }) => status === "kept");
  return [...(hasKept ? [passed] : []), ...isolation.map((kind) => ISOLATIONS[kind])].join(" ");
}

/** For a terminal or a log, which make it safe. */
export function refactoringText(refactoring: Refactoring): string {
  const indent = (text: string): string => text.replace(/^(?=.)/gm, "   ");
  const steps = refactoring.steps.map((step, index) => {
    const details = [step.rationale, step.reason, step.output].flatMap((text) => (text ? [indent(text)] : []));
    return [`${index + 1}. ${labelOf(step)}: ${step.title}`, ...details].join("\n");
  });
  const headline = refactoring.status === "finished" && headlineOf(refactoring);
  const ending = [headline, describeChecks(refactoring, (command) => `"${command}"`), `${describeUsage(refactoring)}.`];
  return [...steps, refactoring.output, ending.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}
