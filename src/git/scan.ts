/**
 * Streams many small files out of `git grep`, which needs no listing and buffers its output. `git cat-file` makes two
 * writes for each file, and costs double. Grep gives lines, so an empty file is not seen, and all end in a newline.
 *
 * A `folder` may go on in wildcards, which spares git reading the files that `pattern` would turn away.
 */
import { existsSync } from "node:fs";
import { text } from "node:stream/consumers";
import { GitError, type Place, spawnGit } from "./run.ts";
import type { Take } from "./tree.ts";

const [NUL, NEWLINE] = [0x00, 0x0a];

/** Git would otherwise map the whole pack, and cache 96 MB of it. */
const LIMITS = ["core.packedGitWindowSize=8m", "core.packedGitLimit=32m", "core.deltaBaseCacheLimit=16m"];

/** Prints every line as `name<NUL>line`, whatever the user's settings. With more threads, each file is a write. */
const GREP = [
  ...LIMITS.flatMap((limit) => ["-c", limit]),
  ...["--no-literal-pathspecs", "grep", "--threads=1", "--text", "--null", "--no-recurse-submodules"],
  ...["--no-color", "--no-line-number", "--no-column", "--basic-regexp", "-e", ""],
];

/** Grep mentions what it could not read, and goes on as if all were well. */
const UNREAD = /^(?:error: '|error: failed to stat|warning: could not open directory).*/m;

export function scanCommit(place: Place, commit: string, folder: string, pattern: RegExp, take: Take): Promise<void> {
  return grep(place, [commit, "--", folder], 'Run "git fetch" and try again.', (name, bytes) => {
    const path = name.slice(commit.length + 1);
    if (pattern.test(path)) take(path, bytes);
  });
}

/** The files on disk below `cwd`. No symlink is followed, and a missing folder is empty. */
export async function scanDisk({ cwd, env }: Place, folder: string, pattern: RegExp, take: Take): Promise<void> {
  if (!existsSync(cwd)) return;
  // This hides any repository. With one, git may start from the top of its work tree, and pass over all of .git.
  const place = { cwd, env: { ...env, GIT_DIR: cwd } };
  await grep(place, ["--no-index", "--", folder], `Check the permissions in ${cwd}.`, (path, bytes) => {
    if (pattern.test(path)) take(path, bytes);
  });
}

async function grep(place: Place, source: string[], remedy: string, take: Take): Promise<void> {
  const child = spawnGit([...GREP, ...source], place);
  const ended = Promise.all([
    new Promise((resolve) => child.on("close", resolve).on("error", resolve)),
    text(child.stderr),
  ]);
  try {
    await joinLines(child.stdout, take);
    const [code, stderr] = await ended;
    const unread = UNREAD.exec(stderr)?.[0];
    if (unread) throw new GitError(`${unread}. ${remedy}`);
    // 1 says that there were no lines.
    if (code !== 0 && code !== 1) throw new GitError(stderr.trim() || "grep stopped early");
  } finally {
    child.kill();
  }
}

/** Puts files together from their lines. */
async function joinLines(chunks: AsyncIterable<Buffer>, take: Take): Promise<void> {
  let name = "";
  let lines: Buffer[] = [];
  const finishFile = (): void => {
    if (lines[0]) take(name, lines.length === 1 ? lines[0] : Buffer.concat(lines));
    lines = [];
  };

  let held: Buffer[] = [];
  for await (const chunk of chunks) {
    held.push(chunk);
    if (!chunk.includes(NEWLINE)) continue;
    const bytes = Buffer.concat(held);
    let start = 0;
    for (;;) {
      const line = bytes.indexOf(NUL, start) + 1;
      const end = line && bytes.indexOf(NEWLINE, line) + 1;
      if (end === 0) break;
      const next = bytes.toString("utf8", start, line - 1);
      if (next !== name) finishFile();
      name = next;
      lines.push(bytes.subarray(line, end));
      start = end;
    }
    held = [bytes.subarray(start)];
  }
  finishFile();
}
