import type { Environment } from "../git/run.ts";
import type { Site } from "./host.ts";

/** The runner sets these for Enterprise Server as for github.com, and a person can set them for the CLI. */
export function siteOf(env: Environment, owner: string, repo: string): Site {
  const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
  const isCloud = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl);
  const usualApi = isCloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`;
  const apiUrl = (env.GITHUB_API_URL || usualApi).replace(/\/+$/, "");
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
  return { serverUrl, apiUrl, graphqlUrl, owner, repo };
}

/** Node's own fetch ignores the proxy variables. */
export async function fetchFor(env: Environment): Promise<typeof fetch> {
  const httpProxy = env.http_proxy || env.HTTP_PROXY;
  const httpsProxy = env.https_proxy || env.HTTPS_PROXY;
  if (!httpProxy && !httpsProxy) return fetch;
  const undici = await import("undici");
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy: env.no_proxy || env.NO_PROXY });
  const send = undici.fetch as unknown as typeof fetch;
  return (url, init) => send(url, { ...init, dispatcher } as unknown as RequestInit);
}

/** A runner cancels with SIGINT, and follows with SIGTERM 7.5 s later: time enough to save. A second Ctrl-C ends it. */
export function cancelSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  return controller.signal;
}
