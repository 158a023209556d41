import { tmpdir } from "node:os";
import { Command, CommanderError } from "commander";
import { cancelSignal, fetchFor, type Host } from "../commands/host.ts";
import { secretsOf } from "../commands/options.ts";
import { describeError } from "../common/errors.ts";
import { VERSION } from "../common/version.ts";
import { readOptions } from "./flags.ts";
import { COMMANDS } from "./grammar.ts";
import { EXIT, type ExitCode } from "./invocation.ts";
import { Terminal } from "./terminal.ts";

const ENVIRONMENT_HELP = `
Environment:
  ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, OPENAI_API_KEY, OPENAI_BASE_URL, GITHUB_TOKEN, NO_COLOR
  With no model key, a review runs only the scanner.`;

export async function main(args: string[]): Promise<ExitCode> {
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

  let exitCode: ExitCode = EXIT.done;
  for (const [name, { declare, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).action(async () => {
      const [host, { run }] = await Promise.all([openHost(command, terminal), load()]);
      exitCode = await run({ name, args: command.args, flags: command.opts<never>(), host, terminal });
    });
    declare(command);
  }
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

async function openHost(command: Command, terminal: Terminal): Promise<Host> {
  const { env } = process;
  const options = readOptions(command, env);
  terminal.secrets.push(...secretsOf(options));
  return { options, env, signal: cancelSignal(), log: terminal, fetch: await fetchFor(env), tempDir: tmpdir() };
}
