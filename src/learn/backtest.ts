import { digest } from "../common/digest.ts";
import { UserError } from "../common/errors.ts";
import { matcher } from "../common/glob.ts";
import { plural, splitLines } from "../common/text.ts";
import { readText, type Tree } from "../git/tree.ts";
import type { Entry } from "../kb/entry.ts";
import { checkExamples, matchPatterns } from "../kb/patterns.ts";
import { renderEntry } from "../kb/render.ts";
import { applies } from "../kb/select.ts";
import { challenge } from "../review/challenger.ts";
import { prepare } from "../review/prepare.ts";
import { isStrike } from "../review/standing.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Backtest, Candidate, Case, Recording } from "../state/learning.ts";
import { changeOf } from "./excerpt.ts";
import { isAboutSecret, isRejection } from "./signals.ts";

const MAX_GUARDS = 20;
const MAX_FILES_SEARCHED = 5000;
const PLACES_SHOWN = 5;

/** What an entry is tried on. */
export interface Ground {
  bench: Workbench;
  /** The default branch. */
  tree: Tree;
  cases: Case[];
}

/** Tries an entry before anyone is asked to read it. Throws when the trial could not be held. */
export async function backtest(entry: Entry, candidate: Candidate, ground: Ground): Promise<Backtest> {
  if (entry.kind === "exception") return tryException(entry, candidate, ground);
  const isExcluded = matcher(ground.bench.contract.review.settings.exclude);
  const all = (await ground.tree.list()).map(({ path }) => path);
  const files = all.filter((path) => applies(entry, path) && !isExcluded(path));
  const on = digest(renderEntry(entry));
  if (entry.kind === "pattern") return { on, ...(await tryPattern(entry, files, ground.tree)) };
  return {
    on,
    passed: true,
    lines: [`A convention is not replayed. It applies to ${plural(files.length, "file")} today.`],
  };
}

async function tryPattern(entry: Entry, files: string[], tree: Tree): Promise<Omit<Backtest, "on">> {
  const failures = await checkExamples(entry);
  if (failures.length > 0) return { passed: false, lines: failures };

  const searched = files.slice(0, MAX_FILES_SEARCHED);
  const places: string[] = [];
  for (const path of searched) {
    const text = (await readText(tree, path)) ?? "";
    const lines = new Set(splitLines(text).map((_, index) => index + 1));
    for (const { line } of await matchPatterns([entry], path, text, lines)) places.push(`${path}:${line}`);
  }
  const { match = [], skip = [] } = entry.examples ?? {};
  const where = `${files.length > searched.length ? "the first " : ""}${plural(searched.length, "file")}`;
  const first = places.length > 0 ? `: ${places.slice(0, PLACES_SHOWN).join(", ")}` : "";
  const fires = `It fires ${plural(places.length, "time")} in ${where} in its scope today${first}`;
  const examples = `It passes its ${plural(match.length + skip.length, "example")}.`;
  return { passed: true, lines: [examples, `${fires}${places.length > PLACES_SHOWN ? " and others" : ""}.`] };
}

async function tryException(entry: Entry, candidate: Candidate, { bench, cases }: Ground): Promise<Backtest> {
  const rejected = candidate.evidence.filter((piece) => isRejection(piece) && !isAboutSecret(piece));
  const origins = [
    ...new Map(
      rejected.flatMap(({ pull, about }) => (about ? [[`${pull}/${about.finding.id}`, about] as const] : [])),
    ).values(),
  ];
  const upheld = cases.filter(
    ({ outcome, finding }) => outcome !== "rejected" && finding.source !== "secret" && applies(entry, finding.path),
  );
  // The findings most like the rejected ones are those that the exception could swallow.
  const isAlike = ({ finding }: Case): number =>
    Number(origins.some((origin) => origin.finding.category === finding.category));
  const guards = upheld.toSorted((a, b) => isAlike(a) - isAlike(b)).slice(-MAX_GUARDS);

  const on = digest([renderEntry(entry), [...origins, ...guards].map(({ finding }) => finding.id)]);
  if (candidate.backtest?.on === on) return candidate.backtest;
  const rulings = await replay([...origins, ...guards], entry, bench);
  if (!rulings)
    return { on, passed: false, lines: ["The challenger gave no valid ruling, so the exception is untested."] };

  const name = ({ finding }: Recording): string => `"${finding.title}" in ${finding.path}`;
  const faults = [
    ...origins
      .filter((each) => !rulings.has(each))
      .map((each) => `It does not suppress ${name(each)}, which it came from.`),
    ...guards
      .filter((each) => rulings.has(each))
      .map((each) => `It would hide ${name(each)}, which the team ${each.outcome}.`),
  ];
  if (faults.length > 0) return { on, passed: false, lines: faults };
  const sample = upheld.length > guards.length ? ` (the closest of ${upheld.length})` : "";
  const lines = [
    origins.length > 0
      ? `It suppresses ${origins.length} of ${plural(origins.length, "rejected finding")} that it came from.`
      : "It came from no finding, so there was none to replay.",
    guards.length > 0
      ? `It hides 0 of ${plural(guards.length, "finding")}${sample} in its scope that the team fixed or accepted.`
      : "No finding in its scope is on record as fixed or accepted.",
  ];
  return { on, passed: true, lines };
}

/** The findings that the challenger drops by this exception, or null when it would not rule on them all. */
async function replay(recordings: Recording[], entry: Entry, bench: Workbench): Promise<Set<Recording> | null> {
  if (recordings.length === 0) return new Set();
  const { runner } = bench;
  if (!runner) throw new UserError("The backtest needs a model key.");
  const heard = rounds(recordings).map(async (round) => {
    const change = changeOf(round.map(({ finding, lines }) => ({ path: finding.path, lines })));
    const { context } = await prepare(change, { ...bench, knowledge: [entry] }, () => {});
    return challenge(
      round.map(({ finding }) => finding),
      [],
      runner,
      context,
    );
  });

  const suppressed = new Set<Recording["finding"]>();
  for (const judgement of (await Promise.all(heard)).flat()) {
    if ("failure" in judgement) {
      if (isStrike(judgement.failure.kind)) return null;
      throw new UserError(judgement.failure.message);
    }
    if (judgement.ruling.verdict === "refuted" && judgement.ruling.rule === entry.id) suppressed.add(judgement.finding);
  }
  return new Set(recordings.filter(({ finding }) => suppressed.has(finding)));
}

/** A change holds one version of a file, so two recordings of one path are heard apart. */
function rounds(recordings: Recording[]): Recording[][] {
  const groups: Recording[][] = [];
  for (const recording of recordings) {
    const free = groups.find((group) => group.every(({ finding }) => finding.path !== recording.finding.path));
    if (free) free.push(recording);
    else groups.push([recording]);
  }
  return groups;
}
