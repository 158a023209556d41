import { posix } from "node:path";
import { range } from "../../common/collections.ts";
import { oncePer } from "../../common/memo.ts";
import { generatedReason } from "../../diff/skip.ts";
import type { Match } from "../../git/tree.ts";
import { type Definition, enclosingFunction } from "../../syntax/outline.ts";
import { linesOf, mayDefine, openSource, type Source } from "../../syntax/source.ts";
import type { ReviewContext } from "../context.ts";
import type { Unit } from "../units.ts";
import { familyOf, importedBy, isCounterpart, isTest, keysOfFile, keysOfImport, subjectOf } from "./kinship.ts";
import type { Lead } from "./leads.ts";
import { isDistinctive, surveyOf } from "./mentions.ts";

const LEADS_FOLLOWED = 40;
const FILES_OPENED = 4;
/** With more definitions than this, equally near, there is no telling which one is called. */
const MOST_NAMESAKES = 2;
const DEFINITION_LINES = { function: 30, type: 16, value: 10 };
const USES_SHOWN = { code: 3, tests: 1 };
const LINES_AROUND_USE = { before: 3, after: 5 };

/** Lines that may help with a unit. */
export interface Excerpt {
  source: Source;
  numbers: number[];
  /** The line that it is about. When a request already shows that one, it needs no excerpt. */
  focus: number;
  /** Such as "defines save". */
  reason: string;
  score: number;
}

/** The changed file that leads are followed from. */
interface Origin {
  path: string;
  source: Source | null;
  imported: Set<string>;
  context: ReviewContext;
}

/** Found once, for the reviewer and the challenger both. */
export const excerptsFor = oncePer(follow);

async function follow(unit: Unit, context: ReviewContext): Promise<Excerpt[]> {
  const survey = await surveyOf(unit, context);
  // A part of a unit that was split is a new object with the same key.
  const whole = context.units.get(unit.file.path)?.find(({ key }) => key === unit.key) ?? unit;
  const { path } = unit.file;
  const isUsed = (name: string): boolean =>
    survey?.mentions.get(name)?.some((each, index) => index > 0 || each.path !== path || !mayDefine(each.text, name)) ??
    false;
  const leads = (survey?.leads.get(whole) ?? [])
    .filter(({ kind, name }) => kind === "called" || isUsed(name))
    .slice(0, LEADS_FOLLOWED);
  if (leads.length === 0) return [];

  const source = await openSource(context.change.after, path);
  const imported = source ? await importedBy(source, context.change.after) : new Set<string>();
  const origin = { path, source, imported, context };
  const found = leads.map((lead) => {
    const mentions = (survey?.mentions.get(lead.name) ?? []).filter((each) => familyOf(each.path) === familyOf(path));
    return lead.kind === "called" ? definitionsOf(lead, mentions, origin) : usesOf(lead, mentions, origin);
  });
  return (await Promise.all(found)).flat();
}

async function definitionsOf({ name, weight, receiver }: Lead, mentions: Match[], origin: Origin): Promise<Excerpt[]> {
  // A call on an imported module or class is defined there, or outside the repository.
  const isModule = origin.source?.imports.some(({ source }) => source.split(/\W+/).at(-1) === receiver);
  const isCandidate = (path: string): boolean =>
    (isModule ? origin.imported.has(path) : isDistinctive(name) || nearness(path, origin) > 1) &&
    (path === origin.path || !isTest(path) || (isTest(origin.path) && nearness(path, origin) > 1));
  const paths = [origin.path, ...mentions.filter(({ text }) => mayDefine(text, name)).map(({ path }) => path)];

  const found = (await openNearest(paths.filter(isCandidate), origin)).flatMap((source) =>
    source.definitions
      .filter((each) => each.name === name && (each.kind !== "value" || source.path === origin.path || !each.parent))
      .filter((each) => nearness(source.path, origin) > 1 || isKnownFromAfar(each, origin))
      .map((definition) => ({ source, definition, near: nearness(source.path, origin) })),
  );
  const nearest = found.filter(({ near }) => near === found[0]?.near);
  if (new Set(nearest.map(({ source }) => source)).size > MOST_NAMESAKES) return [];
  return nearest.slice(0, MOST_NAMESAKES).map(({ source, definition, near }) => ({
    source,
    numbers: linesOf(source, definition, DEFINITION_LINES[definition.kind]),
    focus: definition.startLine,
    reason: `defines ${name}`,
    score: (weight * (near > 1 ? 1 : 0.7)) / nearest.length,
  }));
}

