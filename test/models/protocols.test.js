import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { ANSWERS } from "../../src/contract/answers.ts";
import { BRIEF, connect, inOrder, KEY, MODELS, OK, READ } from "./kit.js";

const [ANTHROPIC, OPENAI, COMPATIBLE] = MODELS;
const CALLS = { tools: ["a.ts", "b.ts"].map((path) => ({ name: "read", input: { path } })) };
const resultsFor = ({ calls }) => calls.map(({ id, input }) => ({ id, content: input.path, isError: false }));

describe.each(MODELS)("%s", (model) => {
  test("answers, with usage and cost", async () => {
    const usage = { input: 900, cacheRead: 500, cacheWrite: 200, output: 100 };
    const { fake, ask, budget } = await connect(model, () => ({ ...OK, usage }), { prices: `${model}=10/1/100` });
    const spent = {
      usage: { inputTokens: 900, cacheReadTokens: 500, cacheWriteTokens: 200, outputTokens: 100 },
      costUsd: 0.015,
    };
    expect(await ask("Count.")).toEqual({ kind: "answer", text: '{"count":1}', ...spent });
    expect(budget.charged).toEqual({ tokens: 1000, usd: 0.015 });
    expect(fake.requests).toMatchObject([{ role: "reviewer", prompt: "Count.", turn: 1, body: { stream: true } }]);
  });

  test("sends each role's schema in a form that is accepted", async () => {
    const { fake, ask } = await connect(model, () => OK);
    for (const [name, { schema }] of Object.entries(ANSWERS)) {
      await ask("Go.", { answer: { name, schema: z.toJSONSchema(schema) } });
    }
    expect(fake.refused).toEqual([]);
    for (const { body } of fake.requests) expect(JSON.stringify(body)).toContain('"type":"json_schema"');
  });

  test("runs a tool loop and ends it", async () => {
    const { fake, converse } = await connect(model, ({ tools }) => (tools.length > 0 ? CALLS : OK));
    const conversation = converse({ tools: [READ] });
    const first = await conversation.send({ text: "Go." });
    expect(first.calls).toMatchObject(CALLS.tools);
    const second = await conversation.send({ results: resultsFor(first) });
    expect(await conversation.send({ results: resultsFor(second), mustAnswer: true })).toMatchObject({
      kind: "answer",
    });
    expect(await conversation.send({ text: "Again.", mustAnswer: true })).toMatchObject({ kind: "answer" });
    expect(fake.refused).toEqual([]);
    expect(fake.requests[2]).toMatchObject({ turn: 3, tools: [], toolResults: resultsFor(second) });
    expect(fake.requests[3]).toMatchObject({ turn: 4, prompt: "Go.", last: "Again." });
  });

  test.each([
    ["a truncated answer", { ...OK, fault: "truncated" }, { kind: "truncated" }],
    ["a truncated tool call", { ...CALLS, fault: "truncated" }, { kind: "truncated" }],
    ["thinking that took the whole cap", { fault: "truncated" }, { kind: "truncated" }],
    ["a refusal", { fault: "refused" }, { kind: "refused", reason: "I cannot help with that." }],
    ["an empty answer", { text: "" }, { kind: "answer", text: "" }],
    ["calls that get no results", CALLS, { kind: "tools" }],
  ])("goes on after %s", async (_, given, expected) => {
    const { fake, converse } = await connect(model, inOrder(given, OK));
    const conversation = converse({ tools: [READ] });
    expect(await conversation.send({ text: "Go." })).toMatchObject(expected);
    expect(await conversation.send({ text: "Be brief." })).toMatchObject({ kind: "answer" });
    expect(fake.refused).toEqual([]);
    expect(fake.requests[1]).toMatchObject({ turn: 2, prompt: "Go." });
  });

  test("goes on after a turn that threw", async () => {
    const { fake, converse } = await connect(model, inOrder(CALLS, { fault: "too-long" }, OK));
    const conversation = converse({ tools: [READ] });
    const results = resultsFor(await conversation.send({ text: "Go." }));
    await expect(conversation.send({ results })).rejects.toMatchObject({ failure: "too-long" });
    expect(await conversation.send({ text: "Answer now.", mustAnswer: true })).toMatchObject({ kind: "answer" });
    expect(fake.refused).toEqual([]);
    expect(fake.requests[2].toolResults).toMatchObject([{ isError: true }, { isError: true }]);
  });

  test.each(["effort", "json_schema"])("does without %s, and remembers", async (feature) => {
    const { fake, ask } = await connect(model, () => OK, { lacks: [feature] });
    await ask();
    await ask();
    expect(fake.refused).toHaveLength(1);
    const [{ body, system }] = fake.requests;
    expect(JSON.stringify(body)).toContain(feature === "effort" ? "json_schema" : "effort");
    if (feature === "json_schema") expect(system).toContain('"count"');
  });

  test("reports missing usage as unknown", async () => {
    const { ask, budget } = await connect(model, () => ({ ...OK, fault: "no-usage" }));
    expect(await ask()).toMatchObject({ kind: "answer", usage: null, costUsd: null });
    expect(budget.charged.tokens).toBeGreaterThan(0);
  });

  test("takes nothing from the environment", async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    for (const name of ["ANTHROPIC_AUTH_TOKEN", "ANTHROPIC_API_KEY", "OPENAI_API_KEY", "OPENAI_ORG_ID"]) {
      vi.stubEnv(name, "ambient");
    }
    vi.stubEnv("ANTHROPIC_CUSTOM_HEADERS", "x-extra: ambient");
    vi.stubEnv("OPENAI_CUSTOM_HEADERS", "authorization: ambient");
    const { fake, ask } = await connect(model, () => OK, { key: KEY });
    await ask();
    expect(JSON.stringify(fake.requests[0].headers)).not.toContain("ambient");
  });
});

