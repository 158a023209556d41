import { writeSteps } from "../../commands/refactor/apply.ts";
import { withRefactoring } from "../../commands/refactor/session.ts";
import { forTerminal } from "../../common/escape.ts";
import { openRepository } from "../../git/repository.ts";
import { headlineOf, refactoringText } from "../../render/refactor-wording.ts";
import { EXIT, type ExitCode, type Invocation } from "../invocation.ts";
import { type RangeFlags, readLocalChange } from "../local-change.ts";
import { localStore } from "../state-sources.ts";

interface RefactorFlags extends RangeFlags {
  apply?: boolean;
}

export async function run({ args, flags, host, terminal }: Invocation<RefactorFlags>): Promise<ExitCode> {
  const { apply, ...range } = flags;
  const repository = await openRepository(process.cwd(), host.env);
  const root = apply ? repository.requireRoot() : null;
  const { change, rules, name } = await readLocalChange(host, repository, range);
  const request = {
    repository,
    change,
    rules,
    goal: args.join(" "),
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
  if (refactoring.status === "finished") return EXIT.done;
  terminal.error(headlineOf(refactoring));
  return EXIT.failed;
}
