import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { UserError } from "../common/errors.ts";

export type Environment = Record<string, string | undefined>;

export interface GitOptions {
  input?: string | Buffer;
  /** Laid over the repository's environment. An undefined value removes the variable. */
  env?: Environment;
  /** A failing exit code that is an answer, as 1 is for `git grep`. */
  allowExit?: number;
}

export type Git = (args: string[], options?: GitOptions) => Promise<Buffer>;

export interface Place {
  cwd: string;
  env: Environment;
}

export class GitError extends UserError {
  override name = "GitError";
  readonly stderr: string;

  constructor(stderr: string) {
    super(`git failed: ${stderr}`);
    this.stderr = stderr;
  }
}

const SETTINGS = ["core.useReplaceRefs=false", "core.fsmonitor=false", "core.attributesFile=/dev/null"];

const VARIABLES: Environment = {
  LC_ALL: "C",
  GIT_ATTR_NOSYSTEM: "1",
  GIT_NO_REPLACE_OBJECTS: "1",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_TERMINAL_PROMPT: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_GLOB_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
  GIT_DIFF_OPTS: undefined,
};

export function spawnGit(args: string[], { cwd, env }: Place): ChildProcessWithoutNullStreams {
  const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
  const child = spawn("git", [...settings, ...args], { cwd, env: { ...env, ...VARIABLES } });
  // Git may exit before it has read its input. Its exit code tells that story better than EPIPE.
  child.stdin.on("error", () => {});
  return child;
}

export function gitIn({ cwd, env }: Place): Git {
  return async (args, options = {}) => {
    const child = spawnGit(args, { cwd, env: { ...env, ...options.env } });
    const exited = new Promise<number | null>((resolve, reject) => {
      child.on("close", resolve);
      child.on("error", ({ message }) => {
        reject(new UserError(`Could not run git in ${cwd} (${message}). Install git and put it on the PATH.`));
      });
    });
    child.stdin.end(options.input);
    const [code, chunks, stderr] = await Promise.all([exited, child.stdout.toArray(), text(child.stderr)]);
    if (code === 0 || code === options.allowExit) return Buffer.concat(chunks);
    throw new GitError(stderr.trim() || `it ended with ${code ?? child.signalCode}`);
  };
}

/** The answer of a command that prints one value. */
export async function ask(git: Git, args: string[], options?: GitOptions): Promise<string> {
  return (await git(args, options)).toString().replace(/\n$/, "");
}
