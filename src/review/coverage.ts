import type { FileChange } from "../diff/change.ts";
import type { Failure } from "../roles/task.ts";
import { LINE_CHARACTERS } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";
import type { FileCoverage } from "./result.ts";
import type { Skip } from "./triage.ts";

/** A state for every file of the change. `failures` is by unit key, and null when there was no model. */
export function coverageOf(
  skips: Map<string, Skip>,
  failures: Map<string, Failure> | null,
  { change, units }: ReviewContext,
): FileCoverage[] {
  return change.files.map((file): FileCoverage => {
    const { path } = file;
    const skip = skips.get(path);
    if (skip) return { path, state: "skipped", reason: skip.reason };
    if (!failures) return { path, state: "skipped", reason: "scanned only, as there is no model key" };

    const failure = units
      .get(path)
      ?.map(({ key }) => failures.get(key))
      .find(Boolean);
    if (!failure) return { path, state: "reviewed", reason: hasCutLines(file) ? "very long lines were cut" : null };
    return { path, state: "failed", reason: `${failure.kind === "invalid" ? "UNVALIDATED. " : ""}${failure.message}` };
  });
}

function hasCutLines({ hunks }: FileChange): boolean {
  return hunks.some(({ lines }) => lines.some(({ kind, text }) => kind === "added" && text.length > LINE_CHARACTERS));
}
