import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { commandEnvironment } from "../../src/refactor/environment.ts";
import { runProcess } from "../../src/refactor/process.ts";
import { openSandbox } from "../../src/refactor/sandbox.ts";
import { events, MODEL_KEY, runAction } from "../support/product.js";
import { pathWith, tempDir, writeFiles } from "../support/repo.js";
import { onGitHub } from "./kit.js";

const SECRET = ["made", "up", "deploy", "secret"].join("-");
const hasNamespaces =
  spawnSync("unshare", ["--user", "--map-current-user", "--pid", "--fork", "--mount-proc", "true"]).status === 0;

const open = (PATH, image) =>
  openSandbox({
    image,
    folders: { tree: tempDir(), home: tempDir(), temp: tempDir() },
    env: { PATH, DEPLOY: SECRET },
    mask: (text) => text,
  });

/** Runs the Action with a command that writes down what it can see of the Action's own process. */
async function lookAround(env) {
  const dir = tempDir();
  const look = `env > ${dir}/own; cat .git/config >> ${dir}/own; cat /proc/$(cat ${dir}/pid)/environ > ${dir}/product || true`;
  const { github, models, pull } = await onGitHub({ settings: { verify: [look] }, steps: {} });
  const running = runAction(github, events.comment(pull, "maintainer", "/precedent refactor"), {
    models,
    env: { DEPLOY: SECRET, ...env },
  });
  writeFiles(dir, { pid: String(running.child.pid) });
  const run = await running;
  const [own, product] = ["own", "product"].map((name) => readFileSync(join(dir, name), "utf8"));
  expect(own).toContain("CI=true");
  for (const hidden of [SECRET, MODEL_KEY, github.token, "INPUT_", "GITHUB_", "remote"])
    expect(own).not.toContain(hidden);
  return { summary: run.summary, product };
}

test.runIf(hasNamespaces)("a PID namespace hides the product's own environment from commands", async () => {
  const { summary, product } = await lookAround();
  expect(summary).toContain("Commands ran in a PID namespace");
  expect(product).toBe("");
});

test.runIf(process.platform === "linux")("without one they can read it, and the result says so", async () => {
  const { summary, product } = await lookAround({ PATH: pathWith({ unshare: "exit 1" }) });
  expect(summary).toContain("Commands ran with no isolation");
  expect(product).toContain(SECRET);
});

test("a variable that tools need is dropped when it holds a login or a key", () => {
  const env = {
    LANG: "C",
    HTTPS_PROXY: "http://me:word@proxy.example",
    http_proxy: "http://proxy.example",
    TZ: SECRET,
  };
  const passed = commandEnvironment(env, (text) => text.replace(SECRET, "…"));
  expect(Object.keys(passed).filter((name) => name in env)).toEqual(["LANG", "http_proxy"]);
});

test("an image runs through docker, with no secret, and is removed when it runs out of time", async () => {
  const log = join(tempDir(), "log");
  const sandbox = await open(
    pathWith({ docker: `echo "$* $DEPLOY" >> ${log}; case "$*" in *hang) sleep 60;; esac` }),
    "node:24",
  );
  expect(sandbox.isolation).toBe("container");
  expect((await sandbox.run("npm test", { timeoutMs: 30_000 })).code).toBe(0);
  expect(readFileSync(log, "utf8")).toMatch(/^run .*--cap-drop ALL .*:\/work .* node:24 -ec npm test $/m);
  expect((await sandbox.run("hang", { timeoutMs: 100 })).timedOut).toBe(true);
  expect(readFileSync(log, "utf8")).toMatch(/^rm --force precedent-/m);
  expect(readFileSync(log, "utf8")).not.toContain(SECRET);
});

test("with an image and no engine, nothing runs", async () => {
  await expect(open(pathWith({ docker: "exit 1" }), "node:24")).rejects.toThrow(/no Docker engine answers/);
});

test("a stopped command takes its descendants with it, even those in a session of their own", async () => {
  const cwd = tempDir();
  const parent = `const { pid } = require("child_process").spawn("sleep", ["60"], { detached: true });
    fs.writeFileSync("draft", String(pid)); fs.renameSync("draft", "pid")`;
  const stop = new AbortController();
  const running = runProcess(
    [process.execPath, "-e", parent],
    { cwd, env: { PATH: process.env.PATH } },
    { timeoutMs: 60_000, signal: stop.signal },
  );
  await vi.waitUntil(() => existsSync(join(cwd, "pid")), { timeout: 30_000 });
  const isAlive = () =>
    /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", readFileSync(join(cwd, "pid"), "utf8")]).stdout);
  expect(isAlive()).toBe(true);
  stop.abort();
  expect((await running).code).toBe(null);
  await expect.poll(isAlive).toBe(false);
});
