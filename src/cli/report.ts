import type { Command } from "commander";
import type { Filters } from "../report/selection.ts";
import { addFlags, type Cli, formatFlag } from "./flags.ts";
import { addPeriodFlags } from "./period.ts";

export interface ReportFlags extends Filters {
  format: "text" | "html" | "json";
}

export function addReport({ program, terminal }: Cli): void {
  const command = addPeriodFlags(program.command("report"))
    .description("Show what reviews found, what the team made of it, and what it cost.")
    .addOption(formatFlag("text", "html", "json"))
    .option("--model <name>", "Only runs with this model, with or without its provider.")
    .option("--contract <version>", "Only runs under this contract version, as the report shows it.")
    .option("--scope <name>", "Only this configuration, where several share the state.");
  addFlags(command, ["config-dir", "state-branch"]).action(async (flags: ReportFlags, invoked: Command) => {
    await (await import("./print-report.ts")).printReport(flags, invoked, terminal);
  });
}
