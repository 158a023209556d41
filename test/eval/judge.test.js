import { expect, test } from "vitest";
import { loadContract } from "../../src/contract/load.ts";
import { judge } from "../../src/eval/judge.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { createGate } from "../../src/guardrails/gate.ts";
import { connectModels } from "../../src/models/connect.ts";
import { Runner } from "../../src/roles/runner.ts";
import { MODEL_KEY } from "../support/product.js";
import { startModels } from "../support/reviewing.js";

const contract = await loadContract(memoryTree({}), ".");
const finding = (line, more) => ({ path: "a.ts", start_line: line, end_line: line, title: "T", body: "B", ...more });
const label = (line) => ({ path: "a.ts", line, text: `About line ${line}.` });

/** A judge that gives these lists of [finding, label] in turn. */
async function judging(...answers) {
  const matchesAt = (turn) => answers[turn - 1].map(([finding, label]) => ({ reason: "Same.", finding, label }));
  const fake = await startModels({ judge: ({ turn }) => ({ answer: { matches: matchesAt(turn) } }) });
  const settings = { anthropic: { apiKey: MODEL_KEY, baseUrl: fake.url }, openai: {} };
  const gate = createGate({ secrets: [], personalData: false, linkHosts: [] });
  const runner = new Runner(connectModels(settings, new AbortController().signal).models, contract, gate);
  return { fake, ask: (findings, expected, wrong) => judge(findings, { expected, wrong }, { runner, gate }) };
}

test("the judge can tell neither the variant nor which labels are wrong", async () => {
  const { fake, ask } = await judging([]);
  await ask([finding(1), finding(2)], [label(1)], [label(2)]);
  await ask([finding(2, { severity: "error", worth: 9 }), finding(1)], [label(2)], [label(1)]);
  const [first, second] = fake.take();
  expect(second.body).toEqual(first.body);
});

test("a number used twice goes back to the judge, and matches lead back to the case's own lists", async () => {
  const twice = [1, 2].map((finding) => [finding, 1]);
  const { fake, ask } = await judging(
    twice,
    [1, 2].map((number) => [number, number]),
  );
  const { matches } = await ask([finding(9), finding(3)], [label(20), label(9)], [label(3)]);
  expect(fake.take()[1].last).toContain("matches[1].label: uses label 1 again");
  expect(matches).toMatchObject([
    { finding: 1, list: "wrong", label: 0 },
    { finding: 0, list: "expected", label: 1 },
  ]);
});

test("a judgement that stays invalid is a failure, and no score", async () => {
  const { ask } = await judging([[2, 1]], [[1, 2]]);
  expect(await ask([finding(1)], [label(1)], [])).toEqual({ matches: [], failure: expect.stringContaining("meaning") });
});

test("with no findings or no labels, nobody is asked", async () => {
  const { fake, ask } = await judging();
  expect(await ask([], [label(1)], [])).toEqual({ matches: [], failure: null });
  expect(await ask([finding(1)], [], [])).toEqual({ matches: [], failure: null });
  expect(fake.take()).toEqual([]);
});
