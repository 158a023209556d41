import { codeSpan, inlineText } from "../common/escape.ts";
import { plural, truncate } from "../common/text.ts";
import type { Gate } from "../guardrails/gate.ts";
import type { EntryFields } from "../kb/entry.ts";
import type { Retirement } from "../learn/retirement.ts";
import type { Counts } from "../state/entry-counts.ts";
import type { Evidence } from "../state/learning.ts";

export interface CandidateDetails {
  entry: EntryFields;
  isEdit: boolean;
  evidence: Evidence[];
  backtest: string[];
  counts: Counts | undefined;
}

const QUOTE_CHARACTERS = 300;

const EFFECTS = {
  exception: "Reviews will stop flagging this. No exception covers a leaked secret.",
  convention: "Reviews will look for this.",
  pattern: "Added lines will be checked for this, with no model.",
};

const DEEDS: Record<Evidence["kind"], string> = {
  reply: "rejected",
  "thumbs-down": "voted down",
  miss: "caught what Precedent had passed",
  remember: "asked Precedent to remember",
  refactor: "turned down a refactoring",
  comment: "said in review",
};

/** A title is also a commit message, where a mention or a "fixes #1" would act. The id can hold neither. */
export function titleOf(verb: "Add" | "Edit" | "Retire", { id, kind }: EntryFields): string {
  return `${verb} the ${kind} ${id}`;
}

export async function describeCandidate(
  { entry, isEdit, evidence, backtest, counts }: CandidateDetails,
  gate: Gate,
): Promise<string> {
  const text = [
    "### Rule",
    `**${inlineText(entry.title)}**`,
    await gate.prose(entry.guidance, `entry ${entry.id}`),
    entry.pattern && `Pattern: ${codeSpan(entry.pattern)}`,
    `Applies to ${scopeOf(entry)}. ${EFFECTS[entry.kind]}`,
    isEdit && `This edits an entry that is in use. ${describeCounts(counts)}`,
    "### Evidence",
    evidence.map(describeEvidence).join("\n"),
    "### Backtest",
    backtest.map((line) => `- ${inlineText(line)}`).join("\n"),
    "**Merge** to adopt it: until then, no review sees it. **Edit** the file to reword it: your edits are kept. **Close** to decline it: it will not be proposed again.",
  ];
  return gate.redact(text.filter(Boolean).join("\n\n"));
}

/** Reads back the rule that `describeCandidate` wrote. */
export function ruleIn(description: string): { wording: string; isException: boolean } | null {
  const wording = /^### Rule\r?\n(.*?)\nApplies to /s.exec(description)?.[1];
  return wording ? { wording, isException: description.includes(EFFECTS.exception) } : null;
}

export function describeRetirement({ entry, reason, rejections }: Retirement, counts: Counts | undefined): string {
  const rejected = rejections
    .slice(-10)
    .map(({ pull, url, finding }) => `- [Pull request ${pull}](${url}): rejected in ${codeSpan(finding.path)}`);
  return [
    "### Rule to retire",
    `**${inlineText(entry.title)}**`,
    `Applies to ${scopeOf(entry)}. ${describeCounts(counts)}`,
    "### Evidence",
    inlineText(reason),
    rejected.join("\n"),
    "**Merge** to retire it. **Close** to keep it: this will not be proposed again.",
  ]
    .filter(Boolean)
    .join("\n\n");
}

export function describeEvidence({ kind, pull, url, author, text, paths, about }: Evidence): string {
  const finding = about && kind !== "remember" ? ` “${inlineText(about.finding.title)}”` : "";
  const place = paths.length === 1 ? ` in ${codeSpan(paths[0] ?? "")}` : "";
  const said = text && `: “${inlineText(truncate(text, QUOTE_CHARACTERS))}”`;
  return `- [Pull request ${pull}](${url}): ${inlineText(author)} ${DEEDS[kind]}${finding}${place}${said}`;
}

function scopeOf({ paths, languages }: EntryFields): string {
  const where = paths.map(codeSpan).join(", ") || "the whole repository";
  return languages.length > 0 ? `${where}, in ${languages.join(", ")}` : where;
}

function describeCounts(counts: Counts | undefined): string {
  const { shown = 0, cited = 0, fixed = 0, rejected = 0 } = counts ?? {};
  return `It was shown in ${plural(shown, "review")} and cited in ${cited}. Of its findings, ${fixed} were fixed and ${rejected} rejected.`;
}
