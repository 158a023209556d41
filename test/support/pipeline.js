/** The review pipeline in this process, with the real SDK against a fake model. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readEvent } from "../../src/action/event.ts";
import { runJob } from "../../src/action/jobs.ts";
import { route } from "../../src/action/route.ts";
import { parseOptions } from "../../src/commands/options.ts";
import { reviewPull } from "../../src/commands/review/pull.ts";
import { openWorkbench } from "../../src/commands/workbench.ts";
import { remember } from "../../src/common/memo.ts";
import { readRange } from "../../src/diff/read.ts";
import { getPull } from "../../src/github/pulls.ts";
import { reviewChange } from "../../src/review/pipeline.ts";
import { EMPTY_MEMORY, mergeFindings } from "../../src/state/review-memory.ts";
import { changeInMemory } from "./change.js";
import { BareGit } from "./fake-github/bare-git.js";
import { connect } from "./fake-github/connect.js";
import { MODEL_KEY } from "./product.js";
import { cleanEnv, openBare, tempDir } from "./repo.js";
import { BUGGY_CART, CART, createShop, openShop, startModels } from "./reviewing.js";

export const CONTRACT = ".github/precedent/contracts/review.md";
export const contract = (settings, prose = "") => ({ [CONTRACT]: `---\nversion: 1\n${settings}\n---\n${prose}` });

/** What an entry point hands to a command. `models` is a fake, reached as Anthropic unless the inputs say otherwise. */
export function hostWith(models, inputs = {}, signal = new AbortController().signal) {
  const given = { ...(models && { "anthropic-api-key": MODEL_KEY, "anthropic-base-url": models.url }), ...inputs };
  const log = { info() {}, warn() {}, progress() {} };
  return { options: parseOptions((name) => given[name]), env: cleanEnv, signal, log, fetch, tempDir: tempDir() };
}

/** The host and the connections of a run on the fake GitHub. They note their pauses instead of taking them. */
export function runOn({ github, models }, inputs, signal) {
  const host = hostWith(models, { "github-token": github.token, ...inputs }, signal);
  return { host, remote: { github: connect(github, { signal }).client, lasting: connect(github).client } };
}

/** Reviews a pull request and posts, as the Action does. */
export async function post(shop, { inputs, signal, ...request } = {}) {
  const { host, remote } = runOn(shop, inputs, signal);
  const pull = await getPull(remote.github, shop.pull.number);
  return (await reviewPull(host, remote, pull, { withSource: shop.withSource, ...request })).review;
}

/** Does the jobs that an event calls for, as the Action does, and returns the log. It has no outputs to set. */
export async function handle(shop, { name, payload }) {
  const { host, remote } = runOn(shop);
  const file = join(host.tempDir, "event.json");
  writeFileSync(file, JSON.stringify(payload));
  const lines = [];
  const note = (line) => void lines.push(line);
  const step = { info: note, warn: note, progress: note, summarize() {}, spent() {} };
  for (const job of route(await readEvent({ GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file }), host.options)) {
    await runJob(job, { host: { ...host, log: step }, remote, step });
  }
  return lines.join("\n");
}

/** Reviews a change under the contract in its base, with no GitHub and no state. */
export async function reviewWith(models, change, model = "anthropic/claude-sonnet-4-5") {
  const host = hostWith(models, { model, "openai-api-key": MODEL_KEY, "openai-base-url": models.url });
  return (await reviewChange(change, await openWorkbench(host, change.before, [], null))).review;
}

/** Reads what a commit has changed since it left a base, once for each pair. */
function changesIn(repository) {
  const [git, changes] = [new BareGit(repository.gitDir), new Map()];
  return (base, head) =>
    remember(changes, `${base}...${head}`, () => readRange(repository, { from: git.mergeBase(base, head), to: head }));
}

/** A `withSource` that reads the fake's repository where it lies: a fetch starts a dozen processes. */
export function sourceIn(github) {
  const repository = openBare(github.dir);
  const readChange = changesIn(repository);
  return async (_host, _github, { base, head, title, body }, work) => {
    const change = { ...(await readChange(base.sha, head.sha)), title, description: body };
    return work({ repository, change, rules: repository.tree(base.sha) });
  };
}

/** The shop on a fake GitHub, for `post` to review with no fetch. */
export async function openLocalShop(setup) {
  const shop = await openShop(setup);
  return { ...shop, withSource: sourceIn(shop.github) };
}

async function review(models, change, rules, inputs, request) {
  const paths = change.files.map(({ path }) => path);
  const host = hostWith(models, { "openai-base-url": models.url, ...inputs });
  const bench = await openWorkbench(host, rules, paths, null);
  const outcome = await reviewChange(change, bench, request);
  const requests = models.take();
  const calls = requests.map(({ role }) => role);
  return { ...outcome.review, outcome, requests, calls, meter: bench.runner.meter.roles };
}

/** `run()` reviews the shop's branch against main, and remembers its earlier runs. */
export async function startReviewing({ base, change, roles, inputs } = {}) {
  const repo = createShop({ base, change });
  const [repository, models] = await Promise.all([repo.open(), startModels(roles)]);
  const [git, readChange] = [new BareGit(repository.gitDir), changesIn(repository)];
  let memory = EMPTY_MEMORY;

  async function run(request = {}) {
    const [main, head] = [git.resolve("main"), repo.head()];
    const read = await readChange(main, head);
    const result = await review(
      models,
      read,
      repository.tree(main),
      { ...inputs, ...request.inputs },
      { memory, ...request },
    );
    const { findings, units, summaries } = result.outcome.memory;
    memory = {
      findings: mergeFindings([...memory.findings, ...findings]),
      units: [...memory.units, ...units],
      summaries: [...memory.summaries, ...summaries],
    };
    return result;
  }

  const commitToMain = (files) => git.setRef("refs/heads/main", git.commitFiles(git.resolve("main"), files));
  return { repo, models, run, commitToMain };
}

/** One review of the shop, held in memory. */
export async function reviewOnce({ base, change = { "src/cart.ts": BUGGY_CART }, roles, inputs } = {}) {
  const before = { "src/cart.ts": CART, ...base };
  const after = Object.fromEntries(Object.entries({ ...before, ...change }).filter(([, text]) => text !== null));
  const read = changeInMemory(before, after, { title: "Sum the cart with a loop" });
  return review(await startModels(roles), read, read.before, inputs, { memory: EMPTY_MEMORY });
}
