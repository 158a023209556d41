import { expect, test } from "vitest";
import { UserError } from "../../src/common/errors.ts";
import { canWrite } from "../../src/github/access.ts";
import { forRepository } from "../../src/github/client.ts";
import { createComment, updateComment } from "../../src/github/comments.ts";
import { createCommit, readFile } from "../../src/github/commits.ts";
import { readDiscussion } from "../../src/github/discussion.ts";
import { getPull } from "../../src/github/pulls.ts";
import { connect, routes, startWithPull } from "../support/fake-github/connect.js";
import { createRepo } from "../support/repo.js";
import { times } from "../support/times.js";

const SECONDARY = { status: 403, body: { message: "You have exceeded a secondary rate limit." } };

test("pins the API version, and uses Enterprise Server URLs as given", async () => {
  const { github } = await startWithPull();
  const { apiUrl, serverUrl } = github.connection;
  const { client } = connect(github, { apiUrl: `${apiUrl}/`, serverUrl: `${serverUrl}/` });
  await getPull(client, 1);
  await readDiscussion(client, 1);
  expect(github.requests.map(({ path, headers }) => [path, headers["x-github-api-version"]])).toEqual([
    ["/api/v3/repos/acme/shop/pulls/1", "2022-11-28"],
    ["/api/graphql", "2022-11-28"],
  ]);
  expect(client.cloneUrl).toBe(`${serverUrl}/acme/shop.git`);
});

test("reaches a second repository", async () => {
  const { github, client } = await startWithPull();
  github.addRepository("acme/kb", createRepo({ "kb/a.yml": "id: a\n" }));
  expect(String(await readFile(forRepository(client, "acme", "kb"), "main", "kb/a.yml"))).toBe("id: a\n");
});

test.each([
  ["retry-after", { ...SECONDARY, headers: { "retry-after": "7" } }, 7000],
  ["a 429", { status: 429, headers: { "retry-after": "2" } }, 2000],
  ["no header", SECONDARY, 60_000],
  ["a 422", { status: 422, body: { message: "Validation Failed", errors: ["was submitted too quickly"] } }, 60_000],
])("waits out a rate limit with %s, then writes once", async (_, refusal, pause) => {
  const { github, pull, client, waits } = await startWithPull();
  github.failOnce("POST /issues/:number/comments", refusal);
  await createComment(client, 1, "Hello");
  expect(waits).toEqual([pause]);
  expect(pull.comments).toHaveLength(1);
});

test("waits out a GraphQL rate limit that arrives in a 200", async () => {
  const { github, client, waits } = await startWithPull();
  github.failOnce("query Discussion", {
    headers: { "retry-after": "3" },
    body: { errors: [{ type: "RATE_LIMITED" }] },
  });
  expect((await readDiscussion(client, 1)).comments).toEqual([]);
  expect(waits).toEqual([3000]);
});

test("gives up at once on a limit that resets too late, and says when to come back", async () => {
  const { github, client, waits } = await startWithPull();
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + 1770) };
  github.intercept(() => ({ status: 403, headers, body: { message: "API rate limit exceeded" } }));
  await expect(getPull(client, 1)).rejects.toThrow("Run again in 30 min.");
  expect(waits).toEqual([]);
});

test("stops waiting for a limit that does not lift", async () => {
  const { github, client, waits } = await startWithPull();
  github.intercept(() => SECONDARY);
  await expect(getPull(client, 1)).rejects.toMatchObject({ status: 403, missingPermission: null });
  expect(waits).toEqual([60_000, 120_000]);
});

test.each([
  ["a 502", { status: 502, body: "<html>Bad Gateway</html>" }],
  ["a cut connection", "drop"],
  ["a body that breaks off", { headers: { "content-length": "999", connection: "close" }, body: { number: 1 } }],
])("repeats a read after %s", async (_, fault) => {
  const { github, client } = await startWithPull();
  github.failOnce("GET /pulls/:number", fault);
  expect((await getPull(client, 1)).head.ref).toBe("feature");
});

test("times out, and names the request", async () => {
  const { github } = await startWithPull();
  github.intercept(() => new Promise(() => {}));
  const failure = await getPull(connect(github, { timeoutMs: 20 }).client, 1).catch((error) => error);
  expect(failure).toBeInstanceOf(UserError);
  expect(failure.message).toMatch(/did not answer GET .*pulls\/1: .*timeout/);
});

test("a cancel ends the request without a retry", async () => {
  const { github } = await startWithPull();
  const cancel = new AbortController();
  github.intercept(() => new Promise(() => cancel.abort(new Error("Cancelled"))));
  await expect(getPull(connect(github, { signal: cancel.signal }).client, 1)).rejects.toThrow(/^Cancelled$/);
  expect(github.requests).toHaveLength(1);
});

test("paces only a long burst of writes", async () => {
  const { pull, client, waits } = await startWithPull();
  const id = String(pull.comment("github-actions[bot]", "First").id);
  const edit = (count) => Promise.all(times(count, () => updateComment(client, id, "Again")));
  await edit(20);
  expect(waits).toEqual([]);
  await edit(70);
  expect(Math.max(...waits)).toBeGreaterThan(30_000);
});

test.each([
  ["pull-requests: write", { "pull-requests": "read" }, (client) => createComment(client, 1, "Hello")],
  ["pull-requests: read", {}, (client) => readDiscussion(client, 1)],
  ["contents: read", {}, (client) => readFile(client, "main", "app.js")],
  ["contents: write", { contents: "read" }, (client) => createCommit(client, { parent: null, files: new Map() })],
])("names the missing line `%s`", async (line, permissions, act) => {
  const { github, client } = await startWithPull();
  github.permissions = permissions;
  const failure = await act(client).catch((error) => error);
  expect(failure).toMatchObject({ name: "GitHubError", status: 403, missingPermission: line });
  expect(failure.message).toContain(`Add \`${line}\``);
});

test("explains a wrong token", async () => {
  const { github } = await startWithPull();
  await expect(getPull(connect(github, { token: "wrong" }).client, 1)).rejects.toThrow(/Bad credentials.*expired/);
});

test("only people with write access can write, and each is asked about once", async () => {
  const { github, client } = await startWithPull();
  Object.assign(github.collaborators, { keeper: "maintain", sorter: "triage", "helper[bot]": "write" });
  const logins = ["maintainer", "Maintainer", "keeper", "sorter", "stranger", "helper[bot]", "Copilot"];
  const answers = await Promise.all(logins.map((login) => canWrite(client, login)));
  expect(answers).toEqual([true, true, true, false, false, false, false]);
  expect(routes(github)).toHaveLength(5);
});

test("an outage is neither a no nor remembered", async () => {
  const { github, client } = await startWithPull();
  const recover = github.intercept(() => ({ status: 503 }));
  await expect(canWrite(client, "maintainer")).rejects.toMatchObject({ status: 503 });
  recover();
  expect(await canWrite(client, "maintainer")).toBe(true);
});
