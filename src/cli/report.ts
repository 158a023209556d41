import { type Command, InvalidArgumentError } from "commander";
import { DAY, dateOf } from "../report/calendar.ts";
import type { Filters } from "../report/selection.ts";
import { addFlags, type Cli, formatFlag } from "./flags.ts";

export interface ReportFlags extends Filters {
  format: "text" | "html" | "json";
}

export function addReport({ program, terminal }: Cli): void {
  const command = program
    .command("report")
    .description("Show what reviews found, what the team made of it, and what it cost.")
    .addOption(formatFlag("text", "html", "json"))
    .option("--since <day>", "The first day, in UTC: a date such as 2026-11-01, or 30d or 8w ago.", parseDay)
    .option("--until <day>", "The last day, in the same form.", parseDay)
    .option("--model <name>", "Only runs with this model, with or without its provider.")
    .option("--contract <version>", "Only runs under this contract version, as the report shows it.")
    .option("--scope <name>", "Only this configuration, where several share the state.");
  addFlags(command, ["config-dir", "state-branch"]).action(async (flags: ReportFlags, invoked: Command) => {
    await (await import("./print-report.ts")).printReport(flags, invoked, terminal);
  });
}

function parseDay(text: string): string {
  const [, amount, unit] = /^(\d{1,4})([dw])$/.exec(text) ?? [];
  if (amount) return dateOf(Date.now() - Number(amount) * (unit === "w" ? 7 : 1) * DAY);
  const time = Date.parse(text);
  if (!Number.isNaN(time) && dateOf(time) === text) return text;
  throw new InvalidArgumentError("Give a date such as 2026-11-01, or an age such as 30d or 8w.");
}
