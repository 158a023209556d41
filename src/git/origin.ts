import { ask, type Git } from "./run.ts";

export interface Origin {
  /** In lower case. */
  host: string;
  owner: string;
  repo: string;
}

const REMOTE_URL =
  /^(?:\w+:\/\/)?(?:[^@/]+@)?(?:(?:ssh|www)\.)?(\w[\w.-]*)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;

/** What the origin remote names. Null when there is none, or it is no `owner/repo` on a server. */
export async function readOrigin(git: Git): Promise<Origin | null> {
  const url = await ask(git, ["config", "--get", "remote.origin.url"], { allowExit: 1 });
  const [, host, owner, repo] = REMOTE_URL.exec(url) ?? [];
  return host && owner && repo ? { host: host.toLowerCase(), owner, repo } : null;
}
