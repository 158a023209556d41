/**
 * Times `precedent report` through the bundle, on synthetic runs: as a real state branch, and as local state.
 *
 *   node bench/report.ts [runs] [folder]
 *
 * A folder that is named is kept, and used as it is when it exists. Needs GNU time at /usr/bin/time.
 */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { syntheticState } from "../test/report/synthetic.js";

const runs = Number(process.argv[2] ?? 100_000);
const folder = resolve(process.argv[3] ?? mkdtempSync(join(tmpdir(), "precedent-bench-")));
const [origin, clone, local] = [join(folder, "origin.git"), join(folder, "clone"), join(folder, "local")];

function* commit(): Generator<string> {
  yield "commit refs/heads/precedent-state\ncommitter Bench <bench@example.com> 0 +0000\ndata 0\n";
  for (const [path, text] of syntheticState(runs))
    yield `M 100644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
}

if (!existsSync(clone)) {
  execFileSync("git", ["init", "--quiet", "--bare", "--initial-branch=main", origin]);
  const importer = spawn("git", ["-C", origin, "fast-import", "--quiet"], { stdio: ["pipe", "inherit", "inherit"] });
  await Promise.all([pipeline(commit(), importer.stdin), new Promise((done) => importer.on("close", done))]);
  execFileSync("git", ["clone", "--quiet", "--no-checkout", origin, clone], { stdio: "ignore" });
}

if (!existsSync(local)) {
  execFileSync("git", ["init", "--quiet", local]);
  for (const [path, text] of syntheticState(runs)) {
    const file = join(local, ".git/precedent", path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function measure(cwd: string, format: string): string {
  const cli = [process.execPath, join(import.meta.dirname, "../dist/cli.js"), "report", "--format", format];
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr } = spawnSync("/usr/bin/time", ["--format", "%e %U %S %M", ...cli], options);
  if (status !== 0) throw new Error(stderr);
  if (format === "json" && JSON.parse(stdout).totals.runs !== runs) throw new Error("Not every run was counted.");
  const [wall, user = 0, system = 0, kilobytes = 0] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return `${wall} s, ${(user + system).toFixed(1)} s of CPU, ${Math.round(kilobytes / 1024)} MB at most`;
}

for (const [state, cwd] of Object.entries({ branch: clone, local })) {
  for (const format of ["text", "json", "html"]) console.log(`${state}, ${format}: ${measure(cwd, format)}`);
}
if (!process.argv[3]) rmSync(folder, { recursive: true });
