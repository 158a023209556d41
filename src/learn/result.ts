import type { Counts } from "../state/entry-counts.ts";
import type { OutcomeRecord } from "../state/outcomes.ts";

/** Where one candidate, or one retirement, stands after a run. */
export interface Proposal {
  id: string;
  title: string;
  /**
   * `open` was opened by an earlier run. `pushed` has a branch, and a link that opens it. `planned` is a dry run's.
   * `waiting` lacks evidence, and `queued` is left to a later run. `failed` did not pass its backtest.
   */
  status: "opened" | "updated" | "open" | "pushed" | "planned" | "waiting" | "queued" | "failed" | "declined";
  /** Plain text. */
  note: string;
  url: string | null;
  /** Its number, when it is a pull request of this repository. */
  pull: number | null;
  /** For a dry run: what it would write. */
  preview?: { path: string; content: string | null; backtest: string[] };
}

/** A run of `learn`, as `--format json` gives it. Fields may be added, but never changed or removed. */
export interface Learning {
  version: 1;
  /** The pull requests that were read. */
  pulls: number[];
  /** Those that are new or changed. */
  outcomes: OutcomeRecord[];
  /** Paths on the state branch. */
  lessons: string[];
  proposals: Proposal[];
  counts: Record<string, Counts>;
  /** Plain text. A failure is work that a later run will take up. */
  notices: string[];
  failures: string[];
  cost_usd: number | null;
}
