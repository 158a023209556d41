import { ask, type Git } from "./run.ts";

export interface Origin {
  /** In lower case. */
  host: string;
  /** Where its pages are, such as `https://git.example.com:8443`. */
  webUrl: string;
  owner: string;
  repo: string;
}

const REMOTE_URL =
  /^(?:(https?:\/\/)|\w+:\/\/)?(?:[^/]*@)?((?:(?:ssh|www)\.)?(\w[\w.-]*)(?::\d+)?)[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i;

/** What the origin remote names. Null when there is none, or it is no `owner/repo` on a server. */
export async function readOrigin(git: Git): Promise<Origin | null> {
  const url = await ask(git, ["config", "--get", "remote.origin.url"], { allowExit: 1 });
  const [, webScheme, server, host, owner, repo] = REMOTE_URL.exec(url) ?? [];
  if (!host || !owner || !repo) return null;
  // A port for ssh says nothing of the web server's.
  const webUrl = webScheme ? webScheme + server : `https://${host}`;
  return { host: host.toLowerCase(), webUrl: webUrl.toLowerCase(), owner, repo };
}
