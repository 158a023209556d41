import { codeSpan, inlineText } from "../common/escape.ts";
import { plural, truncate } from "../common/text.ts";
import type { Proposal } from "../learn/result.ts";
import type { Analysis, Evidence, Study } from "../state/learning.ts";
import { describeProposal } from "./learning.ts";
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

/** The studies' texts have been through the gate. `merged` are the candidates that are now in the KB. */
export function renderLesson(
  { pull, url, evidence, studies, invalid }: Lesson,
  proposals: Proposal[],
  merged: string[],
): string {
  const analyses = studies.flatMap(({ analysis }) => analysis ?? []);
  if (invalid.length > 0) analyses.push({ ...ON_VALIDATION, diagnosis: describeInvalid(invalid) });
  const part = (name: keyof Analysis): string =>
    [...new Set(analyses.map((each) => each[name]))].filter(Boolean).join("\n\n");
  const candidates = [
    ...proposals.map(describeProposal),
    ...merged.map((id) => `- ${codeSpan(id)} was merged.`),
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
