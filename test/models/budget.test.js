import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, uncachedUsage } from "../../src/models/budget.ts";
import { costOf, findPrice, parsePrices } from "../../src/models/prices.ts";
import { times } from "../support/times.js";
import { connect, inOrder, MODELS, OK } from "./kit.js";

const [MODEL] = MODELS;
const many = (count, call) => Promise.allSettled(times(count, () => call()));

test("parallel calls that use their whole cap stay within max-tokens", async () => {
  const respond = ({ body }) => ({ ...OK, usage: { output: body.max_tokens } });
  const { ask, budget } = await connect(MODEL, respond, { maxTokens: 30_000 });
  const failures = (await many(12, ask)).flatMap(({ reason }) => reason ?? []);
  expect(failures).toHaveLength(8);
  expect(failures[0]).toMatchObject({ failure: "budget", message: expect.stringContaining("`max-tokens`") });
  expect(budget.charged.tokens).toBeLessThanOrEqual(30_000);
});

test("a call that is kept out only by others' reservations waits, and gets its whole cap", async () => {
  const { fake, ask } = await connect(MODEL, () => OK, { maxTokens: 12_000 });
  await many(6, ask);
  expect(fake.requests.map(({ body }) => body.max_tokens)).toEqual(Array(6).fill(8000));
});

test("the cap is lowered to what is left, and a truncation under it is the budget's", async () => {
  const { fake, ask, budget } = await connect(MODEL, inOrder(OK, { fault: "truncated" }), { maxCostUsd: 0.05 });
  expect(await ask()).toMatchObject({ kind: "answer" });
  expect(fake.requests[0].body.max_tokens).toBeLessThan(2500);
  await expect(ask()).rejects.toThrow("The budget of $0.05 does not cover this call. Raise `max-cost-usd`.");
  expect(budget.charged.usd).toBeGreaterThan(0.04);
  expect(budget.charged.usd).toBeLessThanOrEqual(0.05);
});

test("the default ceiling is two million tokens", async () => {
  const { fake, ask } = await connect(MODEL, () => ({ ...OK, usage: { input: 999_900 } }));
  await many(2, ask);
  await expect(ask()).rejects.toThrow("2,000,000 tokens");
  expect(fake.requests).toHaveLength(2);
});

test.each([
  ["replies without usage", { ...OK, fault: "no-usage" }],
  ["broken streams", { fault: "stream-error" }],
])("%s count against the limit", async (_, reply) => {
  const { fake, ask } = await connect(MODEL, () => reply, { maxTokens: 25_000 });
  const results = await many(3, () => ask("word ".repeat(4000)));
  expect(results.some(({ reason }) => reason?.failure === "budget")).toBe(true);
  expect(fake.requests).toHaveLength(2);
});

test("no mix of parallel calls overshoots either limit, or waits for ever", async () => {
  const price = findPrice("", "claude-opus-5-5", new Map());
  const call = fc.record({ inputTokens: fc.nat(20_000), maxOutputTokens: fc.integer({ min: 1, max: 8000 }) });
  const property = fc.asyncProperty(fc.array(call), fc.nat(60_000), fc.nat(100), async (calls, maxTokens, cents) => {
    const budget = new Budget(maxTokens, cents / 100);
    const spend = async (call) => {
      const { settle, maxOutputTokens } = await budget.reserve({ ...call, price });
      settle({ ...uncachedUsage(call.inputTokens, maxOutputTokens), cacheWriteTokens: call.inputTokens });
    };
    for (const { reason } of await Promise.allSettled(calls.map(spend))) {
      if (reason) expect(reason).toMatchObject({ failure: "budget" });
    }
    return budget.charged.tokens <= maxTokens && budget.charged.usd <= cents / 100 + 1e-9;
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  ["claude-haiku-5-5", 100_000, 0.0105],
  ["claude-haiku-5-5", 200_000, 0.1025],
  ["claude-opus-5-5-20260901", 500_000, 2.02],
  ["gpt-6.2-sol", 272_000, 0.554],
  ["gpt-6.2-sol", 300_000, 1.215],
])("%s with %i tokens in and 1,000 out costs $%f", (id, input, usd) => {
  expect(costOf(uncachedUsage(input, 1000), findPrice("", id, new Map()))).toBeCloseTo(usd, 9);
});

test("given prices come before listed ones, by name or by id", () => {
  const prices = parsePrices("gpt-6-luna = 1/.1/5,\r\n compatible/qwen3:8b=0/0/0\n");
  expect(findPrice("openai/gpt-6-luna", "gpt-6-luna", prices)).toEqual({ input: 1, cacheRead: 0.1, output: 5 });
  expect(findPrice("compatible/qwen3:8b", "qwen3:8b", prices)).toEqual({ input: 0, cacheRead: 0, output: 0 });
  expect(findPrice("compatible/other", "other", prices)).toBeNull();
});
