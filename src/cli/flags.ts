import { type Command, InvalidArgumentError, Option } from "commander";
import {
  ACCESS_OPTIONS,
  defaultOf,
  OPTIONS,
  type OptionName,
  type Options,
  parseOptions,
} from "../commands/options.ts";
import type { Environment } from "../git/run.ts";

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

/** The options as the flags give them, or failing that the environment. */
export function readOptions(command: Command, env: Environment): Options {
  return parseOptions((name) => {
    const flag = command.getOptionValue(new Option(`--${name}`).attributeName());
    return flag === undefined ? VARIABLES[name]?.map((variable) => env[variable]).find(Boolean) : String(flag);
  });
}

export function addRangeFlags(command: Command): Command {
  return command
    .option("--base <ref>", "What the change is compared with, from their merge base. (default: the main branch)")
    .option("--head <ref>", "The change's last commit. (default: HEAD, or uncommitted work if HEAD adds nothing)")
    .addOption(new Option("--staged", "The changes that are staged for a commit.").conflicts(["base", "head"]));
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function numeric(pattern: RegExp, which: string): (value: string) => number {
  return (value) => {
    if (!pattern.test(value)) throw new InvalidArgumentError(`Give a number ${which}.`);
    return Number(value);
  };
}
