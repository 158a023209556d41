import type { FileChange } from "../diff/change.ts";
import { hasTrick } from "./hidden-text.ts";
import { instructionsInCode, instructsInPath, instructsInProse } from "./instructions.ts";

/** A reason for a person to look. */
export interface Alert {
  rule: string;
  where: string;
  /** A sentence that holds none of the text it is about. */
  reason: string;
}

function instruction(where: string): Alert {
  return { rule: "instruction", where, reason: "Text here tries to instruct the reviewer." };
}

function trick(where: string): Alert {
  return { rule: "hidden-characters", where, reason: "Invisible characters here hide text or change its order." };
}

export function alertsInProse(text: string, where: string): Alert[] {
  return instructsInProse(text) ? [instruction(where)] : [];
}

/** At most one alert of each rule for the path, and one for the added lines. */
export function alertsInFile(file: FileChange): Alert[] {
  const isNewPath = file.status !== "modified" && file.status !== "deleted";
  const added = file.hunks.flatMap((hunk) => hunk.lines.filter(({ kind }) => kind === "added"));
  const [index] = instructionsInCode(added.map(({ text }) => text).join("\n"), file.path);
  const instructing = index === undefined ? undefined : added[index];
  const tricky = added.find(({ text }) => hasTrick(text));
  return [
    isNewPath && instructsInPath(file.path) && instruction(file.path),
    isNewPath && hasTrick(file.path) && trick(file.path),
    instructing && instruction(`${file.path}:${instructing.newLine}`),
    tricky && trick(`${file.path}:${tricky.newLine}`),
  ].filter((alert) => typeof alert === "object");
}
