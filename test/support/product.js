/**
 * Runs the built product as its users do: the CLI in a folder, and the Action the way a runner starts it.
 *
 *   const { code, stdout, stderr, json } = await runCli(["review"], { cwd: repo.dir, models });
 *   const { code, log, outputs, summary, result } = await runAction(github, events.pull(pull), { models, inputs });
 *
 * `models` is a fake from `startModels`, reached as Anthropic. Both promises carry `child`, for sending a signal.
 * PRECEDENT_FROM_SOURCE=1 runs src/ instead of dist/, which saves a build while you work.
 */
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { cleanEnv, tempDir } from "./repo.js";

export const ROOT = join(import.meta.dirname, "../..");
export const MODEL_KEY = ["made", "up", "model", "key", "0123456789"].join("-");

/** The runs are many and alike, so they share their compiled code. */
export const productEnv = { ...cleanEnv, NODE_COMPILE_CACHE: join(ROOT, "node_modules/.cache/compiled") };

/** A test's run is over before optimising would pay, and spends much of its time on page faults. */
const SHORT_LIVED = process.env.VITEST && {
  flags: ["--no-opt", "--no-maglev", "--no-sparkplug", "--liftoff-only", "--initial-old-space-size=256"],
  env: { MALLOC_ARENA_MAX: "1", GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" },
};

export const projectFile = (path) => readFileSync(join(ROOT, path), "utf8");

const manifest = parse(projectFile("action.yml"));

function start(entry, args, { cwd, env, input }) {
  const source = `import("${pathToFileURL(join(ROOT, "src/main.ts"))}").then((main) => main.${entry}())`;
  const bundle = join(ROOT, entry === "runAction" ? manifest.runs.main : "dist/cli.js");
  const script = process.env.PRECEDENT_FROM_SOURCE ? ["--eval", source, "--", "precedent"] : [bundle];
  const options = { cwd, env: { ...productEnv, ...SHORT_LIVED?.env, ...env } };
  const child = spawn(process.execPath, [...(SHORT_LIVED?.flags ?? []), ...script, ...args], options);
  child.stdin.end(input);
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const finished = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
  return { child, finished };
}

export function runCli(args, { cwd = tempDir(), env, input, models } = {}) {
  const access = models && { ANTHROPIC_API_KEY: MODEL_KEY, ANTHROPIC_BASE_URL: models.url };
  const { child, finished } = start("runCli", args, { cwd, input, env: { ...access, ...env } });
  const withJson = (run) => Object.defineProperty(run, "json", { get: () => JSON.parse(run.stdout) });
  return Object.assign(finished.then(withJson), { child });
}

export function runAction(github, event, { inputs, env, models } = {}) {
  const dir = tempDir();
  const files = { GITHUB_EVENT_PATH: "event.json", GITHUB_OUTPUT: "output", GITHUB_STEP_SUMMARY: "summary" };
  const paths = Object.fromEntries(Object.entries(files).map(([name, file]) => [name, join(dir, file)]));
  for (const path of Object.values(paths)) writeFileSync(path, "");
  writeFileSync(paths.GITHUB_EVENT_PATH, JSON.stringify({ repository: github.payload(), ...event.payload }));

  const defaults = Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? ""]),
  );
  const access = models && { "anthropic-api-key": MODEL_KEY, "anthropic-base-url": models.url };
  const given = Object.entries({ ...defaults, "github-token": github.token, ...access, ...inputs });
  const variables = Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]));
  const runner = { ...github.env, ...paths, GITHUB_ACTIONS: "true", GITHUB_EVENT_NAME: event.name, RUNNER_TEMP: dir };

  const { child, finished } = start("runAction", [], { cwd: tempDir(), env: { ...runner, ...variables, ...env } });
  const collected = finished.then(({ code, stdout, stderr }) => {
    const written = readFileSync(paths.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm);
    const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]));
    const result = outputs["result-file"] && JSON.parse(readFileSync(outputs["result-file"], "utf8"));
    // The runner never shows these lines, which tell it what to mask.
    const log = (stdout + stderr).replace(/^::add-mask::.*\n/gm, "");
    return { code, log, outputs, result, summary: readFileSync(paths.GITHUB_STEP_SUMMARY, "utf8") };
  });
  return Object.assign(collected, { child });
}

export const events = {
  pull: (pull, action = "synchronize", more = {}) => ({
    name: "pull_request",
    payload: { action, number: pull.number, pull_request: pull.payload(), sender: { login: pull.author }, ...more },
  }),
  /** Writes the comment, too. */
  comment: (pull, user, body) => ({
    name: "issue_comment",
    payload: { action: "created", issue: pull.issuePayload(), comment: pull.comment(user, body).payload() },
  }),
  /** Writes the reply, too. */
  reply: (pull, thread, user, body) => ({
    name: "pull_request_review_comment",
    payload: { action: "created", pull_request: pull.payload(), comment: pull.reply(thread, user, body).payload() },
  }),
  schedule: () => ({ name: "schedule", payload: {} }),
  dispatch: (inputs = {}) => ({ name: "workflow_dispatch", payload: { inputs } }),
};
