import { connectGitHub } from "../../../src/github/client.ts";
import { startFakeGitHub } from "../fake-github.js";
import { createBranched } from "../repo.js";
import { numbered } from "../times.js";

/** A client of the fake that notes its pauses in `waits` instead of taking them. */
export function connect(github, options = {}) {
  const waits = [];
  return { client: connectGitHub({ ...github.connection, wait: async (ms) => waits.push(ms), ...options }), waits };
}

/** The 50 lines of app.js, with those that are named changed. */
export const appWith = (...changed) =>
  numbered(50).replace(/line (\d+)/g, (text, number) => (changed.includes(Number(number)) ? `new ${number}` : text));

/** A pull request from `feature`. By default it changes lines 10 and 40 of app.js, so 7-13 and 37-43 take comments. */
export async function startWithPull(before = { "app.js": appWith() }, after = { "app.js": appWith(10, 40) }) {
  const repo = createBranched(before, after);
  const github = await startFakeGitHub(repo);
  return { repo, github, pull: github.addPull({ head: "feature" }), ...connect(github) };
}

export const routes = (github) => github.requests.map(({ route }) => route);
