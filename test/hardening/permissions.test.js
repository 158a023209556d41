import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { siteOf } from "../../src/github/site.ts";
import { events, runAction } from "../support/product.js";
import { FIXED_CART, openShop } from "../support/reviewing.js";
import { post, summaryOf } from "./kit.js";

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
  await runAction(github, events.comment(pull, "stranger", "/precedent review"), { models });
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
  const shop = await openShop();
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
  const shop = await openShop();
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

test.each([
  [{}, "https://api.github.com", "https://api.github.com/graphql"],
  [
    { GITHUB_SERVER_URL: "https://git.acme.test/" },
    "https://git.acme.test/api/v3",
    "https://git.acme.test/api/graphql",
  ],
  [{ GITHUB_SERVER_URL: "https://acme.ghe.com" }, "https://api.acme.ghe.com", "https://api.acme.ghe.com/graphql"],
  [
    { GITHUB_API_URL: "https://a.test/v3", GITHUB_GRAPHQL_URL: "https://b.test/q" },
    "https://a.test/v3",
    "https://b.test/q",
  ],
])("%j has its API at %s", (env, apiUrl, graphqlUrl) => {
  expect(siteOf(env, "acme", "shop")).toMatchObject({ apiUrl, graphqlUrl });
});

/** Forwards only to the given fakes, and notes the port of each connection that comes out of it. */
async function startProxy(...urls) {
  const allowed = urls.map((url) => new URL(url).host);
  const seen = [];
  const server = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    if (!allowed.includes(new URL(url).host)) return outgoing.destroy();
    seen.push(url);
    incoming.pipe(
      request(url, { method, headers }, (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers))),
    );
  });
  server.on("connect", ({ url }, client) => {
    if (!allowed.includes(url)) return client.destroy();
    seen.push(`http://${url}/`);
    const upstream = connect(Number(url.split(":")[1]), "127.0.0.1", () => {
      client.write("HTTP/1.1 200 Connection Established\r\n\r\n");
      client.pipe(upstream).pipe(client);
    });
    client.on("error", () => upstream.destroy());
    upstream.on("error", () => client.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}

test.each(["http_proxy", "HTTP_PROXY"])(
  "%s carries the API, git and the model, on Enterprise Server's paths",
  async (name) => {
    const { github, models, pull } = await openShop();
    const server = github.env.GITHUB_SERVER_URL;
    const proxy = await startProxy(server, models.url);
    const run = await runAction(github, events.pull(pull), { models, env: { [name]: proxy.url } });
    expect([run.code, pull.threads.length]).toEqual([0, 1]);
    expect(summaryOf(pull)).toContain(`${server}/acme/shop/blob/`);
    const routes = proxy.seen.map((url) =>
      url.startsWith(`${models.url}/`) ? "model" : url.includes(".git/") ? "git" : "api",
    );
    expect(new Set(routes)).toEqual(new Set(["api", "git", "model"]));
  },
);
