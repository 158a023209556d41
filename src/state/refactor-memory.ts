import { z } from "zod";
import { type Format, Journal } from "./journal.ts";
import type { Snapshot, Update } from "./store.ts";

const editsSchema = z.array(z.object({ path: z.string(), find: z.string(), replace: z.string() }));

const planRecordSchema = z.object({
  /** Names the code, the goal and the rules that the plan was made for. */
  key: z.string(),
  head: z.string().nullable(),
  goal: z.string(),
  steps: z.array(z.object({ title: z.string(), rationale: z.string(), paths: z.array(z.string()) })),
});

const stepRecordSchema = z.object({
  plan: z.string(),
  step: z.int().min(1),
  title: z.string(),
  /** The git tree that the step started from. Its result holds for no other. */
  from: z.string(),
  /** `refused`: it broke a rule, and never ran. `skipped`: the applier made no edits. */
  status: z.enum(["kept", "rolled-back", "refused", "skipped"]),
  reason: z.string().nullable(),
  /** The end of what the failing check printed. */
  output: z.string().nullable(),
  repaired: z.boolean(),
  /** Null when there are no commands to run. */
  isolation: z.enum(["container", "pid-namespace", "none"]).nullable(),
  edits: editsSchema,
});

/** Edits that were paid for, in a step that the run did not finish. */
const draftRecordSchema = z.object({ key: z.string(), edits: editsSchema });

/** A commit that Precedent put on the refactor branch. Any other tip is a person's work. */
export const pushRecordSchema = z.object({ plan: z.string(), tip: z.string(), pull: z.int().nullable() });

export type PlanRecord = z.infer<typeof planRecordSchema>;
export type StepRecord = z.infer<typeof stepRecordSchema>;
export type DraftRecord = z.infer<typeof draftRecordSchema>;
export type PushRecord = z.infer<typeof pushRecordSchema>;

const PLANS: Format<PlanRecord> = { name: "refactor-plans", version: 1, schema: planRecordSchema };
const STEPS: Format<StepRecord> = { name: "applied-steps", version: 1, schema: stepRecordSchema };
const DRAFTS: Format<DraftRecord> = { name: "refactor-drafts", version: 1, schema: draftRecordSchema };
const PUSHES: Format<PushRecord> = { name: "refactor-pushes", version: 1, schema: pushRecordSchema };

/** What earlier refactorings of one pull request planned and did. */
export interface RefactorMemory {
  plans: PlanRecord[];
  steps: StepRecord[];
  drafts: DraftRecord[];
  pushes: PushRecord[];
}

export function emptyRefactorMemory(): RefactorMemory {
  return { plans: [], steps: [], drafts: [], pushes: [] };
}

export async function readRefactorMemory(
  snapshot: Snapshot,
  folder: string,
): Promise<{ memory: RefactorMemory; damage: string[] }> {
  const [plans, steps, drafts, pushes] = await Promise.all([
    new Journal(PLANS, folder).read(snapshot),
    new Journal(STEPS, folder).read(snapshot),
    new Journal(DRAFTS, folder).read(snapshot),
    new Journal(PUSHES, folder).read(snapshot),
  ]);
  return {
    memory: { plans: plans.records, steps: steps.records, drafts: drafts.records, pushes: pushes.records },
    damage: [plans, steps, drafts, pushes].flatMap(({ damage }) => damage),
  };
}

export function appendRefactorMemory(folder: string, additions: RefactorMemory): Update[] {
  return [
    (latest) => new Journal(PLANS, folder).append(latest, additions.plans),
    (latest) => new Journal(STEPS, folder).append(latest, additions.steps),
    (latest) => new Journal(DRAFTS, folder).append(latest, additions.drafts),
    (latest) => new Journal(PUSHES, folder).append(latest, additions.pushes),
  ];
}
