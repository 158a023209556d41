import type { Change, FileChange } from "../../diff/change.ts";
import { grammarOf } from "../../syntax/grammars.ts";
import { openSource } from "../../syntax/source.ts";
import type { Unit } from "../units.ts";
import { changedDefinitions } from "./leads.ts";
import { describeStatus } from "./listing.ts";

const MAP_FILES = 30;
const MAP_NAMES = 4;
/** Naming what a smaller edit touches would take about as much room as the edit. */
const LEAST_NAMED_LINES = 3;

/** The files nearest to these units, so that a request stays the same size however large the change is. */
export async function mapOthers(units: Unit[], change: Change): Promise<string> {
  const shown = new Set(units.map(({ file }) => file.path));
  const others = change.files.filter(({ path }) => !shown.has(path));
  const centre = change.files.findIndex(({ path }) => shown.has(path));
  const start = Math.max(0, Math.min(centre - MAP_FILES / 2, others.length - MAP_FILES));
  const rows = await Promise.all(others.slice(start, start + MAP_FILES).map((file) => describe(file, change)));
  if (others.length > rows.length) rows.push(`and ${others.length - rows.length} more`);
  return rows.join("\n");
}

async function describe(file: FileChange, { after }: Change): Promise<string> {
  const row = `${file.path} (${describeStatus(file)})`;
  const changed = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind !== "context");
  const source = changed.length >= LEAST_NAMED_LINES && grammarOf(file.path) && (await openSource(after, file.path));
  const names = source ? [...new Set(changedDefinitions(source, file.hunks).map(({ name }) => name))] : [];
  if (names.length === 0) return row;
  return `${row}: ${names.slice(0, MAP_NAMES).join(", ")}${names.length > MAP_NAMES ? ", …" : ""}`;
}
