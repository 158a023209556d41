import { digest } from "../common/digest.ts";
import type { Answer } from "../contract/answers.ts";
import { asData } from "../guardrails/data.ts";
import type { Gate } from "../guardrails/gate.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import { noSources } from "../roles/references.ts";
import type { Runner } from "../roles/runner.ts";
import type { Case, Label } from "./cases.ts";
import type { Match, Remark } from "./result.ts";

/** Pairs findings with labels, one to one. The judge is told neither who found them, nor which labels are wrong. */
export async function judge(
  remarks: Remark[],
  labelled: Pick<Case, "expected" | "wrong">,
  { runner, gate }: { runner: Runner; gate: Gate },
): Promise<{ matches: Match[]; failure: string | null }> {
  const findings = inNeutralOrder(
    remarks.map(({ path, start_line, end_line, title, body }, index) => {
      return { path, start_line, line: end_line, text: `${title}\n${body}`, index };
    }),
  );
  const labels = inNeutralOrder(
    (["expected", "wrong"] as const).flatMap((list) => labelled[list].map((each, index) => ({ ...each, list, index }))),
  );
  if (findings.length === 0 || labels.length === 0) return { matches: [], failure: null };

  const { answer, failure } = await runner.run({
    role: "judge",
    prompt: `${await listing("finding", findings, gate)}\n\n${await listing("label", labels, gate)}`,
    sources: noSources(),
    check: async ({ matches }) => [
      ...checkNumbers(matches, "finding", findings.length),
      ...checkNumbers(matches, "label", labels.length),
    ],
  });
  if (failure) return { matches: [], failure: failure.message };
  const matches: Match[] = [];
  for (const match of answer?.matches ?? []) {
    const [finding, label] = [findings[match.finding - 1], labels[match.label - 1]];
    const reason = (await gate.prose(match.reason, "judge")) ?? "";
    if (finding && label) matches.push({ finding: finding.index, list: label.list, label: label.index, reason });
  }
  return { matches, failure: null };
}

/** By place, and then by chance: the order shows neither a finding's rank nor a label's list. */
function inNeutralOrder<Comment extends Label>(comments: Comment[]): Comment[] {
  return comments.toSorted(
    (a, b) =>
      a.path.localeCompare(b.path, "en") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      digest(a.text).localeCompare(digest(b.text), "en"),
  );
}

async function listing(noun: "finding" | "label", comments: Label[], gate: Gate): Promise<string> {
  const rows = comments.map(async ({ path, line, start_line = line, text }, index) => {
    const lines = [...new Set([start_line, line])].join("-");
    return JSON.stringify({ [noun]: index + 1, path, lines, text: (await gate.screenText(text, noun)).text });
  });
  return asData(`${noun}s`, (await Promise.all(rows)).join("\n"));
}

function checkNumbers(matches: Answer<"judge">["matches"], side: "finding" | "label", count: number): Fault[] {
  const numbers = matches.map((match) => match[side]);
  return numbers.flatMap((number, index) => {
    const fault = (message: string): Fault[] => [meaningFault(message, "matches", index, side)];
    if (number > count) return fault(`is ${number}, but the last ${side} is ${count}`);
    return numbers.indexOf(number) < index ? fault(`uses ${side} ${number} again. Keep only its closest match`) : [];
  });
}
