import { expect, test } from "vitest";
import { UserError } from "../../src/common/errors.ts";
import { connectModels } from "../../src/models/connect.ts";
import { connect, KEY, OK } from "./kit.js";

const key = { apiKey: KEY };
const server = { baseUrl: "https://models.example/v1" };
const open = (settings) => connectModels({ anthropic: {}, openai: {}, ...settings }, new AbortController().signal);

test.each([
  [{ anthropic: key, openai: key }, "anthropic/claude-opus-5-5", "anthropic/claude-haiku-5-5"],
  [{ anthropic: { apiKey: " " }, openai: key, model: "" }, "openai/gpt-6.2-sol", "openai/gpt-6-luna"],
  [{ anthropic: key, openai: key, model: "OpenAI/x" }, "openai/x", "openai/gpt-6-luna"],
  [{ openai: { ...key, baseUrl: "https://api.openai.com/v1/" }, model: "openai/x" }, "openai/x", "openai/gpt-6-luna"],
  [{ anthropic: { ...key, ...server }, model: "anthropic/x" }, "anthropic/x", "anthropic/x"],
  [{ openai: server, model: "compatible/a/b:8b" }, "compatible/a/b:8b", "compatible/a/b:8b"],
  [{ anthropic: key, openai: server, smallModel: "compatible/x" }, "anthropic/claude-opus-5-5", "compatible/x"],
])("%j chooses %s and %s", (settings, main, small) => {
  expect(open(settings).models).toMatchObject({ main: { name: main }, small: { name: small }, escalation: null });
});

test.each([{}, { model: "anthropic/x", maxCostUsd: 1 }, { openai: { ...server, apiKey: "" } }])(
  "%j gives no models",
  (settings) => expect(open(settings)).toBeNull(),
);

test.each([
  [{ model: "gpt-6-luna" }, "`model` is"],
  [{ smallModel: "openai/" }, "`small-model` is"],
  [{ escalationModel: "google/gemini" }, "`escalation-model` is"],
  [{ model: "compatible/x", openai: key }, "Set `openai-base-url`"],
  [{ openai: { baseUrl: "localhost:11434" } }, "`openai-base-url` must be"],
  [{ anthropic: { baseUrl: `https://me:${KEY}@models.example` } }, "`anthropic-base-url` must be"],
  [{ anthropic: { apiKey: `${KEY}\nmore` } }, "`anthropic-api-key` holds"],
  [{ anthropic: key, escalationModel: "openai/x" }, "needs `openai-api-key`"],
  [{ anthropic: key, model: "anthropic/x", maxCostUsd: 1 }, "Set `prices` to x="],
  [{ prices: "x=1/2" }, "`prices` has"],
  [{ prices: "x=1/-2/3" }, "`prices` has"],
  [{ maxTokens: Number.NaN }, "`max-tokens` is NaN"],
])("%j is refused with the remedy", (settings, remedy) => {
  expect(() => open(settings)).toThrow(UserError);
  expect(() => open(settings)).toThrow(remedy);
  expect(() => open(settings)).not.toThrow(KEY);
});

test.each([
  ["compatible/x", (url) => ({ openai: { baseUrl: `${url}/v1/` } }), undefined],
  ["anthropic/x", (url) => ({ anthropic: { apiKey: `${KEY}\n`, baseUrl: `${url}/v1` } }), `Bearer ${KEY}`],
])("%s takes its endpoint as people write it", async (model, access, authorization) => {
  const { fake, ask } = await connect(model, () => OK, { access });
  await ask();
  expect(fake.requests[0].headers.authorization).toBe(authorization);
});
