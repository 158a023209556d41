import { forTerminal } from "../common/escape.ts";
import { splitLines } from "../common/text.ts";

/** As many rows as fit, and then one that says how many did not. */
export function fit(rows: string[], characters: number, more: (rest: number) => string): string {
  let used = 0;
  const shown = rows.filter((row) => {
    used += row.length + 1;
    return used <= characters;
  });
  return [...shown, ...(shown.length < rows.length ? [more(rows.length - shown.length)] : [])].join("\n").trimEnd();
}

/** Wraps prose at spaces, and leaves fenced code as it is. */
export function wrap(text: string, columns: number, indent: string): string {
  const width = Math.max(20, columns - indent.length);
  const breaks = new RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) `, "g");
  let isCode = false;
  const lines = splitLines(forTerminal(text)).map((line) => {
    if (line.startsWith("```")) isCode = !isCode;
    return isCode ? line : line.replace(breaks, "$1\n");
  });
  return lines.join("\n").replace(/^(?=.)/gm, indent);
}
