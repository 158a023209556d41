import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { remember } from "../../src/common/memo.ts";
import { readRange } from "../../src/diff/read.ts";
import { openRepository, Repository } from "../../src/git/repository.ts";
import { BareGit } from "./fake-github/bare-git.js";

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

function closing(repository) {
  cleanUp(() => repository.close());
  return repository;
}

/** The product's view of the repository that holds a folder. */
export async function openAt(dir, env = cleanEnv) {
  return closing(await openRepository(dir, env));
}

/** The same for a bare repository, with no need to ask git where it is. */
export function openBare(dir) {
  return closing(new Repository(null, dir, { ...cleanEnv, GIT_DIR: dir }));
}

/** The product's view of a new clone. */
export function cloneOf(origin, ...flags) {
  const dir = tempDir();
  origin.git("clone", "--quiet", ...flags, `file://${origin.dir}`, dir);
  return openAt(dir);
}

/** Starting a process from a test costs more than git's work does, so one shell runs both commands. */
const COMMIT = 'git add --all && exec git -c maintenance.auto=false commit --quiet --allow-empty --message "$1"';

function repoAt(dir) {
  const options = { cwd: dir, env: cleanEnv, encoding: "utf8", stdio: "pipe", maxBuffer: Number.POSITIVE_INFINITY };
  const store = new BareGit(join(dir, ".git"));
  const head = () => store.ref("HEAD").replace(/^ref: (.+)/, (_, branch) => store.ref(branch));
  return {
    dir,
    head,
    git: (...args) => execFileSync("git", args, options).trim(),
    write: (changes) => writeFiles(dir, changes),
    commit(changes = {}, message = "Change files") {
      writeFiles(dir, changes);
      execFileSync("sh", ["-c", COMMIT, "sh", message], options);
      return head();
    },
    /** As `git checkout -b`. */
    branch(name) {
      store.setRef(`refs/heads/${name}`, head());
      store.setRef("HEAD", `ref: refs/heads/${name}`);
    },
    open: async () => closing(new Repository(dir, store.dir, cleanEnv)),
  };
}

const originals = new Map();

/** A copy of the repository that `build` makes. It is built once for each recipe, as copying is quicker than git. */
function copyOf(recipe, build) {
  const original = remember(originals, hash("sha1", JSON.stringify(recipe)), () => {
    const dir = mkdtempSync(join(scratch, "original-"));
    renameSync(build().dir, dir);
    return dir;
  });
  const dir = tempDir();
  cpSync(original, dir, { recursive: true });
  return repoAt(dir);
}

function emptyRepo() {
  return copyOf([], () => {
    const repo = repoAt(tempDir());
    repo.git("init", "--quiet", "--template=", "--initial-branch=main");
    return repo;
  });
}

/** A real repository on the branch main, with the files as its one commit. */
export function createRepo(files = {}) {
  return copyOf([files], () => {
    const repo = emptyRepo();
    repo.commit(files, "Start");
    return repo;
  });
}

/** The same, with a branch named feature checked out, whose one commit makes the change. */
export function createBranched(files, change, message) {
  return copyOf([files, change, message], () => {
    const repo = createRepo(files);
    repo.branch("feature");
    repo.commit(change, message);
    return repo;
  });
}

/** The change that writes `afterFiles` over `beforeFiles`. A file left out is unchanged, and null deletes one. */
export function changeOf(beforeFiles, afterFiles) {
  const bare = BareGit.create(tempDir());
  const from = bare.commitFiles(null, beforeFiles);
  return readRange(openBare(bare.dir), { from, to: bare.commitFiles(from, afterFiles, { message: "Change files" }) });
}
