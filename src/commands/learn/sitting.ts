import { messageOf, UserError } from "../../common/errors.ts";
import type { Repository } from "../../git/repository.ts";
import type { Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import type { Learning } from "../../learn/result.ts";
import type { Workbench } from "../../roles/workbench.ts";
import type { Decision } from "../../state/decision-log.ts";
import type { Host } from "../host.ts";
import type { Ledger } from "./ledger.ts";

/** What the steps of one run of `learn` share. */
export interface Sitting {
  host: Host;
  github: GitHub;
  scope: string;
  bench: Workbench;
  repository: Repository;
  /** The default branch, which the rules come from. */
  tree: Tree;
  ledger: Ledger;
  decisions: Decision[];
  result: Learning;
}

/** Notes a failure and returns null, so that one piece of work does not cost the run the rest. */
export async function attempt<T>({ host, result }: Sitting, what: string, work: () => Promise<T>): Promise<T | null> {
  try {
    host.signal.throwIfAborted();
    return await work();
  } catch (error) {
    if (!(error instanceof UserError) && !host.signal.aborted) throw error;
    const failure = host.signal.aborted ? "The run was cancelled." : `${what}: ${messageOf(error)}`;
    if (!result.failures.includes(failure)) result.failures.push(failure);
    return null;
  }
}
