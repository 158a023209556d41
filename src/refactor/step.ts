import { digest } from "../common/digest.ts";
import type { Edit, PlannedStep } from "../contract/answers/refactor.ts";
import type { Runner } from "../roles/runner.ts";
import type { DraftRecord, StepRecord } from "../state/refactor-memory.ts";
import { type Assignment, askForEdits } from "./applier.ts";
import type { RefactorContext } from "./context.ts";
import { filesAfter, type Stack } from "./stack.ts";
import type { Verifier } from "./verifier.ts";

export type Ending = Pick<StepRecord, "status" | "reason" | "output" | "repaired" | "edits">;

export interface Crew {
  runner: Runner;
  verifier: Verifier;
}

export interface Attempt {
  /** Names this step of this plan. */
  key: string;
  step: PlannedStep;
  earlier: StepRecord[];
  stack: Stack;
  /** Answers that a stopped run paid for, and the list for those that this one pays for. */
  drafts: { saved: DraftRecord[]; fresh: DraftRecord[] };
}

/** Applies a step and checks it, with one repair. A step that passes goes onto the stack. */
export async function takeStep(
  attempt: Attempt,
  { runner, verifier }: Crew,
  context: RefactorContext,
): Promise<Ending> {
  const { step, earlier, stack, drafts } = attempt;
  const unmade = { output: null, repaired: false, edits: [] };
  const barred = step.paths.find((path) => context.barrier(path) !== null);
  if (barred !== undefined) return { ...unmade, status: "refused", reason: `${barred} ${context.barrier(barred)}.` };

  const obtainEdits = async (failed: Assignment["failed"]): Promise<Edit[] | { refusal: string }> => {
    const key = digest([attempt.key, stack.top.id, failed?.edits]);
    const saved = drafts.saved.findLast((draft) => draft.key === key)?.edits;
    if (saved && (await stack.preview(saved))) return saved;
    const edits = await askForEdits({ step, tree: stack.top.tree, earlier, failed }, runner, context);
    if (Array.isArray(edits)) drafts.fresh.push({ key, edits });
    return edits;
  };

  const tryOnce = async (failed: Assignment["failed"]): Promise<Ending> => {
    const edits = await obtainEdits(failed);
    if (!Array.isArray(edits)) return { ...unmade, status: "refused", reason: edits.refusal };
    const files = await stack.preview(edits);
    if (!files?.size)
      return { ...unmade, status: "skipped", reason: "The applier found nothing that it could safely change." };
    const failure = await verifier.check(filesAfter([...stack.kept, { files }]));
    if (failure) return { ...failure, status: "rolled-back", repaired: failed !== null, edits };
    await stack.keep(step, files);
    return { status: "kept", reason: null, output: null, repaired: failed !== null, edits };
  };

  const first = await tryOnce(null);
  if (first.status !== "rolled-back") return first;
  const second = await tryOnce({ reason: first.reason ?? "", output: first.output, edits: first.edits });
  return second.repaired ? second : first;
}
