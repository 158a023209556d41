import { tmpdir } from "node:os";
import { type Command, Option } from "commander";
import type { Host } from "../commands/host.ts";
import { cancelSignal, fetchFor } from "../commands/host.ts";
import { ACCESS_OPTIONS, defaultOf, OPTIONS, type OptionName, parseOptions, secretsOf } from "../commands/options.ts";
import type { Terminal } from "./terminal.ts";

export const EXIT = { done: 0, gate: 1, failed: 2 } as const;

/** What a subcommand is given. Its action calls `exit` when it ends with anything but 0. */
export interface Cli {
  program: Command;
  terminal: Terminal;
  exit(code: number): void;
}

export const MODEL_FLAGS: OptionName[] = [
  "model",
  "small-model",
  "escalation-model",
  "prices",
  "max-tokens",
  "max-cost-usd",
  ...ACCESS_OPTIONS,
];

/** Keys belong in the environment, where other users' `ps` cannot see them, so help leaves their flags out. */
const VARIABLES: Partial<Record<OptionName, string[]>> = {
  ...Object.fromEntries(ACCESS_OPTIONS.map((name) => [name, [name.toUpperCase().replaceAll("-", "_")]])),
  "anthropic-api-key": ["ANTHROPIC_API_KEY", "ANTHROPIC_AUTH_TOKEN"],
  "github-token": ["GITHUB_TOKEN", "GH_TOKEN"],
};

/** Gives a command the Action's inputs of these names as flags. */
export function addFlags(command: Command, names: OptionName[]): Command {
  for (const name of names) {
    const fallback = name === "dry-run" ? undefined : defaultOf(name);
    const help = `${OPTIONS[name].description}${fallback ? ` (default: ${fallback})` : ""}`;
    command.addOption(
      new Option(name === "dry-run" ? "--dry-run" : `--${name} <value>`, help).hideHelp(name in VARIABLES),
    );
  }
  return command;
}

export function formatFlag(...formats: string[]): Option {
  return new Option("--format <format>", "How to print the result.").choices(formats).default(formats[0]);
}

export async function hostOf(command: Command, terminal: Terminal): Promise<Host> {
  const { env } = process;
  const options = parseOptions((name) => {
    const flag = command.getOptionValue(new Option(`--${name}`).attributeName());
    return flag === undefined ? VARIABLES[name]?.map((variable) => env[variable]).find(Boolean) : String(flag);
  });
  terminal.secrets.push(...secretsOf(options));
  return { options, env, signal: cancelSignal(), log: terminal, fetch: await fetchFor(env), tempDir: tmpdir() };
}
