/**
 * GitHub on a loopback port: REST, GraphQL and git's smart HTTP over a real bare repository. It refuses what GitHub
 * refuses, and closes when the test finishes. It answers from this process, so start the product asynchronously.
 *
 *   const github = await startFakeGitHub(repo);   // acme/shop, with every branch of `repo`; main is the default
 *   const pull = github.openPull({ head: "feature" });
 *
 * Connecting
 *   github.env, github.token          GITHUB_API_URL, GITHUB_GRAPHQL_URL, GITHUB_SERVER_URL, GITHUB_REPOSITORY
 *   github.connection                 the argument for connectGitHub
 *   github.viewer                     whose token it is: "github-actions[bot]"
 *
 * The repository (`github` itself, and what `github.addRepository("acme/kb", repo)` returns)
 *   push(branch)                      force-pushes from `repo`; moves pull requests, moves or outdates their threads
 *   openPull({ head, base, title, body, author, draft, fork })   pushes `head` first; the author is "author"
 *   pulls                             all of them, the product's too
 *   files(ref), sha(ref), branches()  { path: text }, empty for a missing branch; a sha or null; names
 *   commit(branch, { path: text | null })   a person's commit on the server; a new branch is an orphan
 *   git(...args), dir                 the bare repository; `repo.git("pull", github.dir, "main")` follows a merge
 *   collaborators                     { maintainer: "admin", author: "write" }; everyone else can read
 *   permissions                       the token's: { contents, "pull-requests" }, each "write", "read" or "none";
 *                                     an added repository starts read-only
 *   mayOpenPulls, protectedBranches, teams   true, [], ["platform"]
 *   payload()                         an event's `repository`
 *
 * A pull request
 *   number, title, body, author, draft, state ("open", "closed", "merged"), head and base ({ ref, sha }), labels,
 *   requestedReviewers ("@user", "@org/team"), payload() (an event's `pull_request`), issuePayload()
 *   comments                          { id, user, body, reactions, payload() }
 *   threads                           { id, path, side, startLine, line, isOutdated, resolvedBy, commit, comments }
 *   reviews                           { id, user, state, body, commit, comments }
 *   comment(user, body), reply(thread, user, body)               return the comment
 *   reviewComment(user, { path, line, startLine, side, body, pending })   returns the thread
 *   react(comment or thread, user, "+1"), resolve(thread, user), unresolve(thread), approve(user),
 *   label(user, name), unlabel(user, name), close(), reopen(), merge(user)
 *
 * Watching and breaking
 *   github.requests                   API requests: { route, method, path, query, body, headers, writes, status }.
 *                                     Routes read "POST /pulls/:number/reviews", "query Discussion", "mutation Thread"
 *   github.gitRequests                fetches, with the route "git"
 *   github.intercept(async (request) => …)   sees both kinds, and returns a function that removes it. Return nothing
 *                                     to let the request through (await first to pause it), { status, body, headers }
 *                                     to answer instead, or "drop" to cut the connection. `await request.proceed()`
 *                                     lets it take effect first.
 *   github.failOnce(route, answer, { after })   the same for the next request on one route; the answer is a 502
 *                                     by default, and `after: true` lets the request take effect
 */

import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { answer, describeRequest } from "./fake-github/dispatch.js";
import { Repository } from "./fake-github/repository.js";
import { listen } from "./listen.js";
import { tempDir } from "./repo.js";

export async function startFakeGitHub(repo, { name = "acme/shop" } = {}) {
  const interceptors = new Set();
  const server = createServer((incoming, outgoing) => serve(incoming, outgoing).catch(() => outgoing.destroy()));
  const site = createSite(await listen(server));
  const github = new Repository(site, name, repo);
  const crashes = [];

  async function serve(incoming, outgoing) {
    const request = describeRequest(incoming, await buffer(incoming));
    (request.route === "git" ? github.gitRequests : github.requests).push(request);
    const response = await respond(request).catch((error) => {
      crashes.push(error);
      return { status: 400, body: { message: `The fake crashed: ${error.stack}` } };
    });
    if (response === "drop") return outgoing.destroy();
    const { status = 200, headers, body = "" } = response;
    const isJson = typeof body !== "string" && !Buffer.isBuffer(body);
    request.status = status;
    outgoing.writeHead(status, { ...(isJson && { "content-type": "application/json; charset=utf-8" }), ...headers });
    outgoing.end(isJson ? JSON.stringify(body) : body);
  }

  async function respond(request) {
    let effect;
    const proceed = () => {
      effect ??= answer(site, github.viewer, request);
      return effect;
    };
    Object.defineProperty(request, "proceed", { value: proceed });
    for (const interceptor of [...interceptors]) {
      const response = await interceptor(request);
      if (response) return response;
    }
    return proceed();
  }

  function intercept(interceptor) {
    interceptors.add(interceptor);
    return () => interceptors.delete(interceptor);
  }

  function failOnce(route, response = { status: 502, body: "Bad Gateway" }, { after = false } = {}) {
    const remove = intercept(async (request) => {
      if (request.route !== route || !remove()) return;
      if (after) await request.proceed();
      return response;
    });
  }

  function addRepository(fullName, source) {
    const permissions = { contents: "read", "pull-requests": "read" };
    return Object.assign(new Repository(site, fullName, source), { permissions });
  }

  onTestFinished(() => {
    if (crashes.length > 0) throw crashes[0];
  });

  const { token, url: serverUrl, apiUrl } = site;
  const graphqlUrl = `${serverUrl}/api/graphql`;
  return Object.assign(github, {
    token,
    viewer: "github-actions[bot]",
    connection: { token, apiUrl, graphqlUrl, serverUrl, owner: github.owner, repo: github.name },
    env: {
      GITHUB_API_URL: apiUrl,
      GITHUB_GRAPHQL_URL: graphqlUrl,
      GITHUB_SERVER_URL: serverUrl,
      GITHUB_REPOSITORY: name,
    },
    requests: [],
    gitRequests: [],
    intercept,
    failOnce,
    addRepository,
  });
}

/** What the repositories on one server share. */
function createSite(url) {
  let lastId = 2 ** 32;
  let lastSecond = 0;
  return {
    url,
    apiUrl: `${url}/api/v3`,
    token: ["ghs", "15368", `${"fake".repeat(10)}.${"token".repeat(8)}`].join("_"),
    root: tempDir(),
    repositories: new Map(),
    /** GitHub's ids no longer fit in 32 bits. */
    nextId: () => ++lastId,
    /** Whole seconds, as on GitHub, but never the same one twice. */
    now() {
      lastSecond = Math.max(lastSecond + 1, Math.floor(Date.now() / 1000));
      return new Date(lastSecond * 1000).toISOString().replace(".000", "");
    },
  };
}
