import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import {
  advanceBranch,
  createBranch,
  createCommit,
  forceBranch,
  getBranch,
  readFile,
} from "../../src/github/commits.ts";
import { startWithPull } from "../support/fake-github/connect.js";
import { cleanEnv, createRepo } from "../support/repo.js";

const commit = (client, parent, files) =>
  createCommit(client, { parent, message: "Edit", files: new Map(Object.entries(files)) });

test("writes text, bytes, modes and deletions, and keeps the other files", async () => {
  const { github, client } = await startWithPull({ keep: "1\n", "gone/a": "2\n", "bin.txt": "3\n" });
  const bytes = Buffer.from([0xff, 0xfe, 0x41, 0]);
  const sha = await commit(client, await getBranch(client, "main"), {
    "bin/run": { content: "#!/bin/sh\n", executable: true },
    "a b/#é%.txt": { content: bytes },
    "gone/a": null,
  });
  expect(await createBranch(client, "precedent/refactor/1", sha)).toBe(true);
  expect(Object.keys(github.files("precedent/refactor/1"))).toEqual(["a b/#é%.txt", "bin.txt", "bin/run", "keep"]);
  expect(github.git("ls-tree", sha, "bin/run")).toMatch(/^100755/);
  expect(await readFile(client, "precedent/refactor/1", "a b/#é%.txt")).toEqual(bytes);
  expect(github.git("fsck", "--strict", "--no-dangling")).toBe("");
});

test("reads a file over 1 MB, and gives null for what is not a file or a branch", async () => {
  const big = "0123456789\n".repeat(100_000);
  const { client } = await startWithPull({ "data/big.txt": big });
  expect(String(await readFile(client, "main", "data/big.txt"))).toBe(big);
  expect(await readFile(client, "main", "data")).toBeNull();
  expect(await readFile(client, "main", "absent")).toBeNull();
  expect(await getBranch(client, "absent")).toBeNull();
});

test("tells a lost race from a refusal", async () => {
  const { github, client } = await startWithPull();
  const sha = await commit(client, github.sha("feature"), { a: { content: "1" } });
  github.protectedBranches.push("feature");
  await expect(advanceBranch(client, "feature", sha)).rejects.toThrow("rule violations");
  github.protectedBranches = [];
  github.commit("feature", { b: "2" });
  expect(await advanceBranch(client, "feature", sha)).toBe(false);
  expect(await createBranch(client, "feature", sha)).toBe(false);
  for (const branch of ["feature", "fresh"]) await forceBranch(client, branch, sha);
  expect([github.sha("feature"), github.sha("fresh")]).toEqual([sha, sha]);
});

test("does not suggest a permission for a workflow file", async () => {
  const { github, client } = await startWithPull();
  const failure = await commit(client, github.sha("main"), { ".github/workflows/ci.yml": { content: "" } }).catch(
    (e) => e,
  );
  expect(failure).toMatchObject({ missingPermission: null, message: expect.stringContaining("workflow files") });
});

test("git fetches a commit made through the API by its sha, with the token only", async () => {
  const { github, client } = await startWithPull();
  const sha = await commit(client, github.sha("main"), { "new.txt": { content: "hello" } });
  const clone = createRepo();
  const fetch = (token) => {
    const header = `http.extraHeader=Authorization: Basic ${btoa(`x-access-token:${token}`)}`;
    const options = { cwd: clone.dir, env: { ...cleanEnv, GIT_TERMINAL_PROMPT: "0" } };
    return promisify(execFile)("git", ["-c", header, "fetch", "--depth=1", client.cloneUrl, sha], options);
  };
  await expect(fetch("wrong")).rejects.toThrow(/Username|Authentication/);
  await fetch(github.token);
  expect(clone.git("show", `${sha}:new.txt`)).toBe("hello");
});
