import { sumOf } from "../../common/collections.ts";
import { truncate } from "../../common/text.ts";
import type { Source } from "../../syntax/source.ts";
import type { ReviewContext } from "../context.ts";
import { profileOf } from "../profiles.ts";
import { changedSize, type Unit } from "../units.ts";
import { excerptsFor } from "./excerpts.ts";
import type { Listing } from "./listing.ts";

const TYPICAL_CHANGE_CHARACTERS = 2500;
const LINE_CHARACTERS = 200;

/** What is shown of one file. */
interface Selection {
  numbers: Set<number>;
  reasons: Set<string>;
}

/** The most useful code that the listings do not show and the profile can afford, by path. */
export async function relatedCode(
  units: Unit[],
  listings: Listing[],
  context: ReviewContext,
): Promise<Map<string, string>> {
  const size = changedSize(units.flatMap(({ hunks }) => hunks));
  let room = profileOf(context).relatedCharacters * Math.sqrt(size / TYPICAL_CHANGE_CHARACTERS);
  const excerpts = (await Promise.all(units.map((unit) => excerptsFor(unit, context)))).flat();

  const chosen = new Map<Source, Selection>();
  for (const { source, numbers, focus, reason } of excerpts.sort((a, b) => b.score - a.score)) {
    const selection = chosen.get(source) ?? { numbers: new Set(), reasons: new Set() };
    const listed = listings.filter(({ path }) => path === source.path);
    const isShown = (line: number): boolean =>
      selection.numbers.has(line) || listed.some(({ shown }) => shown.has(line));
    if (isShown(focus)) continue;
    const fresh = numbers.filter((line) => !isShown(line));
    const cost = source.path.length + reason.length + sumOf(fresh, (line) => row(source, line).length + 1);
    if (cost > room) continue;
    room -= cost;
    for (const line of fresh) selection.numbers.add(line);
    selection.reasons.add(reason);
    chosen.set(source, selection);
  }
  return new Map([...chosen].map(([source, selection]) => [source.path, list(source, selection)]));
}

/** Lines carry no numbers, since they take no comment. Each run says where it starts, for a tool to read on. */
function list(source: Source, { numbers, reasons }: Selection): string {
  const rows = [...numbers]
    .sort((a, b) => a - b)
    .flatMap((line) => [...(numbers.has(line - 1) ? [] : [`… line ${line}`]), row(source, line)]);
  const last = Math.max(...numbers);
  const isCut = source.definitions.some(({ startLine, endLine }) => numbers.has(startLine) && endLine > last);
  return [`${source.path}: ${[...reasons].join(", ")}`, ...rows, ...(isCut ? ["…"] : [])].join("\n");
}

function row({ lines }: Source, line: number): string {
  return `| ${truncate(lines[line - 1] ?? "", LINE_CHARACTERS)}`;
}
