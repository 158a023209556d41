import * as fc from "fast-check";
import { expect, test } from "vitest";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { DECISIONS, hashOf } from "../../src/state/decision-log.ts";
import { parseRecords } from "../../src/state/journal.ts";
import { METRICS } from "../../src/state/metrics.ts";
import { FINDINGS, mergeFindings, SUMMARIES, UNITS } from "../../src/state/review-memory.ts";
import { changeInMemory } from "../support/change.js";
import { post } from "../support/pipeline.js";
import { openShop } from "../support/reviewing.js";
import { bugs, summariesOf } from "./kit.js";

/** The commits that a sequence moves between: a bug comes, moves down, gets company and goes. */
const VERSIONS = [
  { "a.txt": bugs(1, "a") },
  { "a.txt": `// Moved.\n${bugs(2, "a")}` },
  { "a.txt": bugs(1, "a"), "b.txt": bugs(2, "b") },
  { "a.txt": "Fixed.\n", "b.txt": bugs(1, "b") },
];

const FAULTS = {
  502: () => ({ status: 502, body: "Bad Gateway" }),
  "502 after the effect": (request) => request.proceed().then(FAULTS[502]),
  "cut after the effect": (request) => request.proceed().then(() => "drop"),
  "short rate limit": () => ({ status: 429, headers: { "retry-after": "1" }, body: {} }),
  "long rate limit": () => ({ status: 429, headers: { "retry-after": "900" }, body: {} }),
};

const version = fc.nat(VERSIONS.length - 1);
/** One run: the commit that is pushed before it, and what befalls it. `at` counts requests to GitHub. */
const event = fc.record({
  push: version,
  github: fc.record({
    fault: fc.constantFrom(...Object.keys(FAULTS)),
    at: fc.integer({ min: 1, max: 14 }),
    lasts: fc.constantFrom(1, 1, 2, 5, 99),
  }),
  model: fc.constantFrom(null, null, null, "rejected", "quota", "refused"),
  role: fc.constantFrom("reviewer", "challenger"),
  interruption: fc.record({
    by: fc.constantFrom(null, null, "push", "close", "cancel"),
    at: fc.integer({ min: 1, max: 10 }),
    to: version,
  }),
});

const FORMATS = [DECISIONS, FINDINGS, UNITS, SUMMARIES];

function readState(files) {
  const state = { damage: [], decisions: [], findings: [], units: [], summaries: [], metrics: [] };
  for (const [path, text] of Object.entries(files).filter(([name]) => name.endsWith(".jsonl"))) {
    const format = FORMATS.find(({ name }) => path.endsWith(`/${name}.jsonl`)) ?? METRICS;
    const { records, damage } = parseRecords(format, path, Buffer.from(text));
    state[format.name].push(...records);
    state.damage.push(...damage);
  }
  return state;
}

test("after any of 200 sequences of events and faults, a clean run leaves each finding posted once and state whole", {
  timeout: 600_000,
}, async () => {
  const { github, models } = await openShop();
  const commits = VERSIONS.map((files, index) => {
    github.setBranch(`version-${index}`, github.sha("main"));
    return github.commit(`version-${index}`, files);
  });
  // Fetching has its own tests, and would take most of the time here.
  const withSource = (_host, _github, { head }, work) =>
    work({
      change: changeInMemory({}, VERSIONS[commits.indexOf(head.sha)], { head: head.sha }),
      rules: memoryTree({}),
    });
  const honest = { ...models.roles };
  const push = (index) => github.setBranch("feature", commits[index]);

  async function suffer(shop, inputs, { push: pushed, github: outage, model, role, interruption }) {
    const cancel = new AbortController();
    const interrupt = {
      push: () => push(interruption.to),
      close: () => shop.pull.close(),
      cancel: () => cancel.abort(),
    };
    push(pushed);
    if (model) models.roles[role] = () => ({ fault: model });
    let count = 0;
    const restore = github.intercept((request) => {
      if (++count === interruption.at) interrupt[interruption.by]?.();
      if (count >= outage.at && count < outage.at + outage.lasts) return FAULTS[outage.fault](request);
    });
    await post(shop, { inputs, withSource, signal: cancel.signal }).catch((error) => {
      if (!["GitHubError", "AbortError"].includes(error.name)) throw error;
    });
    restore();
    models.roles = { ...honest };
    shop.pull.reopen();
  }

  const property = fc.asyncProperty(fc.array(event, { minLength: 1, maxLength: 3 }), async (sequence) => {
    const pull = github.addPull({ head: "feature" });
    const shop = { github, models, pull };
    const inputs = { "state-branch": `state-${pull.number}` };
    for (const each of sequence) await suffer(shop, inputs, each);
    const review = await post(shop, { inputs, withSource, retry: true });
    pull.close();
    github.requests.length = 0;
    models.take();

    const planted = Object.values(VERSIONS[commits.indexOf(pull.head.sha)])
      .join("")
      .match(/.*<=.*/g);
    const commented = pull.threads.map(({ diffHunk }) => diffHunk.split("\n").at(-1).slice(1));
    expect(review).toMatchObject({ complete: true, failure: null, notices: [] });
    expect(review.findings.map(({ quote }) => quote).sort()).toEqual(planted.sort());
    expect(commented).toEqual([...new Set(commented)]);
    expect(commented).toEqual(expect.arrayContaining(planted));
    expect(summariesOf(pull)).toHaveLength(1);

    const { damage, decisions, findings, metrics } = readState(github.files(inputs["state-branch"]));
    const open = mergeFindings(findings).filter(({ status }) => status === "open");
    expect(damage).toEqual([]);
    expect(open.map(({ id, posted }) => [id, posted]).sort()).toEqual(
      review.findings.map(({ id }) => [id, true]).sort(),
    );
    expect(decisions.map(({ prev, hash }) => [prev, hash])).toEqual(
      decisions.map((entry, index) => [decisions[index - 1]?.hash ?? null, hashOf(entry)]),
    );
    const logged = decisions.filter(({ decision }) => decision.type === "run").map(({ run }) => run);
    expect(logged.sort()).toEqual(metrics.map(({ run }) => run).sort());
  });
  await fc.assert(property, { seed: 7, numRuns: 200, endOnFailure: true });
});
