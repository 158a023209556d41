import { setTimeout as sleep } from "node:timers/promises";
import { Octokit } from "@octokit/rest";
import { messageOf } from "../common/errors.ts";
import { type Answer, explain, GitHubError, graphqlStatus, type Permission } from "./errors.ts";
import { outlastOutage, outlastRateLimits, type Wait, writePacer } from "./retry.ts";
import type { Site } from "./site.ts";

export interface Connection extends Site {
  /** Empty for anonymous reads of a public repository. */
  token: string;
  fetch?: typeof fetch;
  /** Ends requests and pauses. Whatever must be saved after a cancel needs a connection without it. */
  signal?: AbortSignal;
  wait?: Wait;
  timeoutMs?: number;
}

/** A connection to one repository. Its requests retry what is safe to retry, and fail with a GitHubError. */
export interface GitHub {
  owner: string;
  repo: string;
  serverUrl: string;
  graphqlUrl: string;
  webUrl: string;
  cloneUrl: string;
  api: Octokit;
  wait: Wait;
}

/** Octokit's `request` option for a POST that can safely be sent twice. Other methods are taken to be. */
export const REPEATABLE = { repeatable: true };

const API_VERSION = "2022-11-28";
const TIMEOUT_MS = 30_000;

export function connectGitHub(connection: Connection): GitHub {
  const { signal } = connection;
  const wait = connection.wait ?? ((ms: number): Promise<void> => sleep(ms, undefined, { signal }));
  const pace = writePacer(wait);
  const ignore = (): void => {};
  const api = new Octokit({
    auth: connection.token || undefined,
    baseUrl: trimSlashes(connection.apiUrl),
    userAgent: "precedent-review",
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    request: { fetch: fetchWhole(connection) },
  });

  api.hook.wrap("request", (request, options) => {
    options.headers["x-github-api-version"] = API_VERSION;
    const path = new URL(api.request.endpoint.parse(options).url).pathname.replaceAll("%2F", "/");
    const action = `${options.method} ${path}`;
    const query = typeof options.query === "string" ? options.query : null;
    const writes = query === null ? options.method !== "GET" : query.startsWith("mutation");
    const needs: Permission | null = options.request?.needs ?? permissionFor(options.url, writes);

    const send = async (): Promise<Awaited<ReturnType<typeof request>>> => {
      if (writes && !options.url.includes("/git/")) await pace();
      const answer = await Promise.resolve(request(options)).catch((error: { response?: Answer }) => {
        signal?.throwIfAborted();
        throw error.response ? explain(action, needs, error.response) : unreachable(action, error);
      });
      const status = query === null ? 200 : graphqlStatus(answer.data);
      if (status !== 200) throw explain(action, needs, { ...answer, status });
      return answer;
    };
    const sendPolitely = (): ReturnType<typeof send> => outlastRateLimits(wait, send);
    const repeatable: boolean = options.request?.repeatable ?? options.method !== "POST";
    return repeatable ? outlastOutage(wait, sendPolitely) : sendPolitely();
  });

  const shared = { api, wait, serverUrl: trimSlashes(connection.serverUrl), graphqlUrl: connection.graphqlUrl };
  return forRepository(shared, connection.owner, connection.repo);
}

/** The same connection and token, for another repository on that server. */
export function forRepository(
  github: Pick<GitHub, "api" | "wait" | "serverUrl" | "graphqlUrl">,
  owner: string,
  repo: string,
): GitHub {
  const webUrl = `${github.serverUrl}/${owner}/${repo}`;
  return { ...github, owner, repo, webUrl, cloneUrl: `${webUrl}.git` };
}

/** The parameters that name the repository in a request. */
export function repository({ owner, repo }: GitHub): { owner: string; repo: string } {
  return { owner, repo };
}

/** Runs a query, or a mutation that is safe to repeat. */
export async function graphql<T>(
  github: GitHub,
  needs: Permission,
  query: string,
  variables: Record<string, unknown>,
): Promise<T> {
  const request = { ...REPEATABLE, needs };
  const answer = await github.api.request({ method: "POST", url: github.graphqlUrl, query, variables, request });
  return answer.data.data;
}

/** Reads the body here, under the time limit: Octokit would take a body that broke off for an empty one. */
function fetchWhole({ fetch: send = fetch, signal, timeoutMs = TIMEOUT_MS }: Connection): typeof fetch {
  return async (url, init) => {
    const timeout = AbortSignal.timeout(timeoutMs);
    const response = await send(url, { ...init, signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
    const body = await response.arrayBuffer();
    const whole = new Response(body.byteLength > 0 ? body : null, {
      status: response.status,
      headers: [...response.headers],
    });
    return Object.defineProperty(whole, "url", { value: response.url });
  };
}

function permissionFor(route: string, writes: boolean): Permission | null {
  const [, resource] = /\/repos\/[^/]+\/[^/]+\/(\w+)|\/repositories\/\d+\/(\w+)/.exec(route)?.filter(Boolean) ?? [];
  const level = writes ? "write" : "read";
  if (resource === "pulls" || resource === "issues") return `pull-requests: ${level}`;
  return resource === "git" || resource === "contents" || resource === "compare" ? `contents: ${level}` : null;
}

function unreachable(action: string, error: unknown): GitHubError {
  const reason = messageOf(error);
  const message = `GitHub did not answer ${action}: ${reason}. Check the network and the API's URL, then run again.`;
  return new GitHubError(message, { status: null, reason });
}

function trimSlashes(url: string): string {
  return url.replace(/\/+$/, "");
}
