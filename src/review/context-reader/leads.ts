import type { Change, DiffLine, FileChange, Hunk } from "../../diff/change.ts";
import { grammarOf } from "../../syntax/grammars.ts";
import type { Definition } from "../../syntax/outline.ts";
import { mayDefine, openSource, type Source, wordsIn } from "../../syntax/source.ts";
import type { Unit } from "../units.ts";
import { isTest } from "./kinship.ts";

/** A name worth looking up. `weight` is how much its code is likely to tell a reviewer. */
export interface Lead {
  name: string;
  /** The change calls it, changes its definition, or removes that. */
  kind: "called" | "changed" | "removed";
  weight: number;
  /** What a call is made on: `store` for `store.save()`. */
  receiver?: string | undefined;
  isPrivate?: boolean;
}

/** Nearly always the language's own, whatever the repository also defines under the name. */
const COMMON = new Set(
  `add all any append apply assert bool call catch clear clone close collect concat contains copy count default delete
  equal equals err error errorf exec expect filter find foreach format from get has includes indexof init insert int into
  isinstance items iter join keys len length list log main make map match max min name new next none now open parse pop
  print printf println push put range read reduce remove replace run self set size slice some sort split sprintf str
  string super test then this tostring trim type unwrap update value values write`.split(/\s+/),
);
const LITERAL_VALUE = /^(?:\w+ ){0,3}(\w+)(?:: \w+)? = (?:-?[\d._]+|true|false|"[^"]*"|'[^']*');?$/;
const CONSTRUCTOR = /^(?:constructor|__init__|__construct|initialize)$/;

/** The names that a unit's changed lines point to, the weightiest first. */
export async function leadsOf({ file, hunks }: Unit, change: Change): Promise<Lead[]> {
  if (!grammarOf(file.path)) return [];
  const lines = hunks.flatMap((hunk) => hunk.lines);
  const values = retunedValues(lines);
  const source = values ? null : await openSource(change.after, file.path);
  const leads = [
    ...(values ?? (await removedNames(file, lines, source, change))),
    ...(source && !isTest(file.path) ? changedNames(source, hunks) : []),
    ...(source ? calledNames(source, lines) : []),
  ].filter(({ name }) => /^[A-Za-z_]\w{2,}$/.test(name) && !COMMON.has(name.toLowerCase()));
  const distinct = new Map(leads.map((lead) => [`${lead.kind} ${lead.name}`, lead]));
  return [...distinct.values()].sort((a, b) => b.weight - a.weight);
}

/** The innermost definition around each change. */
export function changedDefinitions({ definitions }: Source, hunks: Hunk[]): Definition[] {
  const around = (line: number): Definition[] | Definition =>
    definitions.findLast(({ startLine, endLine }) => startLine <= line && line <= endLine) ?? [];
  return [...new Set(hunks.flatMap(changedPlaces).flatMap(around))];
}

/** A removal has no new line of its own, so the line before it stands in, unless an added line replaces it. */
export function changedPlaces({ lines }: Hunk): number[] {
  let place = 1;
  return lines.flatMap(({ kind, newLine }, index) => {
    place = newLine ?? place;
    const endsRemoval = kind === "removed" && (lines[index + 1]?.kind ?? "context") === "context";
    return kind === "added" || endsRemoval ? [place] : [];
  });
}

/** When a change only gives top-level values new literals, their names are plain without loading a parser. */
function retunedValues(lines: DiffLine[]): Lead[] | null {
  const namesOn = (kind: DiffLine["kind"]): (string | undefined)[] =>
    lines.filter((line) => line.kind === kind).map(({ text }) => LITERAL_VALUE.exec(text)?.[1]);
  const [added, removed] = [namesOn("added"), namesOn("removed")];
  if (added.includes(undefined) || removed.some((name) => !added.includes(name))) return null;
  return removed.flatMap((name) => (name ? { name, kind: "changed" as const, weight: 8 } : []));
}

function changedNames(source: Source, hunks: Hunk[]): Lead[] {
  const lines = hunks.flatMap((hunk) => hunk.lines);
  const added = numbersOf(lines, "added");
  const removedWords = wordsOn(lines, "removed");
  return changedDefinitions(source, hunks).flatMap(({ name, parent, kind, startLine, exported }): Lead[] => {
    const hasNewSignature = added.has(startLine);
    // Whatever uses a new definition is itself in the change.
    if (hasNewSignature && !removedWords.has(name)) return [];
    const weight = hasNewSignature ? 8 : kind === "type" ? 1 : 4;
    if (parent && CONSTRUCTOR.test(name)) return [{ name: parent, kind: "changed", weight }];
    return [{ name, kind: "changed", weight, isPrivate: !exported }];
  });
}

async function removedNames(
  { oldPath }: FileChange,
  lines: DiffLine[],
  source: Source | null,
  { before }: Change,
): Promise<Lead[]> {
  const remaining = new Set(source?.definitions.map(({ name }) => name));
  const rewritten = wordsOn(lines, "added");
  const mayLose = ({ kind, text }: DiffLine): boolean =>
    kind === "removed" && wordsIn(text).some((word) => !rewritten.has(word) && mayDefine(text, word));
  if (!lines.some(mayLose)) return [];
  const removed = numbersOf(lines, "removed");
  return ((await openSource(before, oldPath))?.definitions ?? [])
    .filter(({ name, startLine }) => removed.has(startLine) && !remaining.has(name))
    .map(({ name, exported }) => ({ name, kind: "removed", weight: 10, isPrivate: !exported }));
}

function calledNames({ path, calls, definitions, lines: code }: Source, lines: DiffLine[]): Lead[] {
  const added = numbersOf(lines, "added");
  const [written, removed] = [wordsOn(lines, "added"), wordsOn(lines, "removed")];
  const share = isTest(path) ? 0.25 : 1;
  const mentioned = definitions
    .filter(({ name, parent }) => written.has(name) && parent === null)
    .map(({ name }): Lead => ({ name, kind: "called", weight: 3 * share }));
  const called = calls
    .filter(({ line }) => added.has(line))
    .map(({ name, line }): Lead => {
      const text = code[line - 1] ?? "";
      const receiver = /(\w*)(?:\.|::|->)$/.exec(text.slice(0, Math.max(0, text.indexOf(name))).slice(-80))?.[1];
      return { name, kind: "called", weight: (removed.has(name) ? 3 : 6) * share, receiver };
    });
  return [...mentioned, ...called];
}

function numbersOf(lines: DiffLine[], kind: DiffLine["kind"]): Set<number | null> {
  return new Set(lines.filter((line) => line.kind === kind).map(({ newLine, oldLine }) => newLine ?? oldLine));
}

function wordsOn(lines: DiffLine[], kind: DiffLine["kind"]): Set<string> {
  return new Set(lines.filter((line) => line.kind === kind).flatMap(({ text }) => wordsIn(text)));
}