describe("Anthropic", () => {
  test("caches a long system prompt, and lets one request write it before the others start", async () => {
    const log = [];
    const respond = async () => {
      log.push("asked");
      await new Promise((resolve) => setTimeout(resolve, 50));
      log.push("answered");
      return OK;
    };
    const { fake, ask } = await connect(ANTHROPIC, respond, { timing: { cacheWaitMs: 60_000 } });
    await Promise.all([1, 2, 3].map(() => ask("Go.", { system: BRIEF.system.repeat(1000) })));
    expect(log.slice(0, 3)).toEqual(["asked", "answered", "asked"]);
    expect(fake.requests[0].body.system[0].cache_control).toEqual({ type: "ephemeral" });
  });

  test("does not hold requests back for a short system prompt", async () => {
    const waiting = [];
    const respond = () =>
      new Promise((answer) => {
        if (waiting.push(answer) === 3) for (const each of waiting) each(OK);
      });
    const { fake, ask } = await connect(ANTHROPIC, respond, { timing: { cacheWaitMs: 600_000 } });
    await Promise.all([1, 2, 3].map(() => ask("Go.", { system: "Review. ".repeat(500) })));
    expect(fake.requests).toHaveLength(3);
  });

  test("leaves out thinking that the server does not take back", async () => {
    const { fake, converse } = await connect(ANTHROPIC, () => OK, { lacks: ["thinking"] });
    const conversation = converse();
    for (const text of ["One.", "Two.", "Three."]) await conversation.send({ text });
    expect(fake.refused).toEqual(["The block is bound to a different conversation"]);
  });
});

describe("OpenAI", () => {
  test("stores nothing, and marks the system prompt for caching", async () => {
    const { fake, ask } = await connect(OPENAI, () => OK);
    await ask();
    const { store, input, text } = fake.requests[0].body;
    expect([store, text.format.strict]).toEqual([false, true]);
    expect(input[0].content[0].prompt_cache_breakpoint).toEqual({ mode: "explicit" });
  });

  test("does without cache breakpoints on older models", async () => {
    const { fake, ask } = await connect(OPENAI, () => OK, { lacks: ["cache"] });
    await ask();
    expect(JSON.stringify(fake.requests[0].body)).not.toContain("prompt_cache");
  });
});

