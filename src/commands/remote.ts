import { connectGitHub, type GitHub } from "../github/client.ts";
import type { Site } from "../github/site.ts";
import type { Host } from "./host.ts";

export interface Remote {
  github: GitHub;
  /** The same repository, over a connection that outlives a cancel so that finished work can be saved. */
  lasting: GitHub;
}

export function connectRemote({ options, fetch, signal }: Host, site: Site): Remote {
  const connection = { ...site, token: options["github-token"] ?? "", fetch };
  return { github: connectGitHub({ ...connection, signal }), lasting: connectGitHub(connection) };
}
