import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openWorkbench } from "../../src/commands/workbench.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { connectModels } from "../../src/models/connect.ts";
import { renderSummary } from "../../src/render/summary.ts";
import { reviewChange } from "../../src/review/pipeline.ts";
import { failsGate } from "../../src/review/verdict.ts";
import { Runner } from "../../src/roles/runner.ts";
import { changeInMemory } from "../support/change.js";
import { hostWith } from "../support/pipeline.js";
import { MODEL_KEY } from "../support/product.js";
import { flagging, linesIn, startModels } from "../support/reviewing.js";
import { times } from "../support/times.js";
import { bugs, reviewFiles } from "./kit.js";

const FAULTS = [
  ...["rate-limit", "quota", "overloaded", "server-error", "credentials", "unknown-model", "too-long", "rejected"],
  ...["stall", "broken-stream", "short-stream", "stream-error", "html", "error-200", "truncated", "refused"],
];
const WARNING = flagging(/<=/, { severity: "warning" });

/** Files that need `count` requests, each with one bug. */
const batches = (count) =>
  Object.fromEntries(
    times(count, (index) => [
      `f${index}.ts`,
      `${bugs(1)}// ${"word ".repeat(300)}\n`.concat(`// ${"x ".repeat(750)}\n`.repeat(8)),
    ]),
  );

const STALL_MS = 654_321;

/** A role that stalls, and sets off the watchdog at once: a short limit would also catch a slow, healthy role. */
function stalling() {
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  return () => {
    const [bark] = timers.mock.calls.findLast(([, delay]) => delay === STALL_MS);
    setImmediate(bark);
    return { fault: "stall" };
  };
}

/** A review whose retries do not wait. */
async function impatiently(models, files) {
  const host = hostWith();
  const bench = await openWorkbench(host, memoryTree({}), [], null);
  const anthropic = { apiKey: MODEL_KEY, baseUrl: models.url };
  const connected = connectModels(
    { anthropic, openai: {}, timing: { retryDelayMs: 1, stallMs: STALL_MS } },
    host.signal,
  );
  const runner = new Runner(connected.models, bench.contract, bench.gate);
  return (await reviewChange(changeInMemory({}, files), { ...bench, runner })).review;
}

describe.each(["reviewer", "challenger"])("when the %s meets", (role) => {
  test.each(FAULTS)("%s, the summary names it and there is no approval", async (fault) => {
    const models = await startModels({ reviewer: WARNING, [role]: fault === "stall" ? stalling() : () => ({ fault }) });
    const review = await impatiently(models, { "a.ts": bugs(1) });
    expect(review).toMatchObject({ verdict: "NEEDS_HUMAN", complete: false });
    expect(renderSummary(review)).toContain(`The ${role} could not finish.`);
    expect(failsGate(review, "error")).toBe(true);
    if (["quota", "credentials", "unknown-model"].includes(fault)) expect(review.failure).not.toBeNull();
  });
});

test("one role's many failures do not crowd out another's, and the overviews stand in for the summarizer", async () => {
  const rejecting = (message) => ({
    raw: { status: 400, body: { type: "error", error: { type: "invalid_request_error", message } } },
  });
  const models = await startModels({
    reviewer: (request) => {
      const [{ path }] = linesIn(request.prompt);
      return /^f[01]\./.test(path) ? WARNING(request) : rejecting(`${path} is ${"very ".repeat(90)}bad`);
    },
    challenger: () => ({ fault: "overloaded" }),
    summarizer: () => ({ fault: "refused" }),
  });
  const { reviewer } = models.roles;
  models.roles.reviewer = (request) => {
    const reply = reviewer(request);
    return reply.answer ? { answer: { ...reply.answer, overview: `Adds ${linesIn(request.prompt)[0].path}.` } } : reply;
  };
  const summary = renderSummary(await impatiently(models, batches(20)));
  expect(summary).toMatch(/Adds f0\.ts.*The reviewer could not.*The challenger could not.*The summarizer could not/s);
});

test("a prompt that is too long is split, between files and within one, until all is reviewed", async () => {
  const within = (role) => (request) => (linesIn(request.prompt).length > 80 ? { fault: "too-long" } : role(request));
  const long = times(300, (index) =>
    index % 100 === 50 ? bugs(1, `at${index}`) : `const plain${index} = ${index};\n`,
  ).join("");
  const models = await startModels();
  models.roles.reviewer = within(models.roles.reviewer);
  models.roles.challenger = within(models.roles.challenger);
  const review = await reviewFiles({ "a.ts": bugs(1), "long.ts": long }, { models });
  expect(review.notices).toEqual([]);
  expect(review.findings.map(({ start_line, ruling }) => [start_line, ruling])).toEqual(
    [1, 51, 151, 251].map((line) => [line, "confirmed"]),
  );
});

test.each([
  ["max-tokens", 60_000, ({ input_tokens, output_tokens }) => input_tokens + output_tokens],
  ["max-cost-usd", 1, ({ cost_usd }) => cost_usd],
])("%s holds when 20 requests start at once and each uses all that it may", async (name, limit, spent) => {
  const models = await startModels({
    reviewer: (request) => ({ ...WARNING(request), usage: { output: request.body.max_tokens } }),
  });
  const review = await reviewFiles(batches(20), { models, inputs: { [name]: String(limit) } });
  expect(spent(review.usage)).toBeLessThanOrEqual(limit);
  expect(spent(review.usage)).toBeGreaterThan(limit / 2);
  expect(review.verdict).toBe("NEEDS_HUMAN");
  expect(renderSummary(review)).toMatch(new RegExp(`The reviewer could not finish.*${name}`));
});
