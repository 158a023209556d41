import { UserError } from "../common/errors.ts";
import { splitRecords } from "../git/paths.ts";
import { kindOfMode } from "../git/trees.ts";
import type { FileChange } from "./change.ts";

export interface Version {
  path: string;
  /** Null where the file is absent. */
  mode: string | null;
  /** The blob. Null where the file is absent, or is to be read from the work tree. */
  id: string | null;
}

/** A changed file before its content is read. */
export interface Entry {
  status: FileChange["status"];
  before: Version;
  after: Version;
}

/** Makes git's diff plumbing print what `parseEntries` reads. */
export const RAW_FORMAT = ["--raw", "-z", "-r", "--no-abbrev", "--find-renames", "-l3000"];

const STATUSES: Record<string, Entry["status"]> = { A: "added", D: "deleted", R: "renamed" };

export function parseEntries(output: Buffer): Entry[] {
  const records = splitRecords(output).values();
  const entries: Entry[] = [];
  for (const record of records) {
    const [oldMode, newMode, oldId, newId, code = ""] = record.slice(1).split(" ");
    const status = STATUSES[code.charAt(0)] ?? "modified";
    const oldPath = records.next().value ?? "";
    const path = status === "renamed" ? (records.next().value ?? "") : oldPath;
    if (code === "U") throw new UserError(`${path} has a merge conflict. Resolve it, stage it and try again.`);
    entries.push({
      status,
      before: { path: oldPath, mode: unlessZero(oldMode), id: unlessZero(oldId) },
      after: { path, mode: unlessZero(newMode), id: unlessZero(newId) },
    });
  }
  return entries;
}

/** A file that changes type counts as what it becomes, so code that replaces a symlink is reviewed. */
export function kindOfModes(from: string | null, to: string | null): FileChange["kind"] {
  const kind = kindOfMode(to ?? from ?? "");
  return kind === "symlink" || kind === "submodule" ? kind : "text";
}

export function isRegular(mode: string | null): boolean {
  return mode?.startsWith("100") ?? false;
}

export function modeChangeOf(from: string | null, to: string | null): FileChange["modeChange"] {
  return from && to && from !== to ? { from, to } : null;
}

function unlessZero(field = ""): string | null {
  return /^0*$/.test(field) ? null : field;
}
