import type { Host } from "../commands/host.ts";
import { UserError } from "../common/errors.ts";
import { findRepository, type Repository } from "../git/repository.ts";
import type { Terminal } from "./terminal.ts";

export const EXIT = { done: 0, gate: 1, failed: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** What a subcommand's `run` is given. The flags that are also the Action's inputs are in `host.options`. */
export interface Invocation<Flags> {
  name: string;
  args: string[];
  flags: Flags;
  host: Host;
  terminal: Terminal;
}

export async function requireClone({ name, host }: Invocation<unknown>): Promise<Repository> {
  const repository = await findRepository(process.cwd(), host.env);
  if (repository) return repository;
  throw new UserError(`This folder is in no git repository. Run precedent ${name} in a clone.`);
}
