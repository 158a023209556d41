import { decodeText } from "../../common/encoding.ts";
import type { FileChange } from "../change.ts";
import { kindOfModes } from "../entries.ts";
import { DiffCursor, type PlacedHunk, sideOf, takeHunks } from "../hunks.ts";
import { checkChangeSize } from "../limits.ts";
import { unquote } from "../quoting.ts";
import { takeMessage } from "./mail.ts";
import { NO_FILE, pathOfPair, relative, sharedPath } from "./names.ts";

export interface FilePatch extends Pick<FileChange, "path" | "oldPath" | "status" | "kind"> {
  /** Null where the file is absent or the patch does not say. */
  oldMode: string | null;
  newMode: string | null;
  hunks: PlacedHunk[];
}

/** One mail of a series, or the whole of a plain diff. */
export interface Commit {
  message: string;
  files: FilePatch[];
}

const GIT_FIELD = /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:\w+ )?index) (.*)$/s;
const BINARY_FILES = /^Binary files (.* and .*) differ$/s;
const MOVED_SUBMODULE = /^Submodule (.+) [\da-f]+\.{2,3}[\da-f]+/;
const EMPTY_BLOB = /(^|\.)(e69d|473a)/;
/** The time that `diff -N` gives a file that is absent, in any time zone. */
const EPOCH = /\b(1970|1969)\b|nonexistent/;

/** Lines that tell of a change which the patch does not show in a form that can be reviewed. */
const UNSUPPORTED: [RegExp, string][] = [
  [/^@@ -\d/, "the hunk has no file header above it"],
  [/^diff --(cc|combined) /, "this is the combined diff of a merge, not a diff against one parent"],
  [/^Only in .*: /, "a file is on one side only, and without -N diff leaves its text out"],
  [/^(File .* is a .* while file |Files .* differ$)/, "diff names a change here without showing it"],
];

export function parsePatch(bytes: Buffer): Commit[] {
  checkChangeSize("bytes", bytes.length);
  const text = decodePatch(bytes);
  const cursor = new DiffCursor(text);
  const commits: Commit[] = [{ message: "", files: [] }];
  while (!cursor.done) {
    if (cursor.peek().startsWith("Subject: ")) {
      commits.push({ message: takeMessage(cursor, () => atFile(cursor)), files: [] });
    } else {
      const file = atFile(cursor) ? takeFile(cursor) : takeRemark(cursor);
      if (file) commits.at(-1)?.files.push(file);
    }
  }
  if (text.trim() !== "" && commits.every(({ files }) => files.length === 0)) {
    throw cursor.error("it ends without a file header, so it is no unified diff");
  }
  return commits;
}

function decodePatch(bytes: Buffer): string {
  const whole = decodeText(bytes);
  const decodeLine = (line: string): string => decodeText(Buffer.from(line, "latin1"))?.text ?? line;
  // One patch can hold files of different encodings.
  const text = whole && whole.encoding !== "latin1" ? whole.text : bytes.toString("latin1").replace(/.+/g, decodeLine);
  return /^[^\n]*\r\n/.test(text) ? text.replaceAll("\r\n", "\n") : text;
}

function atFile(cursor: DiffCursor): boolean {
  return cursor.peek().startsWith("diff --git ") || atNames(cursor);
}

function atNames(cursor: DiffCursor): boolean {
  return cursor.peek().startsWith("--- ") && cursor.peek(1).startsWith("+++ ");
}

/** A line between files. Most say nothing of the change. */
function takeRemark(cursor: DiffCursor): FilePatch | null {
  const problem = UNSUPPORTED.find(([pattern]) => pattern.test(cursor.peek()))?.[1];
  if (problem) throw cursor.error(problem);
  const line = cursor.take();
  if (cursor.done && /^(diff |--- \S)/.test(line)) throw cursor.error("it ends in the middle of a file header");
  const binaries = BINARY_FILES.exec(line)?.[1];
  const path = binaries ? pathOfBinaries(binaries) : relative(MOVED_SUBMODULE.exec(line)?.[1] ?? "");
  if (!path) return null;
  const kind = binaries ? "binary" : "submodule";
  return { path, oldPath: path, status: "modified", kind, oldMode: null, newMode: null, hunks: [] };
}

