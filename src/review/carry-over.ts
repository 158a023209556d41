import type { FileChange } from "../diff/change.ts";
import { readText } from "../git/tree.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { type Anchor, findQuote, linesOn, numberLines, squeeze } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";

export type Place = Anchor & { path: string };

/** Where the code of each earlier finding stands now, by id. A finding whose code is gone has no place. */
export async function locate(known: FindingRecord[], context: ReviewContext): Promise<Map<string, Place>> {
  const places = new Map<string, Place>();
  // Equal code may stand twice with a finding on each: the two must not collapse onto one line.
  const holders = new Map<string, string>();
  const byPosition = known.toSorted(
    (a, b) => Number(a.status === "fixed") - Number(b.status === "fixed") || a.start_line - b.start_line,
  );

  for (const finding of byPosition) {
    const origin = `${finding.path}:${finding.start_line}`;
    const slot = ({ path, start_line }: Place): string =>
      JSON.stringify([path, finding.side, start_line, squeeze(finding.quote), finding.category]);
    const distance = ({ start_line }: Place): number => Math.abs(start_line - finding.start_line);
    const [place] = (await candidates(finding, context))
      .filter((candidate) => (holders.get(slot(candidate)) ?? origin) === origin)
      .sort((a, b) => distance(a) - distance(b));
    if (!place) continue;
    holders.set(slot(place), origin);
    places.set(finding.id, place);
  }
  return places;
}

async function candidates(finding: FindingRecord, { change, files }: ReviewContext): Promise<Place[]> {
  const { path, side, quote, start_line, end_line } = finding;
  const inHunks = (file: FileChange): Place[] =>
    findQuote(linesOn(file, side), quote).map((anchor) => ({ ...anchor, path: file.path }));

  const file =
    change.files.find((each) => each.path === path && (side === "old" || each.status !== "deleted")) ??
    change.files.find((each) => each.oldPath === path && each.status === "renamed");
  // A file that the pull request itself added leaves no trace of a rename, so its code is the only clue.
  if (!file) return [...files.values()].filter(({ status }) => status !== "modified").flatMap(inHunks);

  const text = side === "new" ? await readText(change.after, file.path) : null;
  // Nothing is known of a file that can no longer be read, so nothing in it counts as fixed.
  if (!files.has(file.path) && text === null) return [{ path: file.path, start_line, end_line, quote }];
  const places = inHunks(file);
  if (places.length > 0 || text === null || finding.source !== "reviewer") return places;
  const isStillThere = (anchor: Anchor): boolean => anchor.quote === quote;
  return findQuote([numberLines(text)], quote)
    .filter(isStillThere)
    .map((anchor) => ({ ...anchor, path: file.path }));
}
