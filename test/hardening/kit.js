import { openWorkbench } from "../../src/commands/workbench.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { reviewChange } from "../../src/review/pipeline.ts";
import { changeInMemory } from "../support/change.js";
import { hostWith } from "../support/pipeline.js";
import { times } from "../support/times.js";

export const LABEL = "precedent:needs-human";

/** Lines that the default reviewer flags, each with code of its own. */
export const bugs = (count, name = "i") =>
  times(count, (index) => `export const ${name}${index} = at <= items.length;\n`).join("");

/** Reviews new files, with no GitHub and no state. */
export async function reviewFiles(files, { rules = {}, models, inputs }) {
  const bench = await openWorkbench(hostWith(models, inputs), memoryTree(rules), Object.keys(files), null);
  return (await reviewChange(changeInMemory({}, files), bench)).review;
}

/** Does something once, while the reviewer is at work. */
export function meanwhile(models, act) {
  const { reviewer } = models.roles;
  models.roles.reviewer = async (request) => {
    models.roles.reviewer = reviewer;
    await act();
    return reviewer(request);
  };
}

export const summariesOf = (pull) => pull.comments.filter(({ body }) => body.startsWith("## Precedent review"));
export const summaryOf = (pull) => summariesOf(pull)[0]?.body;
