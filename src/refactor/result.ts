import { UserError } from "../common/errors.ts";
import type { PlannedStep } from "../contract/answers/refactor.ts";
import type { Spending } from "../roles/meter.ts";
import type { StepRecord } from "../state/refactor-memory.ts";

export type Isolation = NonNullable<StepRecord["isolation"]>;

export interface StepResult extends PlannedStep, Pick<StepRecord, "reason" | "output" | "repaired" | "isolation"> {
  status: StepRecord["status"] | "pending";
}

/** Titles and rationales are Markdown that has been through the gate. Every other text is plain. */
export interface Refactoring {
  /** `stopped`: a later run goes on from here. `blocked`: the checks cannot vouch for any step. */
  status: "finished" | "stopped" | "blocked";
  /** Why it did not finish. */
  reason: string | null;
  /** The end of what a command printed, when it failed before any edit. */
  output: string | null;
  head: string | null;
  goal: string;
  /** The commands that each kept step passed. With none, only syntax was checked. */
  verify: string[];
  /** How commands were confined. Empty when none ran, and a resumed run may add a second. */
  isolation: Isolation[];
  steps: StepResult[];
  notices: string[];
  usage: Spending;
}

export type Delivery =
  /** `new`: this run opened it. */
  | { kind: "pull"; number: number; url: string; state: "new" | "open" | "closed" | "merged" }
  /** `url` is the page on which a person can open the pull request. `suggested` counts steps, from the first. */
  | { kind: "patch"; reason: string; url: string | null; suggested: number };

/** A pull request's refactoring, and where it went. */
export interface Report extends Refactoring {
  delivery: Delivery | null;
  /** `base64` is set when the text cannot carry the exact bytes. */
  patch: { text: string; redacted: boolean; base64: string | null } | null;
}

/** Ends a run early. What it finished is kept. */
export class Halt extends UserError {
  override name = "Halt";
  readonly kind: string;
  readonly output: string | null;

  /** `kind` is `checks` or a model's failure, as the metrics name it. */
  constructor(kind: string, message: string, output: string | null = null) {
    super(message);
    this.kind = kind;
    this.output = output;
  }
}
