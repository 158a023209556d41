import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import type { Place } from "./run.ts";

export interface FetchFailure {
  reason: string;
  /** The remote answered, and has no such branch. */
  isMissing: boolean;
}

const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: "0",
  GIT_ASKPASS: "",
  GCM_INTERACTIVE: "never",
  SSH_ASKPASS_REQUIRE: "never",
};

/** The empty refmap keeps git from moving the remote-tracking branch too. With no depth, nothing becomes shallow. */
const FLAGS = ["--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head", "--refmap="];

/** Copies a remote's branch to the ref `into`, with the user's own credentials. Returns null, or what went wrong. */
export async function fetchBranch(
  { cwd, env }: Place,
  remote: string,
  branch: string,
  into: string,
  limit: AbortSignal,
): Promise<FetchFailure | null> {
  // Without a terminal ssh cannot ask for a passphrase, and a process group lets git's helpers be stopped with it.
  const detached = process.platform !== "win32";
  const args = ["fetch", ...FLAGS, "--no-auto-gc", "--", remote, `+refs/heads/${branch}:${into}`];
  const git = spawn("git", args, {
    cwd,
    env: { ...env, ...NO_PROMPTS, LC_ALL: "C" },
    stdio: ["ignore", "ignore", "pipe"],
    detached,
  });
  try {
    const [[code], stderr] = await Promise.all([once(git, "close", { signal: limit }), text(git.stderr)]);
    if (code === 0) return null;
    const reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim() || `git ended with ${code}`);
    return { reason, isMissing: reason.startsWith("couldn't find remote ref") };
  } catch (error) {
    if (!limit.aborted) throw error;
    if (git.pid && git.exitCode === null) process.kill(detached ? -git.pid : git.pid);
    return { reason: "it took too long", isMissing: false };
  }
}
