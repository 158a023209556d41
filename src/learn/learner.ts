import { ConfigError } from "../common/errors.ts";
import type { EntryDraft, Stance } from "../contract/answers/learn.ts";
import { hasPlaceholder } from "../guardrails/data.ts";
import type { Gate } from "../guardrails/gate.ts";
import type { Entry } from "../kb/entry.ts";
import { parseEntries } from "../kb/load.ts";
import { checkExamples } from "../kb/patterns.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import { noSources } from "../roles/references.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers } from "../roles/task.ts";
import type { Decision } from "../state/decision-log.ts";
import type { Analysis, Candidate } from "../state/learning.ts";
import { briefLearner } from "./briefing.ts";
import { fieldsOf, findEntry, isEditable } from "./candidates.ts";
import { newFile } from "./kb-file.ts";
import { needsStance, type Signal } from "./signals.ts";

export interface Question {
  signals: Signal[];
  knowledge: Entry[];
  candidates: Candidate[];
}

export type Reading = { decisions: Decision[] } & (
  | { failure: Failure }
  | { stances: Record<string, Stance>; analysis: Analysis; drafts: EntryDraft[] }
);

/** Safe as a branch and as a file, on every system that may check it out. */
const SAFE_ID = /^(?!(?:con|prn|aux|nul|com\d|lpt\d|\d+)$)[a-z\d]+(?:-[a-z\d]+)*$/;

/** Asks the learner what some signals teach. All that comes back has been through the gate. */
export async function askLearner(question: Question, runner: Runner, gate: Gate): Promise<Reading> {
  const { signals, knowledge, candidates } = question;
  const outcome = await runner.run<"learner", EntryDraft>({
    role: "learner",
    prompt: briefLearner(signals, knowledge, candidates),
    sources: { ...noSources(), changed: signals.flatMap(({ paths }) => paths) },
    items: { field: "candidates", check: (draft) => checkDraft(draft, question, gate), key: ({ id }) => id },
    check: async ({ replies }) =>
      signals.flatMap((signal, index) =>
        needsStance(signal) && !replies.some(({ reply }) => reply === index + 1)
          ? [meaningFault(`has no stance on signal ${index + 1}`, "replies")]
          : [],
      ),
  });
  const { answer, failure } = outcome;
  const decisions = invalidAnswers("learner", outcome);
  // A repair that an outage cut short is tried again, so that the candidate it was mending is not lost.
  if (!answer || (failure && failure.kind !== "invalid")) {
    return { decisions, failure: failure ?? { kind: "invalid", message: "The model gave no answer." } };
  }

  const { replies, candidates: drafts, ...sections } = answer;
  const stances = replies.flatMap(({ reply, stance }) => {
    const signal = signals[reply - 1];
    return signal && needsStance(signal) ? [[signal.key, stance]] : [];
  });
  const safe = Object.entries(sections).map(async ([name, text]) => [name, (await gate.prose(text, "lesson")) ?? ""]);
  return {
    decisions,
    stances: Object.fromEntries(stances),
    analysis: Object.fromEntries(await Promise.all(safe)),
    drafts: JSON.parse(await gate.redact(JSON.stringify(drafts))),
  };
}

async function checkDraft(draft: EntryDraft, { signals, knowledge }: Question, gate: Gate): Promise<Fault[]> {
  const { id, kind, signals: numbers = [] } = draft;
  const existing = findEntry(knowledge, id);
  if (existing ? /\.lock$/i.test(id) : !SAFE_ID.test(id)) {
    return [meaningFault("must be lower-case words joined by hyphens, such as no-float-money", "id")];
  }
  if (existing && !isEditable(existing)) {
    return [meaningFault(`is a part of ${existing.source.file}, which cannot be edited. Use a new id`, "id")];
  }
  if (existing && existing.kind !== kind) {
    return [meaningFault(`is taken by an entry of the kind ${existing.kind}. Keep that kind, or use a new id`, "id")];
  }
  const spansPulls = new Set(signals.map(({ pull }) => pull)).size > 1;
  if (numbers.some((number) => number > signals.length) || (spansPulls && numbers.length === 0)) {
    return [meaningFault(`must list the signals that it rests on, from 1 to ${signals.length}`, "signals")];
  }
  if ((await gate.prose(`${draft.title}\n\n${draft.guidance}`, "learner")) === null) {
    return [meaningFault("is abusive. Say it plainly and kindly", "guidance")];
  }
  if (hasPlaceholder(await gate.redact(JSON.stringify([id, draft.pattern, draft.unless, draft.paths])))) {
    return [meaningFault("holds a secret or a redacted value. Describe the case without it")];
  }
  return (await problemsIn(newFile(fieldsOf(draft, existing)))).map((problem) => meaningFault(problem));
}

async function problemsIn(file: string): Promise<string[]> {
  try {
    const [entry] = parseEntries("candidate.yml", Buffer.from(file), "local");
    if (entry?.kind === "pattern" && !entry.examples?.match.length)
      return ["A pattern needs examples that it matches."];
    return entry ? await checkExamples(entry) : [];
  } catch (error) {
    if (error instanceof ConfigError) return error.problems.map(({ message }) => message);
    throw error;
  }
}
