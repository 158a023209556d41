import { openWorkbench } from "../../src/commands/workbench.ts";
import { reviewChange } from "../../src/review/pipeline.ts";
import { MODEL_KEY } from "../support/product.js";

export const contractWith = (settings) => ({
  ".github/precedent/contracts/review.md": `---\nversion: 1\n${settings}\n---\n`,
});

/** Runs the review pipeline in this process, under the contract in the change's base. */
export async function reviewWith(models, change, model = "anthropic/claude-sonnet-4-5") {
  const options = { model, "config-dir": ".github/precedent" };
  for (const provider of ["anthropic", "openai"]) {
    Object.assign(options, { [`${provider}-api-key`]: MODEL_KEY, [`${provider}-base-url`]: models.url });
  }
  const host = { options, fetch, signal: new AbortController().signal };
  return (await reviewChange(change, await openWorkbench(host, change.before, [], null))).review;
}
