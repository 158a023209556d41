import { inlineText } from "../common/escape.ts";
import { plural, truncate } from "../common/text.ts";
import type { Analysis, Evidence, Study } from "../state/learning.ts";
import { linkEntry } from "./learning.ts";
import { describeEvidence } from "./proposal.ts";

/** What one pull request taught. */
export interface Lesson {
  pull: number;
  url: string;
  evidence: Evidence[];
  studies: Study[];
  /** The decision log's entries on answers that failed validation. */
  invalid: Record<string, unknown>[];
}

const FAULTS_SHOWN = 10;
const FAULT_CHARACTERS = 300;

/** A validation failure is about a model and its contract, so code can say all there is to say. */
const ON_VALIDATION: Omit<Analysis, "diagnosis"> = {
  hypotheses:
    "A syntax or schema fault suggests a model that is too weak for the role, or a contract that limits the answer too tightly. A meaning fault means that the model misquoted or misplaced code.",
  action:
    "The faults were sent back to the model, and nothing invalid was posted. If they recur, set `escalation-model`, or loosen the role's rules in the contract.",
  verification: "The role's share of answers that pass at the first try, in the metrics, should rise.",
  out_of_scope: "A validation failure says nothing about the team's rules, so it makes no KB candidate.",
};

/** The studies' texts have been through the gate. `items` say where its candidates stand. */
export function renderLesson({ pull, url, evidence, studies, invalid }: Lesson, items: string[]): string {
  const analyses = studies.flatMap(({ analysis }) => analysis ?? []);
  if (invalid.length > 0) analyses.push({ ...ON_VALIDATION, diagnosis: describeInvalid(invalid) });
  const part = (name: keyof Analysis): string =>
    [...new Set(analyses.map((each) => each[name]))].filter(Boolean).join("\n\n");
  const candidates = [
    ...items,
    ...studies.flatMap(({ dropped }) => dropped.map((line) => `- Left out, ${inlineText(line)}`)),
  ];
  const sections = {
    Diagnosis: [part("diagnosis"), evidence.map(describeEvidence).join("\n")].filter(Boolean).join("\n\n"),
    Hypotheses: part("hypotheses"),
    Action: part("action"),
    Verification: part("verification"),
    "KB candidates": candidates.join("\n"),
    "Out of scope": part("out_of_scope"),
  };
  const body = Object.entries(sections).map(([heading, text]) => `## ${heading}\n\n${demote(text) || "None."}`);
  return `${[`# Lesson from [pull request ${pull}](${url})`, ...body, "<!-- precedent:lesson v1 -->"].join("\n\n")}\n`;
}

/** The item for a proposal that the team has ruled on. */
export function describeEnding(id: string, status: "merged" | "closed", url: string | null): string {
  const name = linkEntry(id, url);
  return status === "merged" ? `- **Merged:** ${name} is in the KB.` : `- **Declined:** ${name} was not merged.`;
}

/** A lesson with a new item for one of its candidates. */
export function restateCandidate(lesson: string, id: string, item: string): string {
  const restate = (line: string): string => (/^- \*\*[\w ]+:\*\* \[?`(.+?)`/.exec(line)?.[1] === id ? item : line);
  return lesson.replace(/(?<=^## KB candidates\n\n)(?:- .*\n)+/m, (list) => list.split("\n").map(restate).join("\n"));
}

/** A heading in a model's text must not pass for a seventh section. */
function demote(markdown: string): string {
  return markdown.replace(/^#{1,2} /gm, "### ");
}

function describeInvalid(invalid: Lesson["invalid"]): string {
  const faults = invalid.flatMap(({ role, checks }) =>
    (Array.isArray(checks) ? checks : []).map(
      ({ layer, fault }) => `- ${inlineText(truncate(`${role}, ${layer}: ${fault}`, FAULT_CHARACTERS))}`,
    ),
  );
  return `Validation turned away ${plural(invalid.length, "answer")}:\n\n${[...new Set(faults)].slice(0, FAULTS_SHOWN).join("\n")}`;
}
