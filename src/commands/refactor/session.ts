import { messageOf } from "../../common/errors.ts";
import type { Change } from "../../diff/change.ts";
import type { Repository } from "../../git/repository.ts";
import type { Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import type { Ledger } from "../../refactor/ledger.ts";
import { type RefactorOutcome, refactorChange } from "../../refactor/pipeline.ts";
import type { StepResult } from "../../refactor/result.ts";
import { withWorkspace } from "../../refactor/workspace.ts";
import { renderPlan } from "../../render/refactoring.ts";
import type { Workbench } from "../../roles/workbench.ts";
import { NewerFormatError } from "../../state/journal.ts";
import { type Subject, subjectFolder } from "../../state/layout.ts";
import type { RunMetrics } from "../../state/metrics.ts";
import {
  appendRefactorMemory,
  emptyRefactorMemory,
  type RefactorMemory,
  readRefactorMemory,
} from "../../state/refactor-memory.ts";
import type { Store } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { knowledgeMetrics, saveRun } from "../run-record.ts";
import { openWorkbench } from "../workbench.ts";

export interface RefactorRequest {
  repository: Repository;
  change: Change;
  /** The trusted tree that the contract, and so every command, is read from. */
  rules: Tree;
  goal: string;
  github: GitHub | null;
  store: Store;
  subject: Subject;
}

/** A refactoring that has ended, and what it takes to hand it over. */
export interface Handover {
  outcome: RefactorOutcome;
  bench: Workbench;
  ledger: Ledger;
  memory: RefactorMemory;
  /** All the kept steps. Empty when there are none. */
  patch: Buffer;
}

/** Refactors a change from where the last run stopped, hands it over, and saves the run even if that fails. */
export async function withRefactoring<T>(
  host: Host,
  request: RefactorRequest,
  handOver: (handover: Handover) => Promise<T>,
): Promise<T> {
  const { repository, change, rules, goal, github, store, subject } = request;
  const folder = subjectFolder(subject, scopeOf(host.options));
  const paths = change.files.map(({ path }) => path);
  const bench = await openWorkbench(host, rules, paths, github);
  const { memory, damage } = await recall(store, folder);

  return withWorkspace(host, repository, async (workspace) => {
    const surroundings = { bench, workspace, signal: host.signal, progress: host.log.progress };
    const outcome = await refactorChange(change, surroundings, { goal, memory });
    const { ledger } = workspace;
    const { start, kept, refactoring } = outcome;
    refactoring.notices.push(...damage);
    try {
      return await handOver({
        outcome,
        bench,
        ledger,
        memory,
        patch: await ledger.patch(start, kept.at(-1)?.tree ?? start),
      });
    } catch (error) {
      outcome.failure ??= "delivery";
      throw error;
    } finally {
      const unsaved = await save(host, request, bench, outcome, folder);
      if (unsaved) refactoring.notices.push(unsaved);
    }
  });
}

/** State that cannot be read costs a fresh plan, and never the run. */
async function recall(store: Store, folder: string): Promise<{ memory: RefactorMemory; damage: string[] }> {
  try {
    return await readRefactorMemory(await store.snapshot(), folder);
  } catch (error) {
    if (error instanceof NewerFormatError) throw error;
    return {
      memory: emptyRefactorMemory(),
      damage: [`State could not be read, so this run began afresh. ${messageOf(error)}`],
    };
  }
}

async function save(
  host: Host,
  { store, subject }: RefactorRequest,
  bench: Workbench,
  { refactoring, map, additions, decisions, failure, shown }: RefactorOutcome,
  folder: string,
): Promise<string | null> {
  const { head, status, reason } = refactoring;
  const files = new Map<string, string>();
  if (map)
    files.set(
      `${folder}/dependencies.json`,
      await bench.gate.redact(`${JSON.stringify({ v: 1, head, files: map }, null, 2)}\n`),
    );
  for (const plan of additions.plans) files.set(`${folder}/refactor-plan.md`, renderPlan(plan));
  return saveRun(host, store, bench, {
    command: "refactor",
    subject,
    commit: head,
    decisions: [...decisions, { type: "refactoring", status, reason }],
    updates: [...appendRefactorMemory(folder, additions), async () => files],
    metrics: {
      complete: failure === null,
      failures: failure ? [failure] : [],
      steps: countSteps(refactoring.steps),
      knowledge: knowledgeMetrics(bench, shown, []),
    },
  });
}

function countSteps(steps: StepResult[]): RunMetrics["steps"] {
  const ended = (status: StepResult["status"]): StepResult[] => steps.filter((step) => step.status === status);
  return {
    planned: steps.length,
    kept: ended("kept").length,
    repaired: ended("kept").filter(({ repaired }) => repaired).length,
    rolled_back: ended("rolled-back").length,
    refused: ended("refused").length,
    skipped: ended("skipped").length,
  };
}
