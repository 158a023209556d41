import type { Command } from "commander";
import { forTerminal } from "../common/escape.ts";
import { openRepository } from "../git/repository.ts";
import { addFlags, type Cli, EXIT, hostOf, MODEL_FLAGS } from "./flags.ts";
import { addRangeFlags, type RangeFlags, readLocalChange } from "./local-change.ts";
import { localStore } from "./state-sources.ts";

interface RefactorFlags extends RangeFlags {
  apply?: boolean;
}

export function addRefactor(cli: Cli): void {
  const command = cli.program
    .command("refactor")
    .description("Refactor the code that a branch touches, in verified steps, and print the patch.")
    .argument("[goal...]", "What to aim at, in your own words.");
  addRangeFlags(command).option("--apply", "Also write the patch to the working files.");
  addFlags(command, ["dry-run", "config-dir", ...MODEL_FLAGS]).action(
    (goal: string[], flags: RefactorFlags, invoked: Command) => refactor(goal.join(" "), flags, invoked, cli),
  );
}

async function refactor(
  goal: string,
  { apply, ...range }: RefactorFlags,
  invoked: Command,
  { terminal, exit }: Cli,
): Promise<void> {
  const [{ withRefactoring }, { writeSteps }, { headlineOf, refactoringText }] = await Promise.all([
    import("../commands/refactor/session.ts"),
    import("../commands/refactor/apply.ts"),
    import("../render/refactor-wording.ts"),
  ]);
  const host = await hostOf(invoked, terminal);
  const repository = await openRepository(process.cwd(), host.env);
  const root = apply ? repository.requireRoot() : null;
  const { change, rules, name } = await readLocalChange(host, repository, range);
  const request = {
    repository,
    change,
    rules,
    goal,
    github: null,
    store: localStore(repository),
    subject: { branch: name },
  };

  const refactoring = await withRefactoring(host, request, async (handover) => {
    const { patch, outcome } = handover;
    terminal.print(process.stdout.isTTY ? forTerminal(patch.toString()) : patch);
    terminal.info(refactoringText(outcome.refactoring));
    if (root !== null && patch.length > 0 && outcome.refactoring.status === "finished") {
      if (host.options["dry-run"]) terminal.info("This is a dry run, so nothing was written.");
      else terminal.info(`Wrote ${(await writeSteps(root, handover)).join(", ")}.`);
    }
    return outcome.refactoring;
  });
  for (const notice of refactoring.notices) terminal.warn(notice);
  if (refactoring.status === "finished") return;
  terminal.error(headlineOf(refactoring));
  exit(EXIT.failed);
}
