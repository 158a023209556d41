import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Fault } from "../../src/models/fault.ts";
import { Line } from "../../src/models/line.ts";
import { connect, inOrder, KEY, MODELS, OK, READ } from "./kit.js";

const [ANTHROPIC, OPENAI, COMPATIBLE] = MODELS;
const PASSING = "rate-limit overloaded server-error stream-error broken-stream short-stream error-200 html".split(" ");

describe.each(MODELS)("%s", (model) => {
  test.each(PASSING)("retries after %s", async (fault) => {
    const { fake, ask } = await connect(model, inOrder({ fault }, OK));
    expect(await ask()).toMatchObject({ kind: "answer", text: '{"count":1}' });
    expect(fake.requests).toHaveLength(2);
  });

  test("gives up after five attempts, and tries again on the next call", async () => {
    const { fake, ask } = await connect(model, () => ({ fault: "overloaded" }));
    await expect(ask()).rejects.toMatchObject({
      failure: "unavailable",
      message: expect.stringMatching(/overloaded/i),
    });
    expect(fake.requests).toHaveLength(5);
    fake.respond = () => OK;
    expect(await ask()).toMatchObject({ kind: "answer" });
  });

  test("hangs up on a stalled stream", async () => {
    const { ask } = await connect(model, () => ({ fault: "stall" }), { timing: { stallMs: 30 } });
    await expect(ask()).rejects.toThrow("no data for 0.03 seconds");
  });

  test.each(["quota", "credentials", "unknown-model"])("asks no more after %s", async (fault) => {
    const { fake, ask } = await connect(model, () => ({ fault }));
    await expect(ask()).rejects.toMatchObject({ failure: fault });
    await expect(ask()).rejects.toMatchObject({ failure: fault });
    expect(fake.requests).toHaveLength(1);
  });

  test.each(["too-long", "rejected"])("fails only the one call that is %s", async (fault) => {
    const { ask } = await connect(model, inOrder({ fault }, OK));
    await expect(ask()).rejects.toMatchObject({ failure: fault });
    expect(await ask()).toMatchObject({ kind: "answer" });
  });

  test("does not repeat a key that the server echoes", async () => {
    const { fake, ask } = await connect(model, () => OK, { key: "another" });
    const { message } = await ask().catch((error) => error);
    expect(fake.refused[0]).toContain(KEY);
    expect(message).toContain("provided: [key]");
  });

  test("stops when the run is cancelled", async () => {
    const run = new AbortController();
    const respond = () => {
      setImmediate(() => run.abort());
      return { fault: "stall" };
    };
    const { fake, ask } = await connect(model, respond, { signal: run.signal });
    await expect(ask()).rejects.toMatchObject({ failure: "cancelled" });
    await expect(ask()).rejects.toMatchObject({ failure: "cancelled" });
    expect(fake.requests).toHaveLength(1);
  });
});

test("pings count as life", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const { readable, writable } = new TransformStream();
  const fetch = async () => new Response(readable);
  const line = new Line({ fetch, signal: new AbortController().signal, stallMs: 1000, onData() {} });
  const [server, client] = [writable.getWriter(), (await line.fetch("/v1/messages")).body.getReader()];
  for (let sent = 0; sent < 5; sent++) {
    await Promise.all([server.write(Buffer.from('event: ping\ndata: {"type":"ping"}\n\n')), client.read()]);
    vi.advanceTimersByTime(999);
  }
  expect(line.fault).toBeUndefined();
  vi.advanceTimersByTime(1);
  expect(line.fault.message).toContain("no data for 1 seconds");
});

test("a server that never starts its response counts as stalled", async () => {
  const { ask } = await connect(OPENAI, () => new Promise(() => {}), { timing: { stallMs: 30 } });
  await expect(ask()).rejects.toThrow("no data for");
});

test("a refused connection is named", async () => {
  const { fake, ask } = await connect(OPENAI, () => OK);
  fake.close();
  await expect(ask()).rejects.toThrow("ECONNREFUSED");
});

test("a retry-after of a day is capped", async () => {
  const { ask } = await connect(ANTHROPIC, inOrder({ fault: "rate-limit", headers: { "retry-after": "86400" } }, OK));
  expect(await ask()).toMatchObject({ kind: "answer" });
});

test("x-should-retry: false is obeyed", async () => {
  const { ask } = await connect(OPENAI, inOrder({ fault: "server-error", headers: { "x-should-retry": "false" } }, OK));
  await expect(ask()).rejects.toMatchObject({ failure: "unavailable" });
});

test("a policy error is a refusal", async () => {
  const body = { error: { code: "invalid_prompt", message: "Not allowed." } };
  const { ask } = await connect(OPENAI, () => ({ raw: { status: 400, body } }));
  expect(await ask()).toMatchObject({ kind: "refused", reason: "400: Not allowed" });
});

test.each(["tools[0] is malformed", "The context length is 8192, but messages and tools take 9000"])(
  "tools are not given up over %j",
  async (message) => {
    const { fake, ask } = await connect(COMPATIBLE, () => ({ raw: { status: 400, body: { error: { message } } } }));
    await expect(ask("Go.", { tools: [READ] })).rejects.toThrow(message);
    fake.respond = () => OK;
    await ask("Go.", { tools: [READ] });
    expect(fake.requests.at(-1).tools).toEqual(["read"]);
  },
);

test.each([
  [400, { error: { message: "Your credit balance is too low" } }, "quota"],
  [402, { error: { message: "Insufficient credits" } }, "quota"],
  [429, { error: { details: { error_code: "contract_spend_limit_reached" } } }, "quota"],
  [429, { error: { code: "organization_usage_limit_exceeded" } }, "quota"],
  [429, { error: { code: "project_spend_limit_exceeded" } }, "quota"],
  [429, { error: { details: { error_code: "ramp_limit_exceeded" } } }, "unavailable"],
  [429, { error: { code: "slow_down" } }, "unavailable"],
  [429, { error: { message: "Request too large for this model on tokens per min" } }, "too-long"],
  [413, "", "too-long"],
  [400, { error: { type: "exceed_context_size_error" } }, "too-long"],
  [undefined, { code: "context_length_exceeded" }, "too-long"],
  [400, [{ error: { code: 400, message: "API key not valid." } }], "credentials"],
  [undefined, { error: { code: "401", message: "litellm.AuthenticationError" } }, "credentials"],
  [undefined, { error: { code: 402, message: "Add credit" } }, "quota"],
  [undefined, { error: { type: "invalid_request_error" } }, "rejected"],
  [404, { error: "model 'llama' not found" }, "unknown-model"],
  [400, { error: { code: "bio_policy" } }, "policy"],
  [408, "", "unavailable"],
  [409, "", "unavailable"],
])("%s %j is %s", (status, body, kind) => {
  expect(new Fault({ status, body }).kind).toBe(kind);
});

test.each([
  [{ "retry-after": "2" }, 2000],
  [{ "retry-after": "2", "retry-after-ms": "1500" }, 1500],
  [{ "retry-after": "soon" }, undefined],
  [{}, undefined],
])("%j asks for a wait of %s ms", (headers, milliseconds) => {
  expect(new Fault({ status: 429, headers: new Headers(headers), body: "" }).retryAfterMs).toBe(milliseconds);
});
