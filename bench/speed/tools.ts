/** Runs each tool's own command, as npm installs it, and checks that it reviewed every file. */
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Change } from "./changes.ts";
import { cleanEnv, MODEL_KEY, ROOT, tempDir } from "./kit.ts";
import { filesIn, type Model } from "./model.ts";

export interface Run {
  seconds: number;
  /** With that of its child processes. */
  cpuSeconds: number;
  /** The peak of its largest process. */
  megabytes: number;
  calls: number;
  /** Of the request bodies, as JSON. */
  characters: number;
}

export type Tool = (change: Change, model: Model) => Promise<Run>;

const PEER = "@alibaba-group/open-code-review";
const PEER_VERSION = "1.12.4";

export const precedent: Tool = async (change, model) => {
  rmSync(join(change.dir, ".git/precedent"), { recursive: true, force: true });
  const run = await precedentAgain(change, model);
  assertShown(change, model);
  return run;
};

/** With the state that the run before it left. */
export const precedentAgain: Tool = async (change, model) => {
  const command = [join(ROOT, "dist/cli.js"), "review", "--base", "main", "--format", "json"];
  const env = { ANTHROPIC_API_KEY: MODEL_KEY, ANTHROPIC_BASE_URL: model.url };
  const { run, stdout } = await measure(command, env, change, model);
  assert.equal(JSON.parse(stdout).complete, true);
  return run;
};

/** Installs the peer into a temporary folder, unless a folder that holds it is given. */
export function openPeer(folder = install()): Tool {
  const home = join(folder, "node_modules", PEER);
  assert.equal(JSON.parse(readFileSync(join(home, "package.json"), "utf8")).version, PEER_VERSION);
  const command = [join(home, "bin/ocr.js"), "review", "--from", "main", "--to", "feature", "--format", "json"];
  return async (change, model) => {
    // Its telemetry is off until a variable or a file in HOME turns it on, and it gets neither.
    const env = {
      OCR_NO_UPDATE: "1",
      OCR_LLM_URL: `${model.url}/v1/messages`,
      OCR_LLM_TOKEN: MODEL_KEY,
      OCR_LLM_MODEL: "claude-opus-5-5",
    };
    const { run, stdout } = await measure(command, env, change, model);
    const { status, summary } = JSON.parse(stdout);
    assert.deepEqual([status, summary.files_reviewed], ["complete", change.paths.length]);
    assertShown(change, model);
    return run;
  };
}

function install(): string {
  const folder = tempDir();
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefix", folder];
  execFileSync("npm", ["install", ...flags, `${PEER}@${PEER_VERSION}`], { stdio: ["ignore", "ignore", "inherit"] });
  return folder;
}

async function measure(
  command: string[],
  env: Record<string, string>,
  { dir }: Change,
  { requests }: Model,
): Promise<{ run: Run; stdout: string }> {
  requests.length = 0;
  const options = { cwd: dir, env: { ...cleanEnv, ...env }, maxBuffer: 2 ** 30 };
  const args = ["--format", "%U %S %M", process.execPath, ...command];
  const started = performance.now();
  const { stdout, stderr } = await promisify(execFile)("/usr/bin/time", args, options);
  const seconds = (performance.now() - started) / 1000;
  const [user = 0, system = 0, kilobytes = 0] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  const characters = requests.reduce((sum, { body }) => sum + JSON.stringify(body).length, 0);
  return {
    run: { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, calls: requests.length, characters },
    stdout,
  };
}

function assertShown({ paths }: Change, { requests }: Model): void {
  assert.deepEqual(new Set(requests.flatMap(filesIn)), new Set(paths), "Not every file reached the model.");
}
