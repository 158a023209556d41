import { codeBlock, codeSpan, inlineText } from "../common/escape.ts";
import { plural } from "../common/text.ts";
import type { Delivery, Refactoring, Report, StepResult } from "../refactor/result.ts";
import type { PlanRecord } from "../state/refactor-memory.ts";
import { describeChecks, headlineOf, labelOf } from "./refactor-wording.ts";

export const REFACTORING_HEADING = "## Precedent refactoring";

/** The comment and the job summary. What does not fit is left out whole: outputs first, and then the patch. */
export function renderRefactoring(report: Report, characters: number): string {
  const { delivery, output, notices } = report;
  const page = (withOutput: boolean, patch: string): string =>
    paragraphs(
      REFACTORING_HEADING,
      inlineText(headlineOf(report)),
      output && codeBlock(output, "text"),
      delivery && describeDelivery(delivery),
      ...planAndChecks(report, withOutput),
      delivery?.kind === "patch" && patch,
      notices.map((notice) => `- ${inlineText(notice)}`).join("\n"),
    );
  const patch = renderPatch(report);
  const whole = [page(true, patch), page(false, patch)].find(({ length }) => length <= characters);
  return whole ?? page(false, "The patch is too long to show here. It is in the run's `result-file` output.");
}

export function describeStackedPull(
  refactoring: Refactoring,
  number: number,
  characters: number,
): { title: string; body: string } {
  const kept = refactoring.steps.filter(({ status }) => status === "kept");
  const page = (withOutput: boolean): string =>
    paragraphs(
      REFACTORING_HEADING,
      `Refactors #${number} in ${plural(kept.length, "step")}, one commit a step. Merging adds them to that pull request.`,
      ...planAndChecks(refactoring, withOutput),
      "If you do not want this, close it with a comment that says why. Precedent learns from the reason.",
    );
  const title = `Refactor #${number}${kept.length === 1 ? `: ${kept[0]?.title}` : ` in ${kept.length} steps`}`;
  return { title, body: page(true).length <= characters ? page(true) : page(false) };
}

/** `refactor-plan.md`. */
export function renderPlan({ key, head, goal, steps }: PlanRecord): string {
  return `${paragraphs(
    `---\nversion: 1\nplan: "${key}"\nhead: ${JSON.stringify(head)}\n---\n# Refactoring plan`,
    goal && `Goal: ${inlineText(goal)}`,
    steps.length === 0 && "No steps.",
    ...steps.flatMap(({ title, rationale, paths }, index) => [
      `## ${index + 1}. ${title}`,
      rationale,
      `Files: ${paths.map(codeSpan).join(", ")}`,
    ]),
  )}\n`;
}

function planAndChecks(refactoring: Refactoring, withOutput: boolean): string[] {
  const { goal, steps, head } = refactoring;
  const checks = describeChecks(refactoring, codeSpan);
  return [
    goal && `Goal: ${inlineText(goal)}`,
    steps.length > 0 ? "### Plan" : "",
    ...steps.map((step, index) => renderStep(step, index + 1, withOutput)),
    checks && paragraphs("### What was verified", `${checks} The run started from ${head}.`),
  ];
}

function renderStep(step: StepResult, number: number, withOutput: boolean): string {
  return paragraphs(
    `**${number}. ${labelOf(step)}:** ${step.title}`,
    step.rationale,
    step.reason && `> ${inlineText(step.reason)}`,
    withOutput && step.output && folded("Output", codeBlock(step.output, "text")),
  );
}

function describeDelivery(delivery: Delivery): string {
  if (delivery.kind === "pull") {
    const fate = {
      new: ".",
      open: ".",
      merged: ", which was merged.",
      closed: ", which was closed and is not opened again.",
    };
    return `The kept steps are in #${delivery.number}${fate[delivery.state]}`;
  }
  const { reason, url, suggested } = delivery;
  const offers = [
    `No pull request was opened. ${inlineText(reason)}`,
    url && `The branch is ready, so you can [open it yourself](${url}).`,
    suggested > 0 &&
      `The suggestions on the diff cover the first ${suggested === 1 ? "kept step" : `${suggested} kept steps`}.`,
    "The patch below holds every kept step.",
  ];
  return offers.filter(Boolean).join(" ");
}

function renderPatch({ patch }: Report): string {
  if (!patch) return "";
  return paragraphs(
    "### Patch",
    patch.redacted
      ? "A secret in this patch is redacted. Put its line back before `git apply`."
      : "Save it, and run `git apply` on it.",
    codeBlock(patch.text.replace(/\n$/, ""), "diff"),
    patch.base64 &&
      folded(
        "A page cannot keep these line endings or this encoding: use base64 -d | git apply on this",
        codeBlock(patch.base64),
      ),
  );
}

function folded(title: string, markdown: string): string {
  return `<details><summary>${title}</summary>\n\n${markdown}\n\n</details>`;
}

function paragraphs(...parts: (string | false | null)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
