import { posix } from "node:path";
import { chunks } from "../../common/collections.ts";
import { once, oncePer } from "../../common/memo.ts";
import type { Match, Tree } from "../../git/tree.ts";
import { isComment, openSource, wordsIn } from "../../syntax/source.ts";
import type { ReviewContext } from "../context.ts";
import type { Unit } from "../units.ts";
import { importedBy } from "./kinship.ts";
import { type Lead, leadsOf } from "./leads.ts";

/** A search reads the whole tree, so their number must not grow with the change. */
const MOST_SURVEYS = 6;
const SURVEY_UNITS = 100;
const SURVEY_NAMES = 60;
const MATCHES = 600;
/** A name with this many of a full search's matches has crowded out the others. */
const CROWD = 30;
const LONGEST_LINE = 300;
const BORROWED = /(?:^|\/)(?:vendor|vendored|node_modules|third[_-]?party|dist)\//i;

/** What some units point to, and the lines of the tree that hold those names. */
export interface Survey {
  leads: Map<Unit, Lead[]>;
  mentions: Map<string, Match[]>;
}

const surveysOf = oncePer(planSurveys);

/** Units share a survey by their place in the change, so the result does not depend on who asks first. */
export async function surveyOf(unit: Unit, context: ReviewContext): Promise<Survey | undefined> {
  return surveysOf(context).get(unit.key)?.();
}

/** A name of several words is seldom used for two things. */
export function isDistinctive(name: string): boolean {
  return name.length >= 8 && /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]/.test(name);
}

function planSurveys(context: ReviewContext): Map<string, () => Promise<Survey>> {
  const units = [...context.units.values()].flat();
  const size = Math.max(SURVEY_UNITS, Math.ceil(units.length / MOST_SURVEYS));
  const surveys = chunks(units, size).flatMap((group) => {
    const start = once(() => survey(group, context));
    return group.map(({ key }) => [key, start] as const);
  });
  return new Map(surveys);
}

async function survey(units: Unit[], { change }: ReviewContext): Promise<Survey> {
  const leads = new Map(await Promise.all(units.map(async (unit) => [unit, await leadsOf(unit, change)] as const)));
  const wanted: { lead: Lead; priority: number }[] = [];
  const neighbourhood = new Set<string>();
  for (const [{ file }, ofUnit] of leads) {
    if (ofUnit.length === 0) continue;
    const source = ofUnit.some(({ kind }) => kind === "called") ? await openSource(change.after, file.path) : null;
    const own = new Set(source?.definitions.map(({ name }) => name));
    const foreign = ofUnit.filter(({ kind, name }) => kind !== "called" || !own.has(name));
    wanted.push(...foreign.map((lead, index) => ({ lead, priority: lead.weight / (index + 4) })));
    neighbourhood.add(posix.dirname(file.path));
    for (const path of source ? await importedBy(source, change.after) : []) neighbourhood.add(path);
  }

  const ranked = wanted.sort((a, b) => b.priority - a.priority).map(({ lead }) => lead);
  const reachesFar = ({ kind, name, isPrivate }: Lead): boolean =>
    kind === "called" ? isDistinctive(name) : !isPrivate;
  const far = new Set(ranked.filter(reachesFar).map(({ name }) => name));
  const near = new Set(ranked.map(({ name }) => name).filter((name) => !far.has(name)));
  const found = await Promise.all([
    findMentions(change.after, [...far].slice(0, SURVEY_NAMES), [""]),
    findMentions(change.after, [...near].slice(0, SURVEY_NAMES), [...neighbourhood]),
  ]);
  return { leads, mentions: new Map(found.flatMap((mentions) => [...mentions])) };
}

/** A search that fills up is tried again without the names that filled it, which are too common to tell much. */
async function findMentions(tree: Tree, names: string[], paths: string[], retries = 2): Promise<Map<string, Match[]>> {
  if (names.length === 0) return new Map();
  const matches = await tree.search(names, { word: true, paths, limit: MATCHES });
  const byName = new Map(names.map((name): [string, Match[]] => [name, []]));
  for (const match of matches) {
    for (const word of new Set(wordsIn(match.text))) byName.get(word)?.push(match);
  }
  const mentions = new Map([...byName].map(([name, all]) => [name, all.filter(isOwnCode)]));
  const rare = names.filter((name) => (byName.get(name)?.length ?? 0) < CROWD);
  if (matches.length < MATCHES || retries === 0 || rare.length === names.length) return mentions;
  return new Map([...mentions, ...(await findMentions(tree, rare, paths, retries - 1))]);
}

function isOwnCode({ path, text }: Match): boolean {
  return text.length <= LONGEST_LINE && !isComment(text) && !BORROWED.test(path);
}