test.each([OPENAI, COMPATIBLE])("%s hands on tool input that is not JSON", async (model) => {
  const { ask } = await connect(model, () => ({ tools: [{ name: "read", input: "{path:" }] }));
  expect((await ask("Go.", { tools: [READ] })).calls).toMatchObject([{ input: "{path:" }]);
});

describe("compatible servers", () => {
  test("one that lacks everything still answers parallel calls", async () => {
    const lacks = "max_completion_tokens effort stream_options tools json_schema json_object".split(" ");
    const { fake, ask } = await connect(COMPATIBLE, () => OK, { lacks });
    await Promise.all([1, 2, 3].map(() => ask("Go.", { tools: [READ] })));
    fake.refused.length = 0;
    await ask("Go.", { tools: [READ] });
    expect(fake.refused).toEqual([]);
    expect(Object.keys(fake.requests[3].body).sort()).toEqual(["max_tokens", "messages", "model", "stream"]);
  });

  test("parallel refusals of json_schema do not rule out json_object", async () => {
    const { fake, ask } = await connect(COMPATIBLE, () => OK, { lacks: ["json_schema"] });
    await Promise.all([ask(), ask()]);
    expect(fake.requests.map(({ body }) => body.response_format.type)).toEqual(["json_object", "json_object"]);
  });

  test("a model with a small output limit gets a small cap", async () => {
    const { fake, ask } = await connect(COMPATIBLE, () => OK, { lacks: ["long_output"] });
    await ask();
    expect(fake.requests[0].body.max_completion_tokens).toBe(4096);
  });

  test("a server that ignores streaming is understood", async () => {
    const body = { choices: [{ message: { role: "assistant", content: "{}" }, finish_reason: "stop" }] };
    const { ask } = await connect(COMPATIBLE, () => ({ raw: { body } }));
    expect(await ask()).toMatchObject({ kind: "answer", text: "{}" });
  });

  test("calls without index or id are kept apart, with their extra fields", async () => {
    const tool_calls = ["a", "b"].map((path) => ({
      function: { name: "read", arguments: JSON.stringify({ path }) },
      extra_content: { signature: path },
    }));
    const events = [{ choices: [{ delta: { tool_calls }, finish_reason: "stop" }] }];
    const bodies = [];
    const spy = (url, init) => {
      bodies.push(JSON.parse(init.body));
      return fetch(url, init);
    };
    const { converse } = await connect(COMPATIBLE, () => ({ events }), { fetch: spy });
    const conversation = converse({ tools: [READ] });
    const reply = await conversation.send({ text: "Go." });
    expect(reply.calls.map(({ input }) => input.path)).toEqual(["a", "b"]);
    expect(new Set(reply.calls.map(({ id }) => id)).size).toBe(2);
    // The fake refuses the replay, since it signed none of this.
    await expect(conversation.send({ results: resultsFor(reply) })).rejects.toThrow("reasoning_content");
    expect(bodies[1].messages[2].tool_calls).toMatchObject(tool_calls);
  });

  test.each([
    ["at a window's size", "const total = 1;\n".repeat(600), 2048],
    ["far below the prompt's size", "const total = 1;\n".repeat(3000), 3000],
  ])("a token count %s shows a silently cut prompt", async (_, prompt, input) => {
    const { ask, budget } = await connect(COMPATIBLE, () => ({ ...OK, usage: { input, output: 10 } }));
    await expect(ask(prompt)).rejects.toMatchObject({ failure: "too-long" });
    expect(budget.charged.tokens).toBe(input + 10);
  });

  test("deep indentation is not taken for a cut prompt", async () => {
    const { ask } = await connect(COMPATIBLE, () => ({ ...OK, usage: { input: 3000 } }));
    expect(await ask(`${" ".repeat(60)}total += 1;\n`.repeat(600))).toMatchObject({ kind: "answer" });
  });
});
