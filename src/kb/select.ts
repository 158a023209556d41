import { groupBy, sumOf } from "../common/collections.ts";
import { matcher } from "../common/glob.ts";
import { type Language, languageOf } from "../common/languages.ts";
import { oncePer } from "../common/memo.ts";
import type { Entry } from "./entry.ts";
import { indexWords, relevance, type WordIndex } from "./relevance.ts";
import { renderEntry } from "./render.ts";

/** The most characters of knowledge for one unit: its rendered entries, with a blank line after each. */
export const KNOWLEDGE_BUDGET = 8000;

const LAYER_RANKS = { "built-in": 0, shared: 1, local: 2 };

export interface Selection {
  /** Best first. */
  entries: Entry[];
  /** How many more apply, and did not fit. */
  leftOut: number;
}

export type Selector = (path: string, text: string) => Selection;

interface Candidate {
  entry: Entry;
  cost: number;
  standing: number;
}

/** The entries with the same paths and languages. They are tested together, and prepared only once they apply. */
interface Scope {
  test: (path: string, language: Language | null) => boolean;
  entries: Entry[];
  candidates?: Candidate[];
  index?: WordIndex;
}

const scopeTestOf = oncePer(scopeTest);

export function applies(entry: Entry, path: string): boolean {
  return scopeTestOf(entry)(path, languageOf(path));
}

export function costOf(entry: Entry): number {
  return renderEntry(entry).length + "\n\n".length;
}

/** Chooses a unit's conventions and exceptions. The choice depends only on the entries that apply to its path. */
export function createSelector(entries: readonly Entry[]): Selector {
  const scopes = groupByScope(entries.filter(({ kind, enabled }) => enabled && kind !== "pattern"));
  return (path, text) => {
    const language = languageOf(path);
    const applicable = scopes.filter(({ test }) => test(path, language));
    const candidates = applicable.map(candidatesOf);
    const cost = sumOf(candidates, (group) => sumOf(group, ({ cost }) => cost));
    // When all fit, the order ignores the text, which keeps the prompt the same from unit to unit.
    const scores = cost > KNOWLEDGE_BUDGET ? relevance(applicable.map(wordsIn), `${path} ${text}`) : [];
    const ranked: Ranked[] = [];
    candidates.forEach((group, at) => {
      group.forEach(({ entry, cost, standing }, position) => {
        ranked.push({ entry, cost, score: standing * (1 + (scores[at]?.[position] ?? 0)) });
      });
    });
    return fill(ranked);
  };
}

interface Ranked {
  entry: Entry;
  cost: number;
  score: number;
}

/** Takes the best entry that still fits, again and again. So few fit that this is cheaper than sorting. */
function fill(ranked: Ranked[]): Selection {
  const entries: Entry[] = [];
  for (let room = KNOWLEDGE_BUDGET; ; ) {
    let best: Ranked | undefined;
    for (const next of ranked) {
      if (next.cost <= room && (!best || outranks(next, best))) best = next;
    }
    if (!best) return { entries, leftOut: ranked.length };
    entries.push(best.entry);
    room -= best.cost;
    ranked.splice(ranked.indexOf(best), 1);
  }
}

function outranks(a: Ranked, b: Ranked): boolean {
  return a.score === b.score ? a.entry.id < b.entry.id : a.score > b.score;
}

function groupByScope(entries: Entry[]): Scope[] {
  const groups = groupBy(entries, ({ languages, paths }) => `${languages}\0${paths.join("\0")}`);
  return Array.from(groups.values(), (group) => ({ test: scopeTest(group[0]), entries: group }));
}

function scopeTest({ paths, languages }: Entry): Scope["test"] {
  const matches = matcher(paths);
  return (path, language) =>
    (languages.length === 0 || languages.some((name) => name === language)) && (paths.length === 0 || matches(path));
}

function candidatesOf(scope: Scope): Candidate[] {
  scope.candidates ??= scope.entries.map((entry) => ({ entry, cost: costOf(entry), standing: standingOf(entry) }));
  return scope.candidates;
}

function wordsIn(scope: Scope): { size: number; index: WordIndex } {
  scope.index ??= indexWords(scope.entries);
  return { size: scope.entries.length, index: scope.index };
}

/** A step of narrowness outweighs any layer, and a step of layer outweighs being an exception. */
function standingOf({ paths, languages, source, kind }: Entry): number {
  const depths = paths
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => glob.split("/").filter((segment) => /[^*.]/.test(segment)).length);
  const narrowness = (depths.length > 0 ? Math.min(...depths) : 0) + Math.min(languages.length, 1);
  return 10 + 6 * narrowness + 2 * LAYER_RANKS[source.layer] + (kind === "exception" ? 1 : 0);
}
