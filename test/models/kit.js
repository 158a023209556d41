import { connectModels } from "../../src/models/connect.ts";
import { startFakeModels } from "../support/fake-models.js";

export const MODELS = ["anthropic/claude-opus-5-5", "openai/gpt-6.2-sol", "compatible/local"];
export const KEY = ["made", "up", "key"].join("-");
export const OK = { answer: { count: 1 } };

export const BRIEF = {
  system: "# Reviewer\nCount things.",
  answer: {
    name: "reviewer.v1",
    schema: { type: "object", properties: { count: { type: "integer", minimum: 1 } }, required: ["count"] },
  },
  tools: [],
  effort: "medium",
  maxOutputTokens: 8000,
};

export const READ = {
  name: "read",
  description: "Reads a file.",
  parameters: {
    type: "object",
    properties: { path: { type: "string", maxLength: 200 }, line: { type: "integer" } },
    required: ["path"],
  },
};

/** Gives the replies in order, and the last one from then on. */
export function inOrder(...replies) {
  return () => (replies.length > 1 ? replies.shift() : replies[0]);
}

const withKey = (baseUrl) => ({ anthropic: { apiKey: KEY, baseUrl }, openai: { apiKey: KEY, baseUrl } });

/** One model, connected to a fake that lasts as long as the test. */
export async function connect(model, respond, { lacks, key, signal, timing, access = withKey, ...settings } = {}) {
  const fake = await startFakeModels(respond, { lacks, key });
  const { models, budget } = connectModels(
    { model, anthropic: {}, openai: {}, ...access(fake.url), timing: { retryDelayMs: 1, ...timing }, ...settings },
    signal ?? new AbortController().signal,
  );
  const converse = (brief) => models.main.converse({ ...BRIEF, ...brief });
  return { fake, budget, converse, ask: (text = "Go.", brief = {}) => converse(brief).send({ text }) };
}
