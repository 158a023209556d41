import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { readRange } from "../../src/diff/read.ts";
import { openRepository } from "../../src/git/repository.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "precedent-test-")));
const remove = (dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
afterAll(() => remove(scratch));

function cleanUp(action) {
  try {
    onTestFinished(action);
  } catch {
    // Made outside a test, as in beforeAll: it goes with the scratch folder when the file ends.
  }
}

/** A new empty folder, removed when the test finishes. */
export function tempDir() {
  const dir = mkdtempSync(join(scratch, "dir-"));
  cleanUp(() => remove(dir));
  return dir;
}

/** An environment with nothing of the person who runs the tests. */
export const cleanEnv = Object.freeze({
  PATH: process.env.PATH,
  HOME: mkdtempSync(join(scratch, "home-")),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CEILING_DIRECTORIES: scratch,
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
});

/** Writes `{ path: text or bytes }` below a folder. Null removes the path. */
export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    if (content === null) remove(join(dir, path));
  }
  for (const [path, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

/** A real repository on the branch main, with the files as its one commit. */
export function createRepo(files = {}) {
  const dir = tempDir();
  const options = { cwd: dir, env: cleanEnv, encoding: "utf8", stdio: "pipe", maxBuffer: Number.POSITIVE_INFINITY };
  const git = (...args) => execFileSync("git", args, options).trim();
  const write = (changes) => writeFiles(dir, changes);
  const commit = (changes = {}, message = "Change files") => {
    write(changes);
    git("add", "--all");
    git("-c", "maintenance.auto=false", "commit", "--quiet", "--allow-empty", "--message", message);
    return git("rev-parse", "HEAD");
  };
  /** The product's view of this repository. */
  const open = async (env = cleanEnv) => {
    const repository = await openRepository(dir, env);
    cleanUp(() => repository.close());
    return repository;
  };
  git("init", "--quiet", "--initial-branch=main");
  commit(files, "Start");
  return { dir, git, write, commit, open };
}

/** The change that writes `afterFiles` over `beforeFiles`. A file left out is unchanged, and null deletes one. */
export async function changeOf(beforeFiles, afterFiles) {
  const repo = createRepo(beforeFiles);
  const to = repo.commit(afterFiles);
  return readRange(await repo.open(), { from: `${to}^`, to });
}
