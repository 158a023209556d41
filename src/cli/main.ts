import { Command, CommanderError } from "commander";
import { describeError } from "../common/errors.ts";
import { VERSION } from "../common/version.ts";
import { addAudit } from "./audit.ts";
import { addCheck } from "./check.ts";
import { addEval } from "./eval.ts";
import { addExplain } from "./explain.ts";
import { EXIT } from "./flags.ts";
import { addInit } from "./init.ts";
import { addLearn } from "./learn.ts";
import { addRefactor } from "./refactor.ts";
import { addReport } from "./report.ts";
import { addReview } from "./review.ts";
import { Terminal } from "./terminal.ts";

const COMMANDS = [addReview, addRefactor, addLearn, addInit, addCheck, addReport, addExplain, addAudit, addEval];

const ENVIRONMENT_HELP = `
Environment:
  ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, OPENAI_API_KEY, OPENAI_BASE_URL, GITHUB_TOKEN, NO_COLOR
  With no model key, a review runs only the scanner.`;

/** Returns the exit code. */
export async function main(args: string[]): Promise<number> {
  const terminal = new Terminal(process.env);
  const program = new Command("precedent")
    .description("Reviews pull requests under a contract that your team checks in.")
    .version(VERSION)
    .addHelpText("afterAll", ENVIRONMENT_HELP)
    .exitOverride();
  // A reader such as `head` may leave before the result has been written.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });

  let exitCode: number = EXIT.done;
  const exit = (code: number): void => {
    exitCode = code;
  };
  for (const add of COMMANDS) add({ program, terminal, exit });
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.failed;
    terminal.error(
      error instanceof Error && error.name === "AbortError" ? "The run was cancelled." : describeError(error),
    );
    return EXIT.failed;
  }
}
