import type { Change, FileChange } from "../diff/change.ts";
import type { Tree } from "../git/tree.ts";
import type { Entry } from "../kb/entry.ts";
import { renderEntry } from "../kb/render.ts";
import { knowledgeOf } from "../review/batches.ts";
import type { ReviewContext } from "../review/context.ts";
import { prepare } from "../review/prepare.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Decision } from "../state/decision-log.ts";
import type { Isolation } from "./result.ts";
import { type Barrier, barrierFor } from "./scope.ts";
import type { Workspace } from "./workspace.ts";

export interface Surroundings {
  bench: Workbench;
  workspace: Workspace;
  signal: AbortSignal;
  progress(message: string): void;
}

/** What the roles of one refactoring share. */
export interface RefactorContext extends Surroundings {
  /** The tree that the first step starts from. */
  start: string;
  /** That tree's files as they are. Only code reads them. */
  original: Tree;
  /** The change as a model may see it. */
  screened: ReviewContext;
  editable: FileChange[];
  barrier: Barrier;
  /** Whether the review contract keeps the path from models. */
  isHidden(path: string): boolean;
  /** How commands were confined, once any has run. */
  isolation: Set<Isolation>;
  /** The ids of the knowledge entries that a model was shown. */
  shown: Set<string>;
  notices: string[];
  record(decision: Decision): void;
}

export async function openContext(
  change: Change,
  surroundings: Surroundings,
  record: (decision: Decision) => void,
): Promise<RefactorContext> {
  const { bench, workspace } = surroundings;
  const start = await workspace.ledger.enter(change, workspace.source.root);
  const original = workspace.ledger.tree(start);
  const { context: screened, skips, isHidden } = await prepare({ ...change, after: original }, bench, record);
  const barrier = barrierFor(change, skips, bench);
  return {
    ...surroundings,
    start,
    original,
    screened,
    editable: screened.change.files.filter(({ path }) => barrier(path) === null),
    barrier,
    isHidden,
    isolation: new Set(),
    shown: new Set(),
    notices: [...bench.notices],
    record,
  };
}

/** The prompt's sections on the team's rules for these files. */
export function rulesFor(paths: string[], { bench, screened, shown }: RefactorContext): Record<string, string> {
  const entries: Entry[] = knowledgeOf(paths.flatMap((path) => screened.units.get(path) ?? []));
  for (const { id } of entries) shown.add(id);
  return { Contract: bench.contract.refactor.prose.trim(), "Team knowledge": entries.map(renderEntry).join("\n") };
}
