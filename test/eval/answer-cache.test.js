import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openShelf } from "../../src/commands/eval/shelf.ts";
import { AnswerCache } from "../../src/eval/answer-cache.ts";
import { connectModels } from "../../src/models/connect.ts";
import { MODEL_KEY, ROOT } from "../support/product.js";
import { tempDir } from "../support/repo.js";
import { startModels } from "../support/reviewing.js";

const schema = { type: "object", properties: {}, required: [], additionalProperties: false };
const BRIEF = {
  system: "# Reader",
  answer: { name: "reader.v1", schema },
  tools: [{ name: "read", description: "Reads.", parameters: schema }],
  effort: "low",
  maxOutputTokens: 2000,
};

async function setUp() {
  const reader = ({ last }) => (last.includes("the file") ? { answer: {} } : { tools: [{ name: "read", input: {} }] });
  const fake = await startModels({ reader });
  const folder = tempDir();
  const newRun = async (model) => {
    const settings = { model, anthropic: { apiKey: MODEL_KEY, baseUrl: fake.url }, openai: {} };
    const { main } = connectModels(settings, new AbortController().signal).models;
    const waits = [];
    return { model: new AnswerCache(await openShelf(folder)).wrap(main, waits), waits };
  };
  return { fake, folder, newRun };
}

async function talk({ model }, content = "the file", brief = BRIEF) {
  const conversation = model.converse(brief);
  const first = await conversation.send({ text: "Look." });
  return [first, await conversation.send({ results: [{ id: first.calls[0].id, content, isError: false }] })];
}

test("a later run gets the same replies, usage and latency without asking", async () => {
  const { fake, newRun } = await setUp();
  const [first, second] = [await newRun(), await newRun()];
  const replies = await talk(first);
  expect(fake.take().map(({ turn }) => turn)).toEqual([1, 2]);
  expect(await talk(second)).toEqual(replies);
  expect(second.waits).toEqual(first.waits);
  expect(fake.take()).toEqual([]);
});

test("another model or brief is another question", async () => {
  const { fake, newRun } = await setUp();
  await talk(await newRun());
  await talk(await newRun("anthropic/another"));
  await talk(await newRun(), "the file", { ...BRIEF, effort: "high" });
  expect(fake.take()).toHaveLength(6);
});

test("a cached start is continued live, with all that was said", async () => {
  const { fake, newRun } = await setUp();
  await talk(await newRun());
  fake.take();
  expect((await talk(await newRun(), "the file, changed"))[1].kind).toBe("answer");
  expect(fake.take().map(({ prompt }) => prompt)).toEqual([
    expect.stringMatching(/^Look\..*Call call_1_0: read \{\}.*Result of call_1_0:\nthe file, changed$/s),
  ]);
  expect(fake.refused).toEqual([]);
});

test("equal conversations at the same time are one conversation", async () => {
  const { fake, newRun } = await setUp();
  const run = await newRun();
  await Promise.all([talk(run), talk(run)]);
  expect(fake.take().map(({ turn }) => turn)).toEqual([1, 2]);
});

test("neither a failed call nor a damaged file is an answer", async () => {
  const { fake, folder, newRun } = await setUp();
  const { reader } = fake.roles;
  const run = await newRun();
  fake.roles.reader = () => ({ fault: "rejected" });
  await expect(talk(run)).rejects.toMatchObject({ failure: "rejected" });
  fake.roles.reader = reader;
  await talk(run);
  fake.take();
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"v":1,"rep');
  await talk(await newRun());
  expect(fake.take()).toHaveLength(2);
});

test("version 1 of the cache is read", async () => {
  const shelf = await openShelf(join(ROOT, "test/fixtures/state/eval-v1"));
  expect(await shelf.get("sample")).toMatchObject({ reply: { usage: { inputTokens: 900 } }, latency_ms: 2150 });
});
