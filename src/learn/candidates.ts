import { isDeepStrictEqual } from "node:util";
import { digest } from "../common/digest.ts";
import { matcher } from "../common/glob.ts";
import { isYaml } from "../common/languages.ts";
import type { EntryDraft } from "../contract/answers/learn.ts";
import { type Entry, type EntryFields, entrySchema } from "../kb/entry.ts";
import { type Candidate, type Evidence, joinEvidence } from "../state/learning.ts";
import { fitScope, joinScopes } from "./scope.ts";
import { isAboutSecret, isRejection, type Signal } from "./signals.ts";

const MAX_EVIDENCE = 10;

export function entryOf({ entry }: Candidate): EntryFields {
  return entrySchema.parse(entry);
}

/** Changes when there is something new to propose. */
export function revisionOf(candidate: Candidate): string {
  return digest([entryOf(candidate), candidate.evidence.map(({ key }) => key)]);
}

export function findEntry(knowledge: Entry[], id: string): Entry | undefined {
  return knowledge.find((entry) => entry.id.toLowerCase() === id.toLowerCase());
}

/** Entries from instruction files such as AGENTS.md are outside the KB folder, which is all that Precedent edits. */
export function isEditable({ source }: Entry): boolean {
  return isYaml(source.file);
}

/** The fields that a draft states, over those of the entry that it edits. */
export function fieldsOf(
  { signals: _, ...draft }: EntryDraft,
  earlier: Partial<EntryFields> = {},
): Partial<EntryFields> {
  const stated = Object.entries(draft).filter(([, value]) => value !== null && value !== undefined);
  return { ...earlier, ...Object.fromEntries(stated), id: earlier.id ?? draft.id };
}

/** The signals that a draft names. If it names none, those of its own kind, and of them the ones in its scope. */
export function signalsBehind({ kind, signals: numbers, paths = [] }: EntryDraft, signals: Signal[]): Signal[] {
  if (numbers?.length) return signals.filter((_, index) => numbers.includes(index + 1));
  const alike = signals.filter((signal) =>
    signal.kind === "remember" || signal.kind === "refactor" ? true : isRejection(signal) === (kind === "exception"),
  );
  const covers = matcher(paths);
  const inScope = alike.filter((signal) => signal.paths.length === 0 || signal.paths.some(covers));
  return inScope.length > 0 ? inScope : alike;
}

/** Joins a draft with what is already known under its id, or says why it is no candidate. */
export function toCandidate(
  draft: EntryDraft,
  signals: Signal[],
  earlier: Candidate | undefined,
  knowledge: Entry[],
): Candidate | string {
  const usable = signals.filter((signal) => draft.kind !== "exception" || !isAboutSecret(signal));
  if (usable.length === 0) {
    return signals.length > 0
      ? "No exception can silence a leaked secret."
      : "No new rejection, miss or instruction bears it out.";
  }
  const existing = findEntry(knowledge, draft.id);
  const inKb = existing && entrySchema.strip().parse(existing);
  const fresh = usable.map(({ context: _, ...piece }): Evidence => piece);
  const evidence = joinEvidence(earlier?.evidence ?? [], fresh).slice(-MAX_EVIDENCE);

  const previous = earlier && entryOf(earlier).kind === draft.kind ? entryOf(earlier) : inKb;
  const scope = draft.paths || !previous ? fitScope(draft.paths ?? [], evidence) : fitScope(previous.paths, evidence);
  const entry = entrySchema.parse({
    ...fieldsOf(draft, previous),
    paths: inKb ? joinScopes(inKb.paths, scope) : scope,
    evidence: [...new Set([...(inKb?.evidence ?? []), ...evidence.map(({ url }) => url)])],
  });
  // Another link is not worth a maintainer's time, unless the rule changes too.
  if (inKb && !earlier && isDeepStrictEqual({ ...entry, evidence: inKb.evidence }, inKb))
    return "The KB already says this.";
  return {
    backtest: null,
    settled: null,
    ...earlier,
    id: entry.id,
    entry,
    basis: earlier?.basis ?? inKb ?? null,
    evidence,
  };
}
