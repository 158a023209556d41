import type { Edit, PlannedStep } from "../contract/answers/refactor.ts";
import { readText, type Tree } from "../git/tree.ts";
import { asData } from "../guardrails/data.ts";
import { sourcesOf } from "../review/briefing.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers } from "../roles/task.ts";
import type { StepRecord } from "../state/refactor-memory.ts";
import { type RefactorContext, rulesFor } from "./context.ts";
import { applyEdits, withLf } from "./edits.ts";
import { Halt } from "./result.ts";
import type { FailedCheck } from "./verifier.ts";

export interface Assignment {
  step: PlannedStep;
  /** The code after the steps that were kept. */
  tree: Tree;
  earlier: StepRecord[];
  /** The attempt to repair. */
  failed: (FailedCheck & { edits: Edit[] }) | null;
}

/** These are about one step. Any other failure would meet the next step too, and stops the run. */
const OF_THE_STEP: Failure["kind"][] = ["invalid", "refused", "truncated", "too-long"];

/** Edits that break no rule, or why the model gave none. */
export async function askForEdits(
  { step, tree, earlier, failed }: Assignment,
  runner: Runner,
  context: RefactorContext,
): Promise<Edit[] | { refusal: string }> {
  const { gate } = context.bench;
  const { change } = await gate.screenChange({ ...context.screened.change, files: [], after: tree });
  const paths = [...new Set([...step.paths, ...(failed?.edits.map(({ path }) => path) ?? [])])];
  const files = [];
  for (const path of paths) files.push(asData(path, withLf((await readText(change.after, path)) ?? "")));
  const history = earlier.map(({ title, status }) => `${status}: ${title}`).join("\n");

  const outcome = await runner.run({
    role: "applier",
    prompt: sections({
      ...rulesFor(paths, context),
      "Earlier steps": history && asData("steps", history),
      Step: asData("step", `${step.title}\n\n${step.rationale}`),
      Files: files.join("\n"),
      "Failed attempt, now undone": failed ? asData("edits", JSON.stringify(failed.edits)) : "",
      "What the checks said": failed ? asData("output", `${failed.reason}\n${failed.output ?? ""}`.trim()) : "",
    }),
    sources: sourcesOf(context.screened, files),
    check: async ({ edits }) => (await applyEdits(edits, tree, context.barrier, gate)).faults,
  });
  for (const decision of invalidAnswers("applier", outcome)) context.record(decision);

  const { answer, failure, attempts } = outcome;
  if (!failure) return answer?.edits ?? [];
  if (!OF_THE_STEP.includes(failure.kind)) throw new Halt(failure.kind, failure.message);
  const fault = failure.kind === "invalid" ? attempts.at(-1)?.rejections[0]?.faults[0] : undefined;
  return {
    refusal: fault?.layer === "meaning" ? `An edit was refused: ${await gate.redact(fault.message)}.` : failure.message,
  };
}
