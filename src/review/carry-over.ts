import { groupBy } from "../common/collections.ts";
import type { FileChange } from "../diff/change.ts";
import { readText } from "../git/tree.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { type Anchor, findQuote, isChanged, linesOn, numberLines } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";
import { identityOf } from "./draft.ts";

export type Place = Anchor & { path: string };

/** Where the code of each earlier finding stands now, by id. A finding whose code is gone has no place. */
export async function locate(known: FindingRecord[], context: ReviewContext): Promise<Map<string, Place>> {
  const twins = groupBy(known.toReversed(), identityOf);

  const places = new Map<string, Place>();
  for (const group of twins.values()) {
    const free = await candidates(group.find(({ on_context }) => on_context) ?? group[0], context);
    const hasEnded = ({ status }: FindingRecord): boolean => status === "fixed" || status === "dropped";
    const [live, ended] = [group.filter((each) => !hasEnded(each)), group.filter(hasEnded)];
    const moves = pairUp(linesOf(live), free);
    const rest = free.filter((place) => ![...moves.values()].includes(place));
    const returns = pairUp(linesOf(ended), rest.length > 0 ? rest : free);
    for (const finding of group) {
      const place = (hasEnded(finding) ? returns : moves).get(finding.start_line);
      if (place) places.set(finding.id, place);
    }
  }
  return places;
}

function linesOf(findings: FindingRecord[]): number[] {
  return [...new Set(findings.map(({ start_line }) => start_line))].sort((a, b) => a - b);
}

/** Equal code may stand twice with a finding on each. They keep their order, or else take the nearest place. */
function pairUp(lines: number[], places: Place[]): Map<number, Place> {
  if (lines.length === places.length) return new Map(places.map((place, index) => [lines[index] ?? 0, place]));
  const pairs = lines.flatMap((line) =>
    places.map((place) => ({ line, place, gap: Math.abs(place.start_line - line) })),
  );
  const [paired, taken] = [new Map<number, Place>(), new Set<Place>()];
  for (const { line, place } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (paired.has(line) || taken.has(place)) continue;
    paired.set(line, place);
    taken.add(place);
  }
  return paired;
}

async function candidates(finding: FindingRecord, { change, files }: ReviewContext): Promise<Place[]> {
  const { path, side, quote, start_line, end_line, on_context } = finding;
  // The check of the configuration reads whole files, changed or not, and may point at a line with no text.
  if (finding.source === "check") {
    const lines = findQuote([numberLines((await readText(change.after, path)) ?? "")], quote);
    return (lines.length > 0 ? lines : [{ start_line, end_line, quote }]).map((anchor) => ({ ...anchor, path }));
  }
  // Equal code that was there all along is not the code that the change brought in.
  const inHunks = (file: FileChange): Place[] =>
    findQuote(linesOn(file, side), quote)
      .filter((anchor) => on_context || isChanged(file, side, anchor))
      .map((anchor) => ({ ...anchor, path: file.path }));

  const file =
    change.files.find((each) => each.path === path && (side === "old" || each.status !== "deleted")) ??
    change.files.find((each) => each.oldPath === path && each.status === "renamed");
  // A file that the pull request itself added leaves no trace of a rename, so its code is the only clue.
  if (!file) return [...files.values()].filter(({ status }) => status !== "modified").flatMap(inHunks);

  const isReviewed = files.has(file.path);
  const places = inHunks(file);
  if (places.length > 0 || (isReviewed && !on_context)) return places;
  const text = await readText(side === "new" ? change.after : change.before, side === "new" ? file.path : file.oldPath);
  // Nothing is known of a file that can no longer be read, so nothing in it counts as fixed.
  if (text === null) return isReviewed ? [] : [{ path: file.path, start_line, end_line, quote }];
  return findQuote([numberLines(text)], quote).map((anchor) => ({ ...anchor, path: file.path }));
}
