import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { stateSources } from "../../src/cli/state-sources.ts";
import { fetchBranch } from "../../src/git/fetch-branch.ts";
import { ask } from "../../src/git/run.ts";
import { readText } from "../../src/git/tree.ts";
import { listen } from "../support/listen.js";
import { cleanEnv, cloneOf, createRepo, tempDir } from "../support/repo.js";

function createRemote() {
  const remote = createRepo({ "a.txt": "1" });
  remote.commit({ "a.txt": "2" });
  remote.git("switch", "--quiet", "--orphan", "precedent-state");
  remote.commit({ "README.md": "old" });
  return remote;
}

const clone = (remote, ...flags) => cloneOf(remote, "--branch=main", ...flags);

async function read(repository, branch = "precedent-state") {
  const warnings = [];
  const log = { progress() {}, warn: (text) => warnings.push(text) };
  const host = { options: { "state-branch": branch }, env: cleanEnv, signal: new AbortController().signal, log };
  const [, remote] = await stateSources(host, repository);
  return { text: remote ? await readText(remote.tree, "README.md") : null, warnings };
}

test.each(["--no-single-branch", "--single-branch", "--depth=1"])("a %s clone reads the latest state", async (flag) => {
  const remote = createRemote();
  const repository = await clone(remote, flag);
  const shape = async () => [
    await ask(repository.git, ["for-each-ref", "refs/heads", "refs/remotes", "refs/tags"]),
    await ask(repository.git, ["rev-parse", "--is-shallow-repository"]),
  ];
  const before = await shape();
  remote.commit({ "README.md": "new" });
  expect(await read(repository)).toEqual({ text: "new", warnings: [] });
  expect(await shape()).toEqual(before);
});

test("an unreachable remote leaves the clone's copy and a warning, and a branch never made leaves neither", async () => {
  const repository = await clone(createRemote());
  expect(await read(repository, "unused")).toEqual({ text: null, warnings: [] });
  await repository.git(["remote", "set-url", "origin", tempDir()]);
  expect(await read(repository)).toEqual({ text: "old", warnings: [expect.stringContaining("may be out of date")] });
  expect((await read(repository, "unused")).warnings).toEqual([expect.stringContaining("Only local runs")]);
});

test("a branch that was rewound or deleted does not go unnoticed", async () => {
  const remote = createRemote();
  remote.commit({ "README.md": "new" });
  const repository = await clone(remote);
  remote.git("reset", "--quiet", "--hard", "HEAD^");
  expect(await read(repository)).toEqual({ text: "old", warnings: [expect.stringContaining("was rewritten")] });
  remote.git("update-ref", "-d", "refs/heads/precedent-state");
  expect((await read(repository)).warnings).toEqual([expect.stringContaining("no longer has the branch")]);
});

test("a fetch that hangs is ended with its helper", async () => {
  const server = createServer();
  const limit = new AbortController();
  const url = `${await listen(server)}/shop.git`;
  const fetched = fetchBranch({ cwd: createRepo().dir, env: cleanEnv }, url, "state", "refs/copy", limit.signal);
  const [socket] = await once(server, "connection");
  const closed = new Promise((resolve) => socket.resume().on("error", resolve).on("close", resolve));
  limit.abort();
  expect(await fetched).toEqual({ reason: "it took too long", isMissing: false });
  await closed;
});
