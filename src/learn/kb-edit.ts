import { isDeepStrictEqual } from "node:util";
import { UserError } from "../common/errors.ts";
import { isYaml } from "../common/languages.ts";
import { readText, type Tree } from "../git/tree.ts";
import { type Entry, type EntryFields, entrySchema } from "../kb/entry.ts";
import { parseEntries } from "../kb/load.ts";
import type { Candidate } from "../state/learning.ts";
import { entryOf } from "./candidates.ts";
import { editEntry, newFile, removeEntry } from "./kb-file.ts";

/** A change to one KB file, which is known to load. */
export interface KbEdit {
  path: string;
  /** Null for a file that is not there. */
  before: string | null;
  after: string | null;
}

interface Folder {
  /** The entry with the id, turned off or not. */
  found: Entry | undefined;
  freePath: string;
}

/** Writes a candidate into the KB folder of a tree. Where a person has changed a field, theirs stays. */
export async function writeCandidate(
  tree: Tree,
  folder: string,
  candidate: Candidate,
): Promise<KbEdit & { entry: Entry; isNew: boolean }> {
  const { found, freePath } = await search(tree, folder, candidate.id);
  const wanted = entryOf(candidate);
  const path = found?.source.file ?? freePath;
  const before = found ? ((await readText(tree, path)) ?? "") : null;
  const after = found ? editEntry(before ?? "", found, mergeFields(found, candidate.basis, wanted)) : newFile(wanted);
  const entry = load({ path, before, after }, candidate.id);
  if (!entry) throw new Error(`${path} lacks the entry that was written to it.`);
  return { path, before, after, entry, isNew: !found };
}

/** Removes a local entry, and turns off any other. */
export async function retireEntry(tree: Tree, folder: string, { id, source }: Entry): Promise<KbEdit> {
  const { found, freePath } = await search(tree, folder, id);
  if (!found) {
    return { path: freePath, before: null, after: source.layer === "local" ? null : `id: ${id}\nenabled: false\n` };
  }
  const path = found.source.file;
  const before = (await readText(tree, path)) ?? "";
  if (!found.enabled) return { path, before, after: before };
  const isAlone = parseEntries(path, Buffer.from(before), "local").length === 1;
  const edit = { path, before, after: isAlone ? null : removeEntry(before, found.id) };
  load(edit, id);
  return edit;
}

function mergeFields(current: EntryFields, basis: Candidate["basis"], wanted: EntryFields): EntryFields {
  const known = entrySchema.safeParse(basis).data;
  const fields = (Object.keys(entrySchema.shape) as (keyof EntryFields)[]).map((field) => {
    const isUntouched = known && isDeepStrictEqual(current[field], known[field]);
    return [field, (isUntouched ? wanted : current)[field]];
  });
  const links = wanted.evidence.filter((link) => !known?.evidence.includes(link));
  return { ...Object.fromEntries(fields), id: current.id, evidence: [...new Set([...current.evidence, ...links])] };
}

async function search(tree: Tree, folder: string, id: string): Promise<Folder> {
  const paths = (await tree.list(folder)).map(({ path }) => path).filter(isYaml);
  const taken = new Set(paths.map((path) => path.toLowerCase()));
  let freePath = `${folder}/${id}.yml`;
  for (let copy = 2; taken.has(freePath.toLowerCase()); copy++) freePath = `${folder}/${id}-${copy}.yml`;

  for (const path of paths) {
    const text = await readText(tree, path);
    if (!text?.toLowerCase().includes(id.toLowerCase())) continue;
    const found = parseEntries(path, Buffer.from(text), "local").find((entry) => hasId(entry, id));
    if (found) return { found, freePath };
  }
  return { found: undefined, freePath };
}

/** The entry as a review would load it. Throws unless the file loads, with its other entries as they were. */
function load({ path, before, after }: KbEdit, id: string): Entry | undefined {
  const [old = [], now = []] = [before, after].map((text) => parseEntries(path, Buffer.from(text ?? ""), "local"));
  const others = (entries: Entry[]): object[] =>
    entries.filter((entry) => !hasId(entry, id)).map(({ source: _, ...fields }) => fields);
  if (!isDeepStrictEqual(others(old), others(now))) {
    throw new UserError(`Changing ${id} would change other entries of ${path}. Give it a file of its own.`);
  }
  return now.find((entry) => hasId(entry, id));
}

function hasId(entry: Entry, id: string): boolean {
  return entry.id.toLowerCase() === id.toLowerCase();
}
