import { type Command, InvalidArgumentError } from "commander";
import { UserError } from "../common/errors.ts";
import { DAY, dateOf } from "../common/time.ts";

export interface PeriodFlags {
  since?: string;
  until?: string;
}

export function addPeriodFlags(command: Command): Command {
  return command
    .option("--since <day>", "The first day, in UTC: a date such as 2026-11-01, or 30d or 8w ago.", parseDay)
    .option("--until <day>", "The last day, in the same form.", parseDay);
}

export function checkPeriod({ since, until }: PeriodFlags): void {
  if (since && until && since > until) throw new UserError(`--since ${since} is after --until ${until}. Swap them.`);
}

function parseDay(text: string): string {
  const [, amount, unit] = /^(\d{1,4})([dw])$/.exec(text) ?? [];
  if (amount) return dateOf(Date.now() - Number(amount) * (unit === "w" ? 7 : 1) * DAY);
  const time = Date.parse(text);
  if (!Number.isNaN(time) && dateOf(time) === text) return text;
  throw new InvalidArgumentError("Give a date such as 2026-11-01, or an age such as 30d or 8w.");
}
