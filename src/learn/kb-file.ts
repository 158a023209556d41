import { isDeepStrictEqual } from "node:util";
import { Document, isMap, isNode, isSeq, type Node, parseAllDocuments, type YAMLMap, type YAMLSeq } from "yaml";
import { type EntryFields, entrySchema } from "../kb/entry.ts";

const STYLE = { lineWidth: 0, flowCollectionPadding: false, verifyAliasOrder: false };
const FIELDS = Object.keys(entrySchema.shape) as (keyof EntryFields)[];

/** A file that holds just this entry, without the fields that only repeat a default. */
export function newFile(entry: Partial<EntryFields>): string {
  const said = FIELDS.filter(
    (field) => field in entry && !isDeepStrictEqual(entry[field], entrySchema.shape[field].safeParse(undefined).data),
  );
  return new Document(Object.fromEntries(said.map((field) => [field, entry[field]]))).toString(STYLE);
}

/** Writes the fields that differ. Every byte outside the entry stays, and so do the comments inside it. */
export function editEntry(text: string, current: EntryFields, wanted: EntryFields): string {
  const changed = FIELDS.filter((field) => !isDeepStrictEqual(current[field], wanted[field]));
  if (changed.length === 0) return text;
  const { node } = locate(text, current.id);
  const document = new Document();
  for (const field of changed) {
    const [old, value] = [node.get(field, true), wanted[field]];
    if (value === undefined) node.delete(field);
    else if (isSeq(old) && Array.isArray(value)) old.items = value.map((item) => itemOf(old, item) ?? item);
    else node.set(field, typeof value === "object" ? document.createNode(value) : value);
  }
  return rewrite(text, node);
}

export function removeEntry(text: string, id: string): string {
  const { node, list } = locate(text, id);
  if (list?.flow) {
    list.items = list.items.filter((item) => item !== node);
    return rewrite(text, list);
  }
  const [start = 0, , end = 0] = node.range ?? [];
  const from = text.lastIndexOf("\n", list ? text.lastIndexOf("-", start) : start) + 1;
  return text.slice(0, from) + text.slice(end).replace(/^\r?\n/, "");
}

function itemOf(list: YAMLSeq, value: unknown): unknown {
  return list.items.find((item) => isNode(item) && item.toJSON() === value);
}

function locate(text: string, id: string): { node: YAMLMap; list: YAMLSeq | null } {
  for (const { contents } of parseAllDocuments(text)) {
    const list = isSeq(contents) ? contents : null;
    const node = (list?.items ?? [contents]).find((item) => isMap(item) && String(item.get("id")) === id);
    if (isMap(node)) return { node, list };
  }
  throw new Error(`The file has no entry ${id}.`);
}

/** Prints one node over its own place in the text. Printing the whole document would restyle its neighbours. */
function rewrite(text: string, node: Node): string {
  const [start = 0, end = 0] = node.range ?? [];
  const outside = { commentBefore: null, comment: null, spaceBefore: false, anchor: undefined };
  const first = isMap(node) && node.items[0]?.key;
  if (isNode(first)) Object.assign(first, { commentBefore: null, spaceBefore: false });
  const printed = new Document(Object.assign(node, outside)).toString(STYLE).trimEnd();

  const indent = " ".repeat(start - (text.lastIndexOf("\n", start) + 1));
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const lines = printed.split(/\r?\n/).map((line, index) => (index === 0 || line === "" ? line : indent + line));
  const ending = /\s*$/.exec(text.slice(start, end))?.[0] ?? "";
  return text.slice(0, start) + lines.join(newline) + ending + text.slice(end);
}
