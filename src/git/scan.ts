import { text } from "node:stream/consumers";
import { GitError, gitIn, type Place, spawnGit } from "./run.ts";
import type { Take } from "./tree.ts";

/** Git would otherwise map the whole pack, and cache 96 MB of it. */
const LIMITS = ["core.packedGitWindowSize=8m", "core.packedGitLimit=32m", "core.deltaBaseCacheLimit=16m"];

/** Streams a folder's files from one git process. Reading them one by one would hold a listing of the whole commit. */
export async function scanCommit(
  place: Place,
  commit: string,
  folder: string,
  pattern: RegExp,
  take: Take,
): Promise<void> {
  await stream(place, await list(place, commit, folder, pattern), take);
}

/** A line with the id and path of each regular file that matches. */
async function list(place: Place, commit: string, folder: string, pattern: RegExp): Promise<Buffer> {
  const listing = await gitIn(place)(["ls-tree", "-r", "-z", "--full-tree", commit, "--", folder]);
  const lines = Buffer.allocUnsafe(listing.length);
  let length = 0;
  for (const [, id, path = ""] of listing.toString().matchAll(/100\d{3} blob (\w+)\t([^\0\n]+)\0/g)) {
    if (pattern.test(path)) length += lines.write(`${id} ${path}\n`, length);
  }
  return lines.subarray(0, length);
}

async function stream(place: Place, files: Buffer, take: Take): Promise<void> {
  if (files.length === 0) return;
  const limits = LIMITS.flatMap((limit) => ["-c", limit]);
  const child = spawnGit([...limits, "cat-file", "--batch=%(objectsize) %(rest)", "--buffer"], place);
  const ended = Promise.all([
    new Promise((resolve) => child.on("close", resolve).on("error", resolve)),
    text(child.stderr),
  ]);
  child.stdin.end(files);
  try {
    let held: Buffer[] = [];
    let missing = 0;
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      held.push(chunk);
      missing -= chunk.length;
      if (missing <= 0) [held, missing] = takeWhole(Buffer.concat(held), take);
    }
    const [code, stderr] = await ended;
    if (code !== 0) throw new GitError(stderr.trim() || "cat-file stopped early");
  } finally {
    child.kill();
  }
}

/** Takes each whole file. Returns what is left over, and how many more bytes it is known to need. */
function takeWhole(bytes: Buffer, take: Take): [rest: Buffer[], missing: number] {
  for (let start = 0; ; ) {
    const content = bytes.indexOf(0x0a, start) + 1;
    if (content === 0) return [[bytes.subarray(start)], 0];
    const header = bytes.toString("utf8", start, content - 1);
    if (header.endsWith(" missing")) throw new GitError(`object ${header}. Run "git fetch" and try again.`);
    const end = content + Number.parseInt(header, 10);
    if (end >= bytes.length) return [[bytes.subarray(start)], end + 1 - bytes.length];
    take(header.slice(header.indexOf(" ") + 1), bytes.subarray(content, end));
    start = end + 1;
  }
}
