import type { Environment } from "../git/run.ts";
import { connectGitHub, type GitHub } from "../github/client.ts";
import type { Options } from "./options.ts";

/** Takes plain, untrusted text: each entry point makes it safe for its own output. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** Replaces the message before it, where the output allows. */
  progress(message: string): void;
}

/** All that a command gets from the process it runs in. */
export interface Host {
  options: Options;
  /** For git and other child processes. */
  env: Environment;
  /** Fires when the run is cancelled. */
  signal: AbortSignal;
  log: Log;
  fetch: typeof fetch;
  /** Where scratch folders go. */
  tempDir: string;
}

export interface Site {
  apiUrl: string;
  graphqlUrl: string;
  serverUrl: string;
  owner: string;
  repo: string;
}

export interface Remote {
  github: GitHub;
  /** The same repository, over a connection that outlives a cancel so that finished work can be saved. */
  lasting: GitHub;
}

export function connectRemote({ options, fetch, signal }: Host, site: Site): Remote {
  const connection = { ...site, token: options["github-token"] ?? "", fetch };
  return { github: connectGitHub({ ...connection, signal }), lasting: connectGitHub(connection) };
}
