import { initialize } from "../../commands/init.ts";
import { UserError } from "../../common/errors.ts";
import { forTerminal } from "../../common/escape.ts";
import { EXIT, type ExitCode, type Invocation, requireClone } from "../invocation.ts";

export async function run(invocation: Invocation<{ action?: string }>): Promise<ExitCode> {
  const { flags, host, terminal } = invocation;
  const repository = await requireClone(invocation);
  if (!repository.root) throw new UserError("There are no working files here. Run precedent init in a work tree.");
  terminal.show(forTerminal(await initialize(host, repository, flags.action)));
  return EXIT.done;
}
