import type { Contract } from "../contract/contract.ts";
import type { Change, FileChange } from "../diff/change.ts";
import type { Gate } from "../guardrails/gate.ts";
import type { Entry } from "../kb/entry.ts";
import type { Decision } from "../state/decision-log.ts";
import type { Unit } from "./units.ts";

/** What the roles of one review share. */
export interface ReviewContext {
  /** As the models may see it: redacted, and with excluded files unreadable. */
  change: Change;
  /** The files under review, by path. */
  files: Map<string, FileChange>;
  units: Map<string, Unit[]>;
  contract: Contract;
  knowledge: Entry[];
  gate: Gate;
  record(decision: Decision): void;
}
