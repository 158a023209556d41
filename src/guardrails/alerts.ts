import { digest } from "../common/digest.ts";
import type { DiffLine, FileChange } from "../diff/change.ts";
import { hasTrick } from "./hidden-text.ts";
import { instructionsInCode, instructsInPath, instructsInProse } from "./instructions.ts";

/** A reason for a person to look. */
export interface Alert {
  rule: string;
  where: string;
  /** A sentence that holds none of the text it is about. */
  reason: string;
  /** A digest of that text, which tells a new attempt from one that a person has seen. */
  fingerprint: string;
}

const REASONS = {
  instruction: "Text here tries to instruct the reviewer.",
  "hidden-characters": "Invisible characters here hide text or change its order.",
};

function alert(rule: keyof typeof REASONS, where: string, text: string): Alert {
  return { rule, where, reason: REASONS[rule], fingerprint: digest(text) };
}

export function alertsInProse(text: string, where: string): Alert[] {
  return instructsInProse(text) ? [alert("instruction", where, text)] : [];
}

/** At most one alert of each rule for the path, and one for the added lines. */
export function alertsInFile({ path, status, hunks }: FileChange): Alert[] {
  const isNewPath = status !== "modified" && status !== "deleted";
  const added = hunks.flatMap((hunk) => hunk.lines.filter(({ kind }) => kind === "added"));
  const textOf = (lines: DiffLine[]): string => lines.map(({ text }) => text).join("\n");
  const instructing = instructionsInCode(textOf(added), path).flatMap((index) => added[index] ?? []);
  const tricky = added.filter(({ text }) => hasTrick(text));
  return [
    isNewPath && instructsInPath(path) && alert("instruction", path, path),
    isNewPath && hasTrick(path) && alert("hidden-characters", path, path),
    instructing[0] && alert("instruction", `${path}:${instructing[0].newLine}`, textOf(instructing)),
    tricky[0] && alert("hidden-characters", `${path}:${tricky[0].newLine}`, textOf(tricky)),
  ].filter((each) => typeof each === "object");
}
