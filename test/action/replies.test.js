import { expect, test } from "vitest";
import { handle, openLocalShop, post } from "../support/pipeline.js";
import { events, runAction } from "../support/product.js";
import { BUGGY_CART, stateRecords } from "../support/reviewing.js";

const saying = (action, reply, basis = null, evidence = null) => ({ answer: { action, reply, basis, evidence } });
const POLICY = "We always pad arrays here on purpose.";

async function reviewedShop({ viewer, ...setup } = {}) {
  const shop = await openLocalShop(setup);
  if (viewer) shop.github.viewer = viewer;
  const act = (event) => runAction(shop.github, event, { models: shop.models });
  await post(shop);
  shop.models.take();
  const [thread] = shop.pull.threads;
  return { ...shop, act, thread, reply: (user, body) => events.reply(shop.pull, thread, user, body) };
}

test("a writer's question gets one safe answer, and nothing else gets any", async () => {
  const { github, models, thread, act, reply } = await reviewedShop();
  models.roles.responder = ({ prompt }) =>
    prompt.includes("pair on it")
      ? saying("ignore", null)
      : saying("answer", "With one item, `i` reaches 1. Ask @maintainer.");
  const question = reply("author", "When would that happen?");
  await act(question);
  expect(thread.comments.at(-1).body).toMatch(/^With one item, `i` reaches 1. Ask `@maintainer`/);
  expect(models.take()).toMatchObject([
    { role: "responder", prompt: expect.stringContaining("When would that happen?") },
  ]);

  const unasked = [question, reply("author", "Done, thanks!"), reply("stranger", "Why?"), reply("other[bot]", "Why?")];
  await Promise.all(unasked.map((event) => handle({ github, models }, event)));
  github.permissions["pull-requests"] = "read";
  expect(await act(reply("author", "And with two items?"))).toMatchObject({
    code: 0,
    log: expect.stringMatching(/::warning::The token cannot write.*pull-requests: write/),
  });
  github.permissions["pull-requests"] = "write";
  expect(models.take()).toEqual([]);
  await handle({ github, models }, reply("maintainer", "Shall we pair on it?"));
  expect(thread.comments.filter(({ user }) => user === github.viewer)).toHaveLength(2);
  expect(thread.resolvedBy).toBeNull();
});

test("a withdrawn finding leaves the verdict for good, even when the state is lost", async () => {
  const { github, models, pull, push, withSource, thread, act, reply } = await reviewedShop();
  models.roles.responder = ({ turn }) =>
    saying("withdraw", "You are right.", "policy", turn === 1 ? "The team never wants this flagged." : POLICY);
  const run = await act(reply("maintainer", `Not a bug. ${POLICY}`));
  expect(models.take().map(({ role, turn }) => [role, turn])).toEqual([
    ["responder", 1],
    ["responder", 2],
  ]);
  expect(thread.comments.at(-1).body).toContain("**Withdrawn.**");
  expect(thread.resolvedBy).toBe(github.viewer);
  expect(run.outputs.verdict).toBe("APPROVE");
  expect(pull.comments).toMatchObject([{ body: expect.stringContaining("**APPROVE**") }]);
  const outcomes = stateRecords(github, /decisions/).flatMap(({ decision }) => decision.outcome ?? []);
  expect(outcomes).toEqual(["posted", "withdrawn"]);

  github.git("update-ref", "-d", "refs/heads/precedent-state");
  push({ "src/cart.ts": `// The cart.\n${BUGGY_CART}` });
  expect(await post({ github, models, pull, withSource })).toMatchObject({ verdict: "APPROVE", findings: [] });
  expect(pull.threads).toMatchObject([{ resolvedBy: github.viewer }]);
});

test("under a personal token it answers its owner, and not itself", async () => {
  const roles = { responder: () => saying("answer", "Is the cart ever empty?") };
  const shop = await reviewedShop({ viewer: "maintainer", roles });
  const { thread, reply } = shop;
  const question = reply("maintainer", "Why?");
  await handle(shop, question);
  const echo = { ...question, payload: { ...question.payload, comment: thread.comments[2].payload() } };
  expect(await handle(shop, echo)).toContain("Precedent's own");
  expect(thread.comments).toHaveLength(3);
});
