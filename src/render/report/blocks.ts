/** A link's target is a web address, or a path on the state branch. */
export interface Link {
  text: string;
  target: string;
}

/** Plain, untrusted text. Each format escapes it in its own way. */
export type Phrase = string | Link;

export interface Tile {
  label: string;
  value: string;
  /** The sample that the value rests on. */
  note: string;
}

export interface Table {
  kind: "table";
  head: string[];
  rows: Phrase[][];
  /** When given, the table is folded away under this title. */
  fold?: string;
}

export interface Chart {
  name: string;
  title: string;
  light: string;
  dark: string;
}

/** A page is a list of blocks, so that text, Markdown and HTML all say the same. */
export type Block =
  | { kind: "title" | "heading" | "alert"; text: string }
  | { kind: "paragraph"; phrases: Phrase[] }
  | { kind: "list"; items: string[] }
  | { kind: "tiles"; tiles: Tile[] }
  | { kind: "charts"; charts: Chart[] }
  | Table;

export function heading(text: string): Block {
  return { kind: "heading", text };
}

export function paragraph(...phrases: Phrase[]): Block {
  return { kind: "paragraph", phrases };
}

/** A column whose head is null is left out. */
export function table(head: (string | null)[], rows: Phrase[][], fold?: string): Table {
  const shown = rows.map((row) => row.filter((_, column) => head[column] !== null));
  return { kind: "table", head: head.filter((name) => name !== null), rows: shown, fold };
}

/** The head of a column that only several configurations need. */
export function scopeColumn(scopes: string[]): string | null {
  return scopes.length > 1 ? "Configuration" : null;
}

export function textOf(phrase: Phrase): string {
  return typeof phrase === "string" ? phrase : phrase.text;
}

/** Where a link may lead. Null for anything but a plain web address, or a plain path when there is a `root` for it. */
export function addressOf({ target }: Link, root: string | null): string | null {
  if (/^https?:\/\/[\w.:-]+\/[\w./#?=&%-]*$/.test(target)) return target;
  return root !== null && /^\w[\w.-]*(?:\/\w[\w.-]*)*$/.test(target) ? root + target : null;
}
