import { UserError } from "../common/errors.ts";
import type { DiffLine, FileChange } from "../diff/change.ts";
import { readText } from "../git/tree.ts";
import type { FoundSecret } from "../guardrails/screen-change.ts";
import { matchPatterns } from "../kb/patterns.ts";
import { applies } from "../kb/select.ts";
import { linesOn, visible } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";
import type { Draft } from "./draft.ts";

/** Far more than anyone would read. Matching findings with each other takes quadratic time. */
const MAX_MATCHES = 2000;

/** What code alone can find on added lines: the KB's patterns, and the secrets that the gate redacted. */
export async function scan(secrets: FoundSecret[], context: ReviewContext): Promise<Draft[]> {
  checkCount(secrets.length);
  const drafts = secrets.map(({ path, line, rule, name }): Draft => {
    const claim = {
      severity: "error",
      category: "security",
      title: `A secret is committed here: ${name}`,
      body: "Revoke it and issue a new one, since removing the line leaves it in the history. Then read it from the environment or a secret store.",
    } as const;
    return {
      ...placeOf(context.files.get(path), line),
      ...claim,
      source: "secret",
      rule: null,
      origin: { check: rule },
    };
  });

  const patterns = context.knowledge.filter(({ kind }) => kind === "pattern");
  const searches = [...context.files.values()].map(async (file) => {
    const entries = patterns.filter((entry) => applies(entry, file.path));
    const added = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind === "added");
    if (entries.length === 0 || added.length === 0) return [];
    return { file, entries, added, text: (await readText(context.change.after, file.path)) ?? textFromHunks(file) };
  });
  for (const { file, entries, added, text } of (await Promise.all(searches)).flat()) {
    const numbers = new Set(added.map(({ newLine }) => newLine ?? 0));
    const matches = await matchPatterns(entries, file.path, text, numbers);
    checkCount(drafts.length + matches.length);
    for (const { entry, line } of matches) {
      const { id, severity, category, title, guidance, source } = entry;
      const claim = { severity, category, title, body: guidance.trim(), rule: id };
      drafts.push({ ...placeOf(file, line), ...claim, source: "pattern", origin: { entry: source } });
    }
  }
  return drafts;
}

function checkCount(matches: number): void {
  if (matches <= MAX_MATCHES) return;
  throw new UserError(
    `The scanner matched over ${MAX_MATCHES.toLocaleString("en-US")} lines. Add generated files to the contract's exclude, or review the change in parts.`,
  );
}

type Place = Pick<Draft, "path" | "side" | "start_line" | "end_line" | "quote" | "suggestion" | "confidence" | "unit">;

function placeOf(file: FileChange | undefined, line: number): Place {
  const isIt = ({ newLine }: DiffLine): boolean => newLine === line;
  const quote = visible(file?.hunks.find(({ lines }) => lines.some(isIt))?.lines.find(isIt)?.text ?? "");
  const range = { start_line: line, end_line: line };
  return { path: file?.path ?? "", side: "new", ...range, quote, suggestion: null, confidence: 1, unit: null };
}

/** All that a patch tells of its file, with every line at its own number. */
function textFromHunks(file: FileChange): string {
  const lines: string[] = [];
  for (const { number, text } of linesOn(file, "new").flat()) lines[number - 1] = text;
  return lines.join("\n");
}
