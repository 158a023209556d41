import type { Environment } from "../git/run.ts";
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
