import type { Edit, PlannedStep } from "../contract/answers/refactor.ts";
import type { Tree } from "../git/tree.ts";
import type { RefactorContext } from "./context.ts";
import { applyEdits } from "./edits.ts";
import type { FileVersion } from "./ledger.ts";

export interface KeptStep extends PlannedStep {
  /** The files that it edits, as it leaves them. */
  files: Map<string, FileVersion>;
  /** The whole tree after it. */
  tree: string;
}

/** The kept steps, one on another. A step that fails never gets here, so there is nothing to undo. */
export class Stack {
  readonly kept: KeptStep[] = [];
  /** The code after the last kept step, and its tree's id. */
  top: { id: string; tree: Tree };
  readonly #context: RefactorContext;

  constructor(context: RefactorContext) {
    this.#context = context;
    this.top = { id: context.start, tree: context.original };
  }

  /** The files that the edits would change. Null when they are refused. */
  async preview(edits: Edit[]): Promise<Map<string, FileVersion> | null> {
    const { barrier, bench } = this.#context;
    const { files, faults } = await applyEdits(edits, this.top.tree, barrier, bench.gate);
    return faults.length === 0 ? files : null;
  }

  async keep(step: PlannedStep, files: Map<string, FileVersion>): Promise<void> {
    const { ledger } = this.#context.workspace;
    const id = await ledger.write(this.top.id, files);
    this.kept.push({ ...step, files, tree: id });
    this.top = { id, tree: ledger.tree(id) };
  }
}

/** Every file that the steps edit, as the last of them leaves it. */
export function filesAfter(steps: Pick<KeptStep, "files">[]): Map<string, FileVersion> {
  return new Map(steps.flatMap(({ files }) => [...files]));
}
