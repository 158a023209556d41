import { createServer, request } from "node:http";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { listen } from "../support/listen.js";
import { events, runAction } from "../support/product.js";
import { openShop } from "../support/reviewing.js";
import { summaryOf } from "./kit.js";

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
  return { url: await listen(server), seen };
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
