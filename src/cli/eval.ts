import { type Command, InvalidArgumentError } from "commander";
import { addFlags, type Cli, formatFlag, hostOf, MODEL_FLAGS } from "./flags.ts";

export interface EvalFlags {
  variant?: string[];
  case?: string[];
  judgeModel?: string;
  repos?: string;
  cache?: string;
  concurrency: number;
  seed: number;
  failUnder?: number;
  fromOutcomes?: boolean;
  write?: string;
  output?: string;
  format: "text" | "json";
}

const HELP = `
A variant joins any of these with commas: current (the rules in --config-dir), plain (one ordinary
prompt), quiet, balanced, thorough, config=FOLDER, model=MODEL, name=NAME.
--max-tokens and --max-cost-usd hold for each review, not for the whole evaluation.

Example:
  precedent eval examples/eval --variant plain --variant balanced`;

export function addEval({ program, terminal, exit }: Cli): void {
  const command = program
    .command("eval")
    .description("Measure reviews on labelled cases, and compare contracts, prompts, models or KBs.")
    .argument("[cases...]", "YAML or JSON files of cases, or folders of them.")
    .option("--variant <variant>", "What to measure. Repeat it to compare others with the first.", collect)
    .option("--case <id>", "Run only this case. May be repeated.", collect)
    .option("--judge-model <model>", "The model that matches findings with labels. (default: --model)")
    .option("--repos <folder>", "Holds the cases' clones, as owner/name or owner+name. Without it, they are fetched.")
    .option("--cache <folder>", "Keeps the answers, so that a run resumes. (default: ~/.cache/precedent)")
    .option("--concurrency <cases>", "How many cases run at once.", numeric(/^[1-9]\d{0,3}$/, "from 1 to 9999"), 4)
    .option("--seed <number>", "Seeds the bootstrap.", numeric(/^\d{1,9}$/, "of at most nine digits"), 1)
    .option(
      "--fail-under <f1>",
      "Exit with 1 when the last variant's F1 is below this percentage.",
      numeric(/^(?:0|100|[1-9]\d?(?:\.\d+)?)$/, "that is a percentage, such as 40"),
    )
    .option("--from-outcomes", "Draw cases from the outcomes recorded for this repository.")
    .option("--write <file>", "With --from-outcomes: write the cases to a new file, and run nothing.")
    .option("--output <file>", "Also write the result to a file, as JSON.")
    .addOption(formatFlag("text", "json"))
    .addHelpText("after", HELP);

  addFlags(command, ["config-dir", "state-branch", "github-token", ...MODEL_FLAGS]).action(
    async (paths: string[], flags: EvalFlags, invoked: Command) => {
      const { runEval } = await import("./eval-run.ts");
      exit(await runEval(await hostOf(invoked, terminal), terminal, paths, flags));
    },
  );
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function numeric(pattern: RegExp, which: string): (value: string) => number {
  return (value) => {
    if (!pattern.test(value)) throw new InvalidArgumentError(`Give a number ${which}.`);
    return Number(value);
  };
}
