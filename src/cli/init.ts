import type { Command } from "commander";
import { UserError } from "../common/errors.ts";
import { forTerminal } from "../common/escape.ts";
import { findRepository } from "../git/repository.ts";
import { addFlags, type Cli, hostOf } from "./flags.ts";

export function addInit({ program, terminal }: Cli): void {
  const command = program
    .command("init")
    .description("Write a workflow and starter contracts. Nothing is overwritten.")
    .option(
      "--action <owner/repo@ref>",
      "Where the workflow gets Precedent. (default: the origin of this CLI's clone)",
    );

  addFlags(command, ["config-dir", "state-branch", "dry-run"]).action(
    async ({ action }: { action?: string }, invoked: Command) => {
      const { initialize } = await import("../commands/init.ts");
      const host = await hostOf(invoked, terminal);
      const repository = await findRepository(process.cwd(), host.env);
      if (!repository?.root) throw new UserError("Run init in a clone of the repository that is to be reviewed.");
      terminal.show(forTerminal(await initialize(host, repository, action)));
    },
  );
}
