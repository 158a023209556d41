import { UserError } from "../common/errors.ts";
import { ask, type Environment, type Git, GitError } from "./run.ts";

export interface FetchOptions {
  url: string;
  token?: string;
  commits: string[];
  /** 1 by default. A repository that has its whole history keeps it, whatever this says. */
  depth?: number;
}

type Setting = [key: string, value: string];

const STALL_SECONDS = 120;

export async function fetchCommits(git: Git, env: Environment, options: FetchOptions): Promise<void> {
  const { url, token, commits, depth = 1 } = options;
  if (commits.length === 0) return;
  const settings: Setting[] = [
    ["gc.auto", "0"],
    ["maintenance.auto", "false"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String(STALL_SECONDS)],
    ...(token && /^https?:/i.test(url) ? credentials(url, token) : []),
  ];
  const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
  if (!(await hasWholeHistory(git))) flags.push(`--depth=${depth}`);
  // Git reads the other proxy variables in either case, but not this one.
  const http_proxy = env.http_proxy || env.HTTP_PROXY;
  try {
    await git(["fetch", ...flags, "--", url, ...new Set(commits)], {
      env: { ...asVariables(settings, env), http_proxy, GIT_ASKPASS: "", GCM_INTERACTIVE: "never" },
    });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new UserError(
      `Could not fetch ${commits.join(", ")}. Check that the commits still exist and that the token may read the ` +
        `repository ("contents: read").\n${error.stderr}`,
      { cause: error },
    );
  }
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await ask(git, ["rev-parse", "--is-shallow-repository"])) === "true";
}

async function hasWholeHistory(git: Git): Promise<boolean> {
  return (await ask(git, ["for-each-ref", "--count=1"])) !== "" && !(await isShallow(git));
}

function credentials(url: string, token: string): Setting[] {
  const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
  return [
    ["credential.helper", ""],
    // Git would go on sending the header to wherever it was redirected.
    [`http.${url}.followRedirects`, "false"],
    // The empty value drops a header that a checkout left behind: GitHub refuses two.
    [`http.${url}.extraHeader`, ""],
    [`http.${url}.extraHeader`, `Authorization: Basic ${basic}`],
  ];
}

/** Settings in the environment show up neither in the process list nor on disk. */
function asVariables(settings: Setting[], env: Environment): Environment {
  let count = Number(env.GIT_CONFIG_COUNT) || 0;
  const variables: Environment = {};
  for (const [key, value] of settings) {
    variables[`GIT_CONFIG_KEY_${count}`] = key;
    variables[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...variables, GIT_CONFIG_COUNT: String(count) };
}
