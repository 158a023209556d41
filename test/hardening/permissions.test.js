import { expect, test } from "vitest";
import { handle, openLocalShop, post } from "../support/pipeline.js";
import { events, runAction } from "../support/product.js";
import { FIXED_CART, openShop } from "../support/reviewing.js";
import { summaryOf } from "./kit.js";

const READ_ONLY = { contents: "read", "pull-requests": "read" };
const NAN = { "src/rate.ts": "export const isUnset = (rate: number) => rate === NaN;\n" };

test.each([
  ["a fork", { fork: true, author: "stranger" }],
  ["Dependabot", { author: "dependabot[bot]" }],
])("%s gets annotations and a step summary from a read-only run with no key, which passes", async (_, details) => {
  const { github, pull } = await openShop({ change: NAN, pull: details });
  github.permissions = READ_ONLY;
  const run = await runAction(github, events.pull(pull, "opened"));
  expect(run.code).toBe(0);
  expect(run.log).toMatch(/^::error .*file=src\/rate\.ts,line=1/m);
  expect(run.summary).toMatch(/src\/rate\.ts:1.*only the scanner ran.*read-only token/s);
  expect(run.log.match(/pull-requests: write/g)).toHaveLength(1);
  expect([...pull.comments, ...pull.threads]).toEqual([]);
});

test("a writer's comment has a fork reviewed in full, and its author's does not", async () => {
  const { github, models, pull } = await openShop({ pull: { fork: true, author: "stranger" } });
  await handle({ github, models }, events.comment(pull, "stranger", "/precedent review"));
  expect([...models.requests, ...github.gitRequests]).toEqual([]);
  await runAction(github, events.comment(pull, "maintainer", "/precedent review"), { models });
  expect(pull.threads).toHaveLength(1);
});

test.each(["contents", "pull-requests"])(
  "with no access to %s, the line to add is named before any model is paid",
  async (scope) => {
    const shop = await openShop();
    shop.github.permissions[scope] = "none";
    await expect(post(shop)).rejects.toThrow(`Add \`${scope}: read\` under \`permissions:\``);
    expect(shop.models.requests).toEqual([]);
  },
);

test("without pull-requests: write, the line is named, and the findings wait for it", async () => {
  const shop = await openLocalShop();
  shop.github.permissions["pull-requests"] = "read";
  expect(await post(shop)).toMatchObject({
    failure: null,
    notices: [expect.stringContaining("`pull-requests: write`")],
  });
  shop.github.permissions["pull-requests"] = "write";
  expect((await post(shop)).usage.calls).toBe(0);
  expect(shop.pull.threads).toHaveLength(1);
});

test("without contents: write, the line is named, nothing is posted twice and a fix still counts", async () => {
  const shop = await openLocalShop();
  shop.github.permissions.contents = "read";
  await post(shop);
  await post(shop);
  expect(shop.pull.threads).toHaveLength(1);
  shop.push({ "src/cart.ts": FIXED_CART });
  expect(await post(shop)).toMatchObject({ verdict: "APPROVE", failure: null });
  expect(summaryOf(shop.pull)).toMatch(
    /Threads were not updated.*contents: write.*\n.*State could not be saved.*contents: write/,
  );
});
