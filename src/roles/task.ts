import type { Answer, RoleName } from "../contract/answers.ts";
import type { Brief, ModelFailure, ToolSpec } from "../models/model.ts";
import type { Decision } from "../state/decision-log.ts";
import { describeFault, type Fault } from "./fault.ts";
import type { Sources } from "./references.ts";

export interface Tool extends ToolSpec {
  /** Gets input that fits `parameters`. A UserError goes back to the model as the tool's error. */
  run(input: unknown): Promise<string>;
}

/** The list in an answer whose items stand alone, so that the valid ones are kept when others fail. */
export interface ItemRules<Item> {
  field: string;
  /** Faults are located within the item. */
  check(item: Item): Promise<Fault[]>;
  /** Tells when a repair repeats an item that was already kept. */
  key(item: Item): string;
}

/** One question for a model role, and how to check the answer's meaning. */
export interface Task<Name extends RoleName, Item = never> {
  role: Name;
  prompt: string;
  sources: Sources;
  model?: "main" | "small";
  effort?: Brief["effort"];
  tools?: Tool[];
  maxToolTurns?: number;
  items?: ItemRules<Item>;
  /** Sees the answer with only its valid items. */
  check?(answer: Answer<Name>): Promise<Fault[]>;
}

export interface Rejection {
  /** The item at fault, or null when the answer as a whole is. */
  item: unknown;
  faults: Fault[];
}

export interface Failure {
  kind: ModelFailure | "refused" | "truncated" | "invalid";
  message: string;
}

export interface Outcome<Name extends RoleName, Item = never> {
  /** Null unless the answer as a whole was valid. It holds only valid items. */
  answer: Answer<Name> | null;
  /** The valid items of every attempt. */
  items: Item[];
  /** What was wrong in each attempt that was answered. */
  attempts: { model: string; rejections: Rejection[] }[];
  /** Null when nothing is left wrong. */
  failure: Failure | null;
}

/** What validation turned away, for the decision log. */
export function invalidAnswers(role: RoleName, { attempts }: Pick<Outcome<RoleName>, "attempts">): Decision[] {
  return attempts.flatMap(({ model, rejections }) =>
    rejections.map(({ item, faults }) => {
      const checks = faults.map((fault) => ({ layer: fault.layer, fault: describeFault(fault) }));
      return { type: "invalid", role, model, item, checks };
    }),
  );
}
