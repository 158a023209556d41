import { expect, test } from "vitest";
import {
  addLabel,
  getMergeBase,
  getPatches,
  getPull,
  listPulls,
  openPull,
  removeLabel,
  requestReviewers,
  toPullRequest,
  updatePull,
} from "../../src/github/pulls.ts";
import { appWith, startWithPull } from "../support/fake-github/connect.js";
import { numbered, times } from "../support/times.js";

const PROPOSAL = { head: "precedent/kb/cents", base: "main", title: "Keep cents", body: "Why" };

async function startWithBranch() {
  const setup = await startWithPull();
  setup.github.setBranch(PROPOSAL.head, setup.pull.head.sha);
  return setup;
}

test("follows a pull request from open to merged", async () => {
  const { repo, github, pull, client } = await startWithPull();
  const start = repo.git("rev-parse", "main");
  const moved = github.commit("main", { "other.js": "1\n" });
  const read = await getPull(client, 1);
  expect(read).toMatchObject({ state: "open", body: "", author: "author", fromFork: false, base: { sha: moved } });
  expect(await getMergeBase(client, read)).toBe(start);
  pull.merge();
  expect((await getPull(client, 1)).state).toBe("merged");
  expect(github.files("main")).toEqual({ "app.js": appWith(10, 40), "other.js": "1\n" });
});

test("knows a fork, even a deleted one", async () => {
  const { repo, github, client } = await startWithPull();
  repo.git("branch", "theirs");
  const pull = github.openPull({ head: "theirs", fork: true, author: "stranger" });
  expect((await getPull(client, pull.number)).fromFork).toBe(true);
  expect(toPullRequest({ ...pull.payload(), head: { ...pull.head, repo: null } }).fromFork).toBe(true);
});

test("reads patches past the first page, with null where GitHub has none", async () => {
  const many = Object.fromEntries(times(101, (index) => [`new/${index}.txt`, `${index}\n`]));
  const { client } = await startWithPull(
    { "old.js": numbered(9) },
    { ...many, "old.js": null, "moved é.js": numbered(9), "logo.png": Buffer.from([0, 1]), "z.txt": numbered(2001) },
  );
  const patches = await getPatches(client, 1);
  expect(patches.size).toBe(104);
  expect(patches.get("new/99.txt")).toBe("@@ -0,0 +1 @@\n+99");
  expect(["moved é.js", "logo.png", "z.txt"].map((path) => patches.get(path))).toEqual([null, null, null]);
});

test("lists the most recently updated first, and reads no more pages than it needs", async () => {
  const { github, pull, client } = await startWithPull();
  for (let count = 0; count < 210; count++) github.addPull({ head: "feature" }).close();
  pull.close();
  const pulls = await listPulls(client, { state: "closed", limit: 120 });
  expect([pulls.length, pulls[0].number, pulls[1].number, github.requests.length]).toEqual([120, 1, 211, 2]);
  expect(await listPulls(client, { state: "all", head: "main", limit: 5 })).toEqual([]);
});

test("opens a pull request once, even through a 502", async () => {
  const { github, client } = await startWithBranch();
  github.failOnce("POST /pulls", undefined, { after: true });
  expect(await openPull(client, PROPOSAL)).toMatchObject({ kind: "opened", number: 2 });
  expect(await openPull(client, PROPOSAL)).toEqual({ kind: "exists", number: 2, url: github.pulls[1].url });
  await updatePull(client, 2, { body: "More evidence" });
  expect(github.pulls.slice(1)).toMatchObject([{ title: "Keep cents", body: "More evidence" }]);
});

test("gives a link and the setting's name where Actions may not open pull requests", async () => {
  const { github, client } = await startWithBranch();
  github.mayOpenPulls = false;
  expect(await openPull(client, PROPOSAL)).toEqual({
    kind: "forbidden",
    url: `${client.webUrl}/compare/main...precedent/kb/cents?expand=1`,
    remedy: expect.stringContaining("Allow GitHub Actions to create and approve pull requests"),
  });
});

test("asks the owners that can be asked", async () => {
  const { pull, client } = await startWithPull();
  const { refused } = await requestReviewers(client, 1, ["@author", "@maintainer", "@acme/platform", "@acme/gone"]);
  expect(refused).toEqual(["@author", "@acme/gone"]);
  expect(pull.requestedReviewers).toEqual(["@maintainer", "@acme/platform"]);
});

test("adds a label, and removes it whether or not it is there", async () => {
  const { pull, client } = await startWithPull();
  await addLabel(client, 1, "precedent:needs-human");
  expect(pull.labels).toEqual(["precedent:needs-human"]);
  await removeLabel(client, 1, "precedent:needs-human");
  await removeLabel(client, 1, "precedent:needs-human");
  expect(pull.labels).toEqual([]);
});
