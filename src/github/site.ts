import type { Origin } from "../git/origin.ts";
import type { Environment } from "../git/run.ts";

/** A repository, and the addresses of its server. */
export interface Site {
  apiUrl: string;
  graphqlUrl: string;
  serverUrl: string;
  owner: string;
  repo: string;
}

/** The runner sets these for Enterprise Server as for github.com, and a person can set them for the CLI. */
export function siteOf(env: Environment, owner: string, repo: string): Site {
  const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
  const isCloud = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl);
  const usualApi = isCloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`;
  const apiUrl = (env.GITHUB_API_URL || usualApi).replace(/\/+$/, "");
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
  return { serverUrl, apiUrl, graphqlUrl, owner, repo };
}

/**
 * Null unless the origin is on the server that the user named. The token goes only there, where a namesake would be
 * the wrong repository.
 */
export function siteOfOrigin(env: Environment, { host, owner, repo }: Origin): Site | null {
  const site = siteOf(env, owner, repo);
  return new URL(site.serverUrl).hostname === host ? site : null;
}
