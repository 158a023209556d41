/** The grammar of the command line. What each command does is in run/, and is loaded only when it is called. */
import { type Command, Option } from "commander";
import { addFlags, addRangeFlags, collect, formatFlag, MODEL_FLAGS, numeric } from "./flags.ts";
import type { ExitCode, Invocation } from "./invocation.ts";
import { addPeriodFlags } from "./period.ts";

interface Subcommand {
  declare(command: Command): void;
  /** Each `run` states the flags that it reads, and the parser cannot type them. */
  load(): Promise<{ run(invocation: Invocation<never>): Promise<ExitCode> }>;
}

export const COMMANDS: Record<string, Subcommand> = {
  review: { declare: review, load: () => import("./run/review.ts") },
  refactor: { declare: refactor, load: () => import("./run/refactor.ts") },
  learn: { declare: learn, load: () => import("./run/learn.ts") },
  init: { declare: init, load: () => import("./run/init.ts") },
  check: { declare: check, load: () => import("./run/check.ts") },
  report: { declare: report, load: () => import("./run/report.ts") },
  explain: { declare: explain, load: () => import("./run/explain.ts") },
  audit: { declare: audit, load: () => import("./run/audit.ts") },
  eval: { declare: evaluate, load: () => import("./run/eval.ts") },
};

const EVAL_HELP = `
A variant joins any of these with commas: current (the rules in --config-dir), plain (one ordinary
prompt), quiet, balanced, thorough, config=FOLDER, model=MODEL, name=NAME.
--max-tokens and --max-cost-usd hold for each review, not for the whole evaluation.

Example:
  precedent eval examples/eval --variant plain --variant balanced`;

function review(command: Command): void {
  const range = ["base", "head", "staged"];
  addRangeFlags(command)
    .description("Review a branch, a patch or a pull request.")
    .addOption(new Option("--diff <file>", "A patch, or - for standard input.").conflicts(range))
    .addOption(new Option("--pr <owner/repo#n>", "A pull request on GitHub.").conflicts([...range, "diff"]))
    .option("--post", "With --pr: post the review and keep state on the branch, as the Action does.")
    .option("--retry", "Also try the files that the model has twice refused or answered invalidly.")
    .addOption(formatFlag("text", "json", "markdown", "sarif"));
  addFlags(command, ["fail-on", "dry-run", "config-dir", "state-branch", "github-token", ...MODEL_FLAGS]);
}

function refactor(command: Command): void {
  addRangeFlags(command)
    .description("Refactor the code that a branch touches, in verified steps, and print the patch.")
    .argument("[goal...]", "What to aim at, in your own words.")
    .option("--apply", "Also write the patch to the working files.");
  addFlags(command, ["dry-run", "config-dir", ...MODEL_FLAGS]);
}

function learn(command: Command): void {
  command
    .description("Turn the team's feedback into lessons and KB pull requests.")
    .option("--repo <owner/repo>", "The repository on GitHub. (default: the origin remote)")
    .option("--history <n>", "Propose the conventions that recur in the reviews of the last n merged pull requests.")
    .addOption(formatFlag("text", "json"));
  addFlags(command, ["pr-number", "dry-run", "config-dir", "state-branch", "github-token", ...MODEL_FLAGS]);
}

function init(command: Command): void {
  command
    .description("Write a workflow and starter contracts. Nothing is overwritten.")
    .option(
      "--action <owner/repo@ref>",
      "Where the workflow gets Precedent. (default: the origin of this CLI's clone)",
    );
  addFlags(command, ["config-dir", "state-branch", "dry-run"]);
}

function check(command: Command): void {
  command
    .description("Check the contracts and the knowledge base in the working files.")
    .option("--strict", "Exit 1 for a warning too.")
    .addOption(formatFlag("text", "json"));
  addFlags(command, ["config-dir", "github-token"]);
}

function report(command: Command): void {
  addPeriodFlags(command)
    .description("Show what reviews found, what the team made of it, and what it cost.")
    .addOption(formatFlag("text", "html", "json"))
    .option("--model <name>", "Only runs with this model, with or without its provider.")
    .option("--contract <version>", "Only runs under this contract version, as the report shows it.")
    .option("--scope <name>", "Only this configuration, where several share the state.");
  addFlags(command, ["config-dir", "state-branch"]);
}

function explain(command: Command): void {
  command
    .description("Tell the story of a finding, posted or dropped, from the decision log.")
    .argument("[id]", "The finding's id, or enough of its start. Without it, this branch's findings are listed.")
    .option("--pr-number <n>", "List or search this pull request's findings only.")
    .addOption(formatFlag("text", "json"));
  addFlags(command, ["config-dir", "state-branch", "github-token"]);
}

function audit(command: Command): void {
  addPeriodFlags(command)
    .description("Verify the decision logs, and export them as JSON or CSV.")
    .addOption(formatFlag("text", "json", "csv"));
  addFlags(command, ["state-branch"]);
}

function evaluate(command: Command): void {
  command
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
    .addHelpText("after", EVAL_HELP);
  addFlags(command, ["config-dir", "state-branch", "github-token", ...MODEL_FLAGS]);
}