/** A far method with a short name, such as `getMessage`, is more often a library's, unless its type is named too. */
function isKnownFromAfar({ name, parent, exported }: Definition, { source }: Origin): boolean {
  if (!exported || parent === null) return exported;
  return (
    name.split(/_|(?<=[a-z])(?=[A-Z])/).length > 2 || (source?.lines.some((line) => line.includes(parent)) ?? false)
  );
}

async function usesOf({ name, kind, weight, isPrivate }: Lead, mentions: Match[], origin: Origin): Promise<Excerpt[]> {
  // These languages share unexported names within a folder.
  const sharesFolder = ["go", "java"].includes(familyOf(origin.path) ?? "");
  const inReach = mentions.filter(
    ({ path }) => !isPrivate || path === origin.path || (sharesFolder && nearness(path, origin) > 1),
  );
  const definers = new Set(mentions.filter(({ text }) => mayDefine(text, name)).map(({ path }) => subjectOf(path)));
  const isUnique = isDistinctive(name) && [...definers].every((subject) => subject === subjectOf(origin.path));
  const excerpts: Excerpt[] = [];
  for (const [group, most] of Object.entries(USES_SHOWN)) {
    const uses = inReach.filter(({ path }) => isTest(path) === (group === "tests"));
    const places: { source: Source; line: number; turn: number }[] = [];
    const paths = uses.map(({ path }) => path);
    for (const source of await openNearest(paths, origin)) {
      if (!isUnique && !(await meansOrigin(source, name, origin))) continue;
      const lines = uses.filter(({ path, line }) => path === source.path && isUse(source, line, name));
      places.push(...lines.map(({ line }, turn) => ({ source, line, turn })));
    }
    // One use from each file comes before a second from any.
    for (const [rank, { source, line }] of places
      .sort((a, b) => a.turn - b.turn)
      .slice(0, most)
      .entries()) {
      const { before, after } = LINES_AROUND_USE;
      const around = enclosingFunction(source, line) ?? {
        startLine: Math.max(1, line - before),
        endLine: line + after,
      };
      const last = Math.min(line + after, around.endLine, source.lines.length);
      excerpts.push({
        source,
        numbers: [around.startLine, ...range(Math.max(around.startLine, line - before), last)],
        focus: line,
        reason: `${kind === "removed" ? "still names" : group === "tests" ? "tests" : "uses"} ${name}`,
        score: (weight * (group === "tests" ? 0.7 : 1)) / (1 + rank / 2),
      });
    }
  }
  return excerpts;
}

/** Whether the name, as this file writes it, is likely to be the one that changed. */
async function meansOrigin(source: Source, name: string, origin: Origin): Promise<boolean> {
  if (source.path === origin.path) return true;
  if ((await importedBy(source, origin.context.change.after)).has(origin.path)) return true;
  const keys = origin.source ? [] : keysOfFile(origin.path);
  const importsDeleted = ({ source: module }: { source: string }): boolean =>
    keysOfImport(source.path, module).some((key) => keys.includes(key));
  if (source.imports.some(importsDeleted)) return true;
  const owner = posix.parse(origin.path).name;
  const hasItsOwn = source.definitions.some((each) => each.name === name);
  return (
    !hasItsOwn && (nearness(source.path, origin) > 1 || source.lines.some((line) => line.includes(`${owner}.${name}`)))
  );
}

/** An import, a list of exports and a comment between definitions tell nothing of how a name is used. */
function isUse({ definitions, calls }: Source, line: number, name: string): boolean {
  if (definitions.some((each) => each.name === name && each.startLine === line)) return false;
  if (calls.some((call) => call.name === name && call.line === line)) return true;
  return definitions.some((each) => each.startLine <= line && line <= each.endLine && each.name !== "__all__");
}

function nearness(path: string, origin: Origin): number {
  if (path === origin.path) return 4;
  if (origin.imported.has(path) || isCounterpart(path, origin.path)) return 3;
  return posix.dirname(path) === posix.dirname(origin.path) ? 2 : 1;
}

/** The nearest few of these files that people wrote. */
async function openNearest(paths: string[], origin: Origin): Promise<Source[]> {
  const { change, files } = origin.context;
  const nearest = [...new Set(paths)].sort((a, b) => nearness(b, origin) - nearness(a, origin)).slice(0, FILES_OPENED);
  const sources = nearest.map(async (path) => {
    const asFile = { path, oldPath: path, status: "added", kind: "text", modeChange: null } as const;
    const isGenerated = !files.has(path) && (await generatedReason({ ...asFile, hunks: [] }, change));
    return isGenerated ? null : openSource(change.after, path);
  });
  return (await Promise.all(sources)).filter((source) => source !== null);
}