function pathOfBinaries(pair: string): string {
  const [oldName = "", newName = ""] = pair.split(" and ").map(unquote);
  return pathOfPair(pair, " and ") ?? sharedPath(oldName, newName);
}

function takeFile(cursor: DiffCursor): FilePatch {
  const pair = cursor.peek().startsWith("diff --git ") ? cursor.take().slice("diff --git ".length) : "";
  const fields = takeFields(cursor);
  const binaries = BINARY_FILES.exec(cursor.peek())?.[1];
  const binary = binaries !== undefined || cursor.peek() === "GIT binary patch";
  if (binary) cursor.take();
  const body = atNames(cursor) ? takeBody(cursor) : null;

  const status = statusOf(fields) ?? body?.status ?? "modified";
  if (!binary && !body && !isWholeWithoutHunks(fields, status)) throw cursor.error("the file's hunks are missing");
  const named = (end: string): string => relative(unquote(fields[`rename ${end}`] ?? fields[`copy ${end}`] ?? ""));
  const paired = pair.endsWith(" ") && body ? null : pathOfPair(pair, " ");
  const path = named("to") || paired || body?.path || (binaries && pathOfBinaries(binaries));
  if (!path) throw cursor.error("the header above names no file");

  const mode = fields.index?.split(" ")[1] ?? null;
  const oldMode = fields["old mode"] ?? fields["deleted file mode"] ?? mode;
  const newMode = fields["new mode"] ?? fields["new file mode"] ?? mode;
  const kind = binary ? "binary" : kindOfModes(oldMode, newMode);
  const hunks = kind === "text" ? (body?.hunks ?? []) : [];
  return { path, oldPath: named("from") || path, status, kind, oldMode, newMode, hunks };
}

function takeFields(cursor: DiffCursor): Record<string, string | undefined> {
  const fields: Record<string, string | undefined> = {};
  while (GIT_FIELD.test(cursor.peek())) {
    const [, name = "", value] = GIT_FIELD.exec(cursor.take()) ?? [];
    fields[name] = value;
  }
  return fields;
}

function statusOf(fields: Record<string, string | undefined>): FilePatch["status"] | null {
  if (fields["new file mode"]) return "added";
  if (fields["deleted file mode"]) return "deleted";
  if (fields["rename to"]) return "renamed";
  return fields["copy to"] ? "copied" : null;
}

/** An empty file, a new mode or a new name needs no hunks. Any other header without them was cut off. */
function isWholeWithoutHunks(fields: Record<string, string | undefined>, status: FilePatch["status"]): boolean {
  if (status === "added" || status === "deleted") return EMPTY_BLOB.test(fields.index ?? "");
  if (fields.index) return false;
  return status === "modified" ? fields["new mode"] !== undefined : fields["similarity index"] === "100%";
}

/** A name and its time. A tab follows a name that has spaces, so without one, spaces at the end are padding. */
function takeName(cursor: DiffCursor): string[] {
  return cursor
    .take()
    .slice(4)
    .replace(/(?<! ) +$/, "")
    .split("\t")
    .map(unquote);
}

function takeBody(cursor: DiffCursor): Pick<FilePatch, "path" | "status" | "hunks"> {
  const [oldName = "", oldTime = ""] = takeName(cursor);
  const [newName = "", newTime = ""] = takeName(cursor);
  const hunks = takeHunks(cursor);
  const [first] = hunks;
  if (!first) throw cursor.error("expected a hunk header");
  while (/^ +$/.test(cursor.peek())) cursor.take();
  if (/^[-+ ]/.test(cursor.peek()) && !/^-- ?$/.test(cursor.peek()) && !atFile(cursor)) {
    throw cursor.error("the hunk above has more lines than its header counts");
  }
  for (const line of first.lines) {
    if (line.oldLine === 1 || line.newLine === 1) line.text = line.text.replace(/^\uFEFF/, "");
  }
  const added = oldName === NO_FILE || (EPOCH.test(oldTime) && sideOf(first, "old").length === 0);
  const deleted = newName === NO_FILE || (EPOCH.test(newTime) && sideOf(first, "new").length === 0);
  return { path: sharedPath(oldName, newName), status: added ? "added" : deleted ? "deleted" : "modified", hunks };
}
