import { forTerminal } from "../common/escape.ts";
import { plural } from "../common/text.ts";
import type { Audit } from "../explain/audit.ts";
import { renderJson } from "./json.ts";

export type SourceAudit = Audit & { source: string };

const COLUMNS = ["source", "log", "seq", "time", "run", "type", "finding", "verified", "details", "prev", "hash"];

export function renderAuditText(audits: SourceAudit[]): string {
  const lines = audits.flatMap(({ source, logs, faults }) => {
    const result = faults.length === 0 ? "intact" : plural(faults.length, "fault");
    return [
      `${source}: ${logs + faults.length === 0 ? "no decision log" : `${plural(logs, "decision log")}, ${result}`}`,
      ...faults.map(({ where, message }) => `  ${where}: ${message}`),
    ];
  });
  return forTerminal(`${lines.join("\n")}\n`);
}

export function renderAuditJson(audits: SourceAudit[]): string {
  const faults = audits.flatMap(({ source, faults }) => faults.map((fault) => ({ source, ...fault })));
  return renderJson({ version: 1, intact: faults.length === 0, faults, entries: entriesOf(audits) });
}

export function renderAuditCsv(audits: SourceAudit[]): string {
  const rows = entriesOf(audits).map(({ decision: { type, finding, ...details }, ...entry }) => {
    const fields: Record<string, unknown> = { ...entry, type, finding, details: JSON.stringify(details) };
    return COLUMNS.map((column) => String(fields[column] ?? ""));
  });
  return [COLUMNS, ...rows].map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

function entriesOf(audits: SourceAudit[]): (Audit["entries"][number] & { source: string })[] {
  const entries = audits.flatMap(({ source, entries }) => entries.map((entry) => ({ source, ...entry })));
  return entries.sort((a, b) => a.time.localeCompare(b.time));
}

/**
 * A spreadsheet runs a cell that starts with one of these signs, quoted or not. Where its locale splits on
 * semicolons, a cell also starts after each of those.
 */
function csvCell(text: string): string {
  const inert = forTerminal(text).replace(/(^|[;\t\n])(?=[ "]*[=+\-@＝＋－＠])/g, "$1'");
  return `"${inert.replaceAll('"', '""')}"`;
}
