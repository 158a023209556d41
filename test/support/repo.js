import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { readRange } from "../../src/diff/read.ts";
import { openRepository } from "../../src/git/repository.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "precedent-test-")));
const remove = (dir) => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
process.once("exit", () => remove(scratch));

function cleanUp(action) {
  try {
    onTestFinished(action);
  } catch {
    // Made outside a test, as in beforeAll: it goes with the scratch folder at the end.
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
  TMPDIR: scratch,
  HOME: mkdtempSync(join(scratch, "home-")),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_DEFAULT_HASH: "sha1",
  GIT_DEFAULT_REF_FORMAT: "files",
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

/** A PATH on which these shell scripts come first. */
export function pathWith(scripts) {
  const dir = tempDir();
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(dir, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  return `${dir}:${cleanEnv.PATH}`;
}

/** The product's view of the repository in a folder. */
export async function openAt(dir, env = cleanEnv) {
  const repository = await openRepository(dir, env);
  cleanUp(() => repository.close());
  return repository;
}

/** The product's view of a new clone. */
export function cloneOf(origin, ...flags) {
  const dir = tempDir();
  origin.git("clone", "--quiet", ...flags, `file://${origin.dir}`, dir);
  return openAt(dir);
}

function repoAt(dir) {
  const options = { cwd: dir, env: cleanEnv, encoding: "utf8", stdio: "pipe", maxBuffer: Number.POSITIVE_INFINITY };
  const git = (...args) => execFileSync("git", args, options).trim();
  const write = (changes) => writeFiles(dir, changes);
  const commit = (changes = {}, message = "Change files") => {
    write(changes);
    git("add", "--all");
    git("-c", "maintenance.auto=false", "commit", "--quiet", "--allow-empty", "--message", message);
    const read = (name) => readFileSync(join(dir, ".git", name), "utf8").trim();
    return read("HEAD").replace(/^ref: (.+)/, (_, branch) => read(branch));
  };
  return { dir, git, write, commit, open: (env) => openAt(dir, env) };
}

/** Returns a function that gives copies of the repository that `build` makes, which is quicker than git. */
export function copiesOf(build) {
  let original;
  return () => {
    if (!original) {
      original = mkdtempSync(join(scratch, "original-"));
      cpSync(build().dir, original, { recursive: true });
    }
    const dir = tempDir();
    cpSync(original, dir, { recursive: true });
    return repoAt(dir);
  };
}

const emptyRepo = copiesOf(() => {
  const repo = repoAt(tempDir());
  repo.git("init", "--quiet", "--template=", "--initial-branch=main");
  return repo;
});

/** A real repository on the branch main, with the files as its one commit. */
export function createRepo(files = {}) {
  const repo = emptyRepo();
  repo.commit(files, "Start");
  return repo;
}

/** The change that writes `afterFiles` over `beforeFiles`. A file left out is unchanged, and null deletes one. */
export async function changeOf(beforeFiles, afterFiles) {
  const repo = createRepo(beforeFiles);
  const to = repo.commit(afterFiles);
  return readRange(await repo.open(), { from: `${to}^`, to });
}
