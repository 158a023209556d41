import { UserError } from "../../common/errors.ts";
import { modeChangeOf } from "../entries.ts";
import { composeHunks } from "./compose.ts";
import type { Commit, FilePatch } from "./parse.ts";

/** What a series of commits does as a whole, with one patch for each file. */
export function squash(commits: Commit[]): FilePatch[] {
  const current = new Map<string, FilePatch>();
  const overwritten: FilePatch[] = [];
  for (const { files } of commits) {
    // A rename or a copy starts from the file as the commit found it, whatever else the commit does to it.
    const sources = files.map((file) => (file.oldPath === file.path ? undefined : current.get(file.oldPath)));
    for (const file of files) if (file.status === "renamed") current.delete(file.oldPath);
    for (const [index, file] of files.entries()) {
      const standing = current.get(file.path);
      if (standing && file.oldPath !== file.path) overwritten.push(standing);
      const earlier = file.oldPath === file.path ? standing : sources[index];
      const combined = earlier ? combine(earlier, file) : file;
      if (combined) current.set(file.path, combined);
      else current.delete(file.path);
    }
  }
  return [...overwritten, ...current.values()].map((file) =>
    file.status === "deleted" ? { ...file, path: file.oldPath } : file,
  );
}

/** Null when the later patch undoes the earlier one. */
function combine(earlier: FilePatch, later: FilePatch): FilePatch | null {
  const status = combinedStatus(earlier, later);
  if (!status) return null;
  const kind = earlier.kind === "text" || later.status === "added" ? later.kind : earlier.kind;
  const hunks = kind === "text" ? composeHunks(earlier.hunks, later.hunks) : [];
  if (!hunks) {
    throw new UserError(
      `The diff changes ${later.path} twice, and the second change does not fit the first. ` +
        "Put the patches in order, oldest first, or make one diff of the whole change.",
    );
  }
  const oldMode = earlier.oldMode ?? (status === "added" ? null : later.oldMode);
  const newMode = later.newMode ?? (status === "deleted" ? null : earlier.newMode);
  if (status === "modified" && kind === "text" && hunks.length === 0 && !modeChangeOf(oldMode, newMode)) return null;
  const oldPath = status === "added" ? later.path : earlier.oldPath;
  return { path: later.path, oldPath, status, kind, oldMode, newMode, hunks };
}

function combinedStatus(earlier: FilePatch, later: FilePatch): FilePatch["status"] | null {
  const isNew = earlier.status === "added" || earlier.status === "copied";
  if (later.status === "deleted") return isNew ? null : "deleted";
  if (isNew) return earlier.status;
  if (later.status === "copied") return "copied";
  return earlier.oldPath === later.path ? "modified" : "renamed";
}
