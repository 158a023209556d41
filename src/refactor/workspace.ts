import { mkdtemp, realpath, rm } from "node:fs/promises";
import { join } from "node:path";
import { messageOf } from "../common/errors.ts";
import type { Repository } from "../git/repository.ts";
import type { Environment } from "../git/run.ts";
import { Ledger } from "./ledger.ts";

/** A run's scratch space. The source repository is only read. */
export interface Workspace {
  folder: string;
  source: Repository;
  ledger: Ledger;
  env: Environment;
}

export async function withWorkspace<T>(
  { tempDir, env, log }: { tempDir: string; env: Environment; log: { warn(message: string): void } },
  source: Repository,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const folder = await realpath(await mkdtemp(join(tempDir, "precedent-refactor-")));
  let ledger: Ledger | undefined;
  try {
    ledger = await Ledger.open(join(folder, "ledger"), source, env);
    return await work({ folder, source, ledger, env });
  } finally {
    ledger?.repository.close();
    // Commands can leave read-only folders, which is no reason to lose the result.
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch((error) =>
      log.warn(`The scratch folder ${folder} could not be removed. ${messageOf(error)}`),
    );
  }
}
