import picocolors from "picocolors";
import { codeBlock, codeSpan, forTerminal, inlineText, tableCell } from "../common/escape.ts";
import { splitLines, truncate } from "../common/text.ts";
import type { Case } from "../explain/cases.ts";
import type { Passage, Story } from "../explain/story.ts";
import type { Gate } from "../guardrails/gate.ts";
import { fit, wrap } from "./fit.ts";
import type { Screen } from "./terminal.ts";

const COMMENT_CHARACTERS = 50_000;
const CODE_CHARACTERS = 2000;
const CELL_CHARACTERS = 200;

export function renderStoryText({ id, subject, outcome, passages }: Story, { color, columns }: Screen): string {
  const { bold, dim } = picocolors.createColors(color);
  const blocks = passages.map(({ heading, code = "", said = "", facts }) =>
    [
      bold(forTerminal(heading)),
      ...splitLines(code).map((line) => `  ${dim("│")} ${forTerminal(line)}`),
      ...(said ? [wrap(said.replaceAll("\n\n", "\n").replace(/^\*\*(.+?)\*\*/, "$1"), columns, "  ")] : []),
      ...facts.map((fact) => `  -${wrap(fact, columns, "    ").slice(3)}`),
    ].join("\n"),
  );
  return `${[bold(forTerminal(`Finding ${id}, on ${subject}: ${outcome}`)), ...blocks].join("\n\n")}\n`;
}

export async function renderStoryMarkdown({ id, outcome, passages }: Story, gate: Gate): Promise<string> {
  const render = async ({ heading, code, said, facts }: Passage): Promise<string> => {
    const prose = said && (await gate.prose(said, "explanation"));
    const parts = [
      `**${inlineText(heading)}**`,
      code && codeBlock(truncate(code, CODE_CHARACTERS)),
      prose?.replace(/^/gm, "> "),
      facts.map((fact) => `- ${inlineText(fact)}`).join("\n"),
    ];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  };
  const rest = (count: number): string => `For ${count} more steps, run ${codeSpan(`precedent explain ${id}`)}.`;
  const steps = fit(await Promise.all(passages.map(render)), COMMENT_CHARACTERS, rest);
  return `### Finding ${codeSpan(id)}: ${inlineText(outcome)}\n\n${steps}`;
}

export function renderCaseListText(cases: Case[], { color, columns }: Screen): string {
  const { bold } = picocolors.createColors(color);
  const blocks = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => {
    const heading = `${bold(id)} ${forTerminal(`${path}:${start_line}`)}`;
    return `${heading}\n${wrap(`${title}\n${outcome}: ${reason}`, columns, "  ")}`;
  });
  return `${blocks.join("\n\n")}\n\nFor the story of one, run: precedent explain ID\n`;
}

/** A valid finding's title has been through the gate. A reason has not. */
export function renderCaseList(cases: Case[]): string {
  const rows = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => {
    const cells = [
      codeSpan(id),
      codeSpan(truncate(`${path}:${start_line}`, CELL_CHARACTERS)),
      outcome === "invalid" ? "" : title,
      inlineText(`${outcome}: ${truncate(reason, CELL_CHARACTERS)}`),
    ];
    return `| ${cells.map(tableCell).join(" | ")} |`;
  });
  const table = fit(rows, COMMENT_CHARACTERS, (count) => `| and ${count} more | | | |`);
  return `| Id | Place | Finding | Outcome |\n|---|---|---|---|\n${table}\n\nFor the story of one, comment \`/precedent explain ID\`.`;
}
