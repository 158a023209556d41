import { readFile } from "node:fs/promises";
import { assetPath } from "../common/assets.ts";
import { DAY, dateOf } from "../common/time.ts";
import type { ProjectCommands } from "./detect.ts";

const DAYS_TO_REVIEW = 180;

/** A team's prose replaces the built-in prose, so the starter begins as a copy of it. */
export async function starterReview(today: Date): Promise<string> {
  const builtIn = await readFile(assetPath("contracts", "review.md"), "utf8");
  const due = dateOf(today.getTime() + DAYS_TO_REVIEW * DAY);
  return `---
version: 1
owners: [] # who answers for this contract, such as ["@acme/platform"]
review_by: ${due} # past this date, the summary asks the owners to look again
profile: balanced # or quiet, or thorough
exclude: [] # globs of files that no model may see
sensitive: [] # globs of files whose changes always need a person
---
${builtIn.replace(/^---\r?\n[\s\S]*?\n---\r?\n/, "")}`;
}

export function starterRefactor({ setup, verify }: ProjectCommands): string {
  const list = (commands: string[]): string => `[${commands.map((command) => JSON.stringify(command)).join(", ")}]`;
  return `---
version: 1
# These prepare a scratch work tree.
setup: ${list(setup)}
# These must pass after every step. With none, only syntax is checked.
verify: ${list(verify)}
# Globs of files that a refactoring may not touch.
protected: []
---
`;
}
