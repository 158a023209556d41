import type { Contract } from "../contract/contract.ts";
import type { Gate } from "../guardrails/gate.ts";
import type { Entry } from "../kb/entry.ts";
import type { Runner } from "./runner.ts";

/** What every pipeline works with. */
export interface Workbench {
  contract: Contract;
  knowledge: Entry[];
  configDir: string;
  gate: Gate;
  /** Null without a model key. */
  runner: Runner | null;
  /** What the reader should know about how these were loaded, as plain text. */
  notices: string[];
}
