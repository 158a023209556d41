import { digest } from "../common/digest.ts";
import { UserError } from "../common/errors.ts";
import { truncate } from "../common/text.ts";
import type { Change } from "../diff/change.ts";
import { spendingOf } from "../roles/meter.ts";
import type { Decision } from "../state/decision-log.ts";
import {
  emptyRefactorMemory,
  type PlanRecord,
  type RefactorMemory,
  type StepRecord,
} from "../state/refactor-memory.ts";
import { openContext, type RefactorContext, type Surroundings } from "./context.ts";
import { type MappedFile, mapDependencies } from "./mapper.ts";
import { plan } from "./planner.ts";
import { Halt, type Refactoring, type StepResult } from "./result.ts";
import { type KeptStep, Stack } from "./stack.ts";
import { type Crew, takeStep } from "./step.ts";
import { startVerifier } from "./verifier.ts";

export interface RefactorOutcome {
  refactoring: Refactoring;
  /** Names the plan. */
  key: string;
  /** The tree that the first step starts from. */
  start: string;
  kept: KeptStep[];
  /** Set when this run mapped the change. */
  map: MappedFile[] | null;
  /** What this run adds to the memory. */
  additions: RefactorMemory;
  decisions: Decision[];
  /** The kind of failure that ended the run. */
  failure: string | null;
  /** The ids of the knowledge entries that a model was shown. */
  shown: string[];
}

const GOAL_CHARACTERS = 2000;

/** Maps, plans, and then applies and verifies each step. What `memory` holds is not done again. */
export async function refactorChange(
  change: Change,
  surroundings: Surroundings,
  request: { goal: string; memory: RefactorMemory },
): Promise<RefactorOutcome> {
  const decisions: Decision[] = [];
  const context = await openContext(change, surroundings, (decision) => decisions.push(decision));
  const goal = truncate((await context.bench.gate.screenText(request.goal.trim(), "goal")).text, GOAL_CHARACTERS);
  const run = new Run(context, goal, request.memory);
  const halt = await run.proceed().then(
    () => null,
    (error) => asHalt(error, context.signal),
  );
  const { key, stack, map, additions } = run;
  return {
    refactoring: run.describe(halt),
    key,
    start: context.start,
    kept: stack.kept,
    map,
    additions,
    decisions,
    failure: halt?.kind ?? null,
    shown: [...context.shown],
  };
}

function asHalt(error: unknown, signal: AbortSignal): Halt {
  // Ctrl-C reaches git as well, so a cancel can surface as any error.
  if (signal.aborted) return new Halt("cancelled", "The run was cancelled.");
  if (error instanceof Halt) return error;
  if (error instanceof UserError) return new Halt("error", error.message);
  throw error;
}

/** One run's progress, which outlasts a halt. */
class Run {
  readonly key: string;
  readonly stack: Stack;
  readonly additions: RefactorMemory = emptyRefactorMemory();
  map: MappedFile[] | null = null;
  readonly #context: RefactorContext;
  readonly #goal: string;
  readonly #memory: RefactorMemory;
  readonly #ended: StepRecord[] = [];
  #plan: PlanRecord | undefined;
  #crew: Crew | undefined;

  constructor(context: RefactorContext, goal: string, memory: RefactorMemory) {
    const { refactor, roles } = context.bench.contract;
    const code = [context.screened.change.head, context.start, context.editable.map(({ path }) => path)];
    this.key = digest([code, goal, refactor.digest, roles.planner.digest, roles.applier.digest]);
    this.stack = new Stack(context);
    this.#context = context;
    this.#goal = goal;
    this.#memory = memory;
    this.#plan = memory.plans.find(({ key }) => key === this.key);
  }

  async proceed(): Promise<void> {
    const context = this.#context;
    if (context.editable.length === 0) {
      context.notices.push("The change holds no file that a refactoring may edit.");
      return;
    }
    this.#plan ??= await this.#makePlan();
    for (const [index, step] of this.#plan.steps.entries()) {
      const place = { plan: this.key, step: index + 1, title: step.title, from: this.stack.top.id };
      const saved = this.#memory.steps.findLast(
        (it) => it.plan === place.plan && it.step === place.step && it.from === place.from,
      );
      const files = saved?.status === "kept" ? await this.stack.preview(saved.edits) : null;
      if (files) await this.stack.keep(step, files);
      if (saved && (files || saved.status !== "kept")) {
        this.#ended.push(saved);
        continue;
      }

      const crew = await this.#gatherCrew();
      context.signal.throwIfAborted();
      context.progress(`Step ${place.step} of ${this.#plan.steps.length}: ${step.title}`);
      const drafts = { saved: this.#memory.drafts, fresh: this.additions.drafts };
      const attempt = { key: digest(place), step, earlier: this.#ended, stack: this.stack, drafts };
      const record = { ...place, ...(await takeStep(attempt, crew, context)), isolation: crew.verifier.isolation };
      this.#ended.push(record);
      this.additions.steps.push(record);
      this.additions.drafts = [];
      const { edits: _, output: __, ...decided } = record;
      context.record({ type: "step", ...decided });
    }
  }

  describe(halt: Halt | null): Refactoring {
    const { bench, screened, isolation, notices } = this.#context;
    const steps = (this.#plan?.steps ?? []).map((step, index): StepResult => {
      const {
        status = "pending",
        reason = null,
        output = null,
        repaired = false,
        isolation = null,
      } = this.#ended[index] ?? {};
      return { ...step, status, reason, output, repaired, isolation };
    });
    return {
      status: halt === null ? "finished" : halt.kind === "checks" ? "blocked" : "stopped",
      reason: halt?.message ?? null,
      output: halt?.output ?? null,
      head: screened.change.head,
      goal: this.#goal,
      verify: bench.contract.refactor.settings.verify,
      isolation: [...new Set([...steps.flatMap((step) => step.isolation ?? []), ...isolation])],
      steps,
      notices,
      usage: spendingOf(bench.runner?.meter),
    };
  }

  async #makePlan(): Promise<PlanRecord> {
    const context = this.#context;
    const { runner } = await this.#gatherCrew();
    const { change, files } = context.screened;
    const paths = [...files.values()].filter(({ status }) => status !== "deleted").map(({ path }) => path);
    context.progress("Planning");
    this.map = await mapDependencies(paths, change.after);
    const steps = await plan(this.#goal, this.map, runner, context);
    const record = { key: this.key, head: change.head, goal: this.#goal, steps };
    this.additions.plans.push(record);
    context.record({ type: "plan", ...record });
    return record;
  }

  /** Runs no command until there is work to do, and asks no model until the commands have passed. */
  async #gatherCrew(): Promise<Crew> {
    const { runner } = this.#context.bench;
    if (!runner)
      throw new Halt("credentials", "A refactoring needs a model. Give Precedent an Anthropic or OpenAI API key.");
    this.#crew ??= { runner, verifier: await startVerifier(this.#context) };
    return this.#crew;
  }
}
