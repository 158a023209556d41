/** The review pipeline in this process, with real git and the real SDK against a fake model. */

import { parseOptions } from "../../src/commands/options.ts";
import { openWorkbench } from "../../src/commands/workbench.ts";
import { readRange } from "../../src/diff/read.ts";
import { reviewChange } from "../../src/review/pipeline.ts";
import { EMPTY_MEMORY, mergeFindings } from "../../src/state/review-memory.ts";
import { MODEL_KEY } from "./product.js";
import { cleanEnv, tempDir } from "./repo.js";
import { createShop, startModels } from "./reviewing.js";

export const CONTRACT = ".github/precedent/contracts/review.md";
export const contract = (settings, prose = "") => ({ [CONTRACT]: `---\nversion: 1\n${settings}\n---\n${prose}` });

/** What an entry point hands to a command. `models` is a fake, reached as Anthropic unless the inputs say otherwise. */
export function hostWith(models, inputs = {}, signal = new AbortController().signal) {
  const given = { ...(models && { "anthropic-api-key": MODEL_KEY, "anthropic-base-url": models.url }), ...inputs };
  const log = { info() {}, warn() {}, progress() {} };
  return { options: parseOptions((name) => given[name]), env: cleanEnv, signal, log, fetch, tempDir: tempDir() };
}

/** Reviews a change under the contract in its base, with no GitHub and no state. */
export async function reviewWith(models, change, model = "anthropic/claude-sonnet-4-5") {
  const host = hostWith(models, { model, "openai-api-key": MODEL_KEY, "openai-base-url": models.url });
  return (await reviewChange(change, await openWorkbench(host, change.before, [], null))).review;
}

/** `run()` reviews the shop's branch against main, and remembers its earlier runs. */
export async function startReviewing({ base, change, roles, inputs } = {}) {
  const repo = createShop({ base, change });
  const [repository, models] = await Promise.all([repo.open(), startModels(roles)]);
  let memory = EMPTY_MEMORY;

  async function run(request = {}) {
    const read = await readRange(repository, { from: repo.git("merge-base", "main", "HEAD"), to: "HEAD" });
    const paths = read.files.map(({ path }) => path);
    const host = hostWith(models, { "openai-base-url": models.url, ...inputs, ...request.inputs });
    const bench = await openWorkbench(host, repository.tree(repo.git("rev-parse", "main")), paths, null);
    const outcome = await reviewChange(read, bench, { memory, ...request });
    memory = {
      findings: mergeFindings([...memory.findings, ...outcome.memory.findings]),
      units: [...memory.units, ...outcome.memory.units],
      summaries: [...memory.summaries, ...outcome.memory.summaries],
    };
    const requests = models.take();
    return {
      ...outcome.review,
      outcome,
      requests,
      calls: requests.map(({ role }) => role),
      meter: bench.runner.meter.roles,
    };
  }

  function commitToMain(files) {
    repo.git("checkout", "--quiet", "main");
    repo.commit(files);
    repo.git("checkout", "--quiet", "feature");
  }
  return { repo, models, run, commitToMain };
}

export async function reviewOnce(setup) {
  return (await startReviewing(setup)).run();
}
