import { join } from "node:path";
import { expect, test } from "vitest";
import { scanDisk } from "../../src/git/scan.ts";
import { cleanEnv, createRepo } from "../support/repo.js";

test("a folder in .git is read when the environment or the configuration names the work tree", async () => {
  const repo = createRepo();
  repo.write({ ".git/state/metrics/run.jsonl": "one\n" });
  const pathsWith = async (env) => {
    const paths = [];
    const place = { cwd: join(repo.dir, ".git/state"), env: { ...cleanEnv, ...env } };
    await scanDisk(place, "metrics", /./, (path) => paths.push(path));
    return paths;
  };

  expect(await pathsWith({ GIT_DIR: join(repo.dir, ".git"), GIT_WORK_TREE: repo.dir })).toEqual(["metrics/run.jsonl"]);
  repo.git("config", "core.worktree", repo.dir);
  expect(await pathsWith({})).toEqual(["metrics/run.jsonl"]);
});
