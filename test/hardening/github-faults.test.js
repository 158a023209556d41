import { expect, test } from "vitest";
import { contract, openLocalShop, post } from "../support/pipeline.js";
import { events, runAction } from "../support/product.js";
import { FIXED_CART, findingOn, flagging, linesIn, openShop, reviewed, stateRecords } from "../support/reviewing.js";
import { times } from "../support/times.js";
import { bugs, meanwhile, summariesOf, summaryOf } from "./kit.js";

const REVIEWS = "POST /pulls/:number/reviews";
const lines = (pull) => pull.threads.map(({ line }) => line).sort((a, b) => a - b);
const withBugs = (count) => openLocalShop({ base: contract("max_findings: 100"), change: { "a.ts": bugs(count) } });

test("a 422 on one anchor leaves that finding to the summary, and the others are posted", async () => {
  const shop = await withBugs(5);
  const refusal = { status: 422, body: { message: "Unprocessable Entity", errors: ["Line could not be resolved"] } };
  shop.github.intercept(
    ({ route, body }) => route === REVIEWS && body.comments.some(({ line }) => line === 2) && refusal,
  );
  expect((await post(shop)).failure).toBeNull();
  expect(lines(shop.pull)).toEqual([1, 3, 4, 5]);
  expect(summaryOf(shop.pull).match(/The last index is one less/g)).toHaveLength(1);
});

test("a 502 after each write took effect repeats none of them", async () => {
  const shop = await withBugs(30);
  shop.github.intercept(async ({ route, proceed }) => {
    if (!/^POST \/(pulls|issues)\/|git\/refs/.test(route)) return;
    await proceed();
    return { status: 502, body: "Bad Gateway" };
  });
  expect(await post(shop)).toMatchObject({ failure: null, notices: [] });
  expect([shop.pull.threads.length, shop.pull.comments.length]).toEqual([30, 1]);
  expect(stateRecords(shop.github, /^metrics\//)).toHaveLength(1);
});

test("a rate limit partway through 65 findings fails the run, and the next posts the rest with no model call", async () => {
  const shop = await withBugs(65);
  const { github, models, pull } = shop;
  const limit = {
    status: 403,
    headers: { "retry-after": "900" },
    body: { message: "You have exceeded a secondary rate limit" },
  };
  const lift = github.intercept(({ route }) => route === REVIEWS && pull.threads.length > 0 && limit);
  expect((await post(shop)).failure).toMatch(/Inline comments were not posted.*Run again in 15 min/);
  expect(stateRecords(github, /^metrics\//)).toMatchObject([{ findings: { open: 65, posted: 30 } }]);

  lift();
  models.take();
  expect((await post(shop)).failure).toBeNull();
  expect(models.requests).toEqual([]);
  expect(lines(pull)).toEqual(times(65, (index) => index + 1));
});

test.each([
  ["is down", { status: 503 }],
  ["answers nonsense", { status: 200, body: { data: {} } }],
])("findings are saved when GitHub %s after the models have been paid", async (_, answer) => {
  const shop = await openLocalShop();
  let restore;
  meanwhile(shop.models, () => {
    restore = shop.github.intercept(({ route }) => route === "query Discussion" && answer);
  });
  expect((await post(shop)).failure).toContain("The review was not posted.");
  restore();
  expect((await post(shop)).usage.calls).toBe(0);
  expect(shop.pull.threads).toHaveLength(1);
});

test("a push during the run leaves the review with the commit that it read", async () => {
  const shop = await openShop();
  const read = shop.pull.head.sha;
  meanwhile(shop.models, () => shop.push({ "notes.txt": "More.\n" }));
  await post(shop);
  expect(shop.pull.reviews).toMatchObject([{ commit: read }]);
  expect(summaryOf(shop.pull)).toContain(`This is a review of ${read.slice(0, 7)}. Later commits are not covered.`);
});

test("a run that is overtaken says nothing, and brings no fixed finding back", async () => {
  const shop = await openLocalShop();
  meanwhile(shop.models, () => {
    shop.push({ "src/cart.ts": FIXED_CART });
    return post(shop);
  });
  await post(shop);
  expect(summaryOf(shop.pull)).toContain("**APPROVE**");
  expect((await post(shop)).verdict).toBe("APPROVE");
  expect([shop.pull.threads.length, summariesOf(shop.pull).length]).toEqual([0, 1]);
});

test("a close during the run posts nothing, and a reopening posts it for free", async () => {
  const shop = await openLocalShop();
  meanwhile(shop.models, () => shop.pull.close());
  expect((await post(shop)).notices).toEqual(["Nothing was posted, as the pull request is closed."]);
  expect([...shop.pull.threads, ...shop.pull.comments]).toEqual([]);
  shop.pull.reopen();
  expect((await post(shop)).usage.calls).toBe(0);
  expect(shop.pull.threads).toHaveLength(1);
});

test("a cancel after a clean review fails the run, and keeps the work", async () => {
  const shop = await openLocalShop({ change: { "src/cart.ts": FIXED_CART } });
  const cancel = new AbortController();
  let restore;
  meanwhile(shop.models, () => {
    restore = shop.github.intercept(() => cancel.abort());
  });
  expect((await post(shop, { signal: cancel.signal })).failure).toBe("The run was cancelled.");
  restore();
  expect(await post(shop)).toMatchObject({ verdict: "APPROVE", usage: { calls: 0 } });
});

test("a clean pull request passes without an approving review, which the token may not give", async () => {
  const { github, models, pull } = await openShop({ change: { "src/cart.ts": FIXED_CART } });
  const run = await runAction(github, events.pull(pull), { models, inputs: { "fail-on": "error" } });
  expect([run.code, run.outputs.verdict, pull.reviews]).toEqual([0, "APPROVE", []]);
});

test("a deleted file takes a comment, and a pure rename is not reviewed as new code", async () => {
  const removals = ({ prompt }) => reviewed(...linesIn(prompt).map((line) => findingOn(line)));
  const shop = await openShop({
    base: { "gone.py": "check()\n", "old.ts": bugs(3) },
    change: { "gone.py": null, "old.ts": null, "new.ts": bugs(3) },
    roles: { reviewer: removals },
  });
  expect((await post(shop)).coverage).toContainEqual({
    path: "new.ts",
    state: "skipped",
    reason: "renamed without edits",
  });
  expect(shop.pull.threads).toMatchObject([{ path: "gone.py", side: "LEFT", line: 1 }]);
});

test("the last of 310 files and 21,000 lines is reviewed, and its summary is found behind 101 comments", async () => {
  const filler = Object.fromEntries(times(309, (index) => [`a/${index}.txt`, "x\n".repeat(68)]));
  const shop = await openShop({ change: { ...filler, "z.ts": bugs(1) }, roles: { reviewer: flagging(/<=/) } });
  times(101, (index) => shop.pull.comment("stranger", `Comment ${index}`));
  expect((await post(shop)).complete).toBe(true);
  await post(shop);
  expect(shop.pull.threads).toMatchObject([{ path: "z.ts" }]);
  expect(summariesOf(shop.pull)).toHaveLength(1);
});
