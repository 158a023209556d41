/**
 * Times the bundle beside open-code-review, and prints the tables of docs/benchmarks.md.
 *
 *   npm run bench -- [--rounds 5] [--peer FOLDER] [source] [one-line] [action] [scale]
 *
 * Build first. `--peer` names a folder where the peer is installed already. Needs GNU time at /usr/bin/time.
 */
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { prepareAction } from "./speed/action.ts";
import { type Change, oneLineChange, sourceChange } from "./speed/changes.ts";
import { finish } from "./speed/hooks.ts";
import { startModel } from "./speed/model.ts";
import { interleave, median, spread } from "./speed/samples.ts";
import { openPeer, precedent, precedentAgain, type Run, type Tool } from "./speed/tools.ts";

const { values: flags, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, peer: { type: "string" } },
  allowPositionals: true,
});
const rounds = Number(flags.rounds);
let installed: Tool | undefined;

const PARTS: Record<string, () => Promise<void>> = {
  source: () => besidePeer(sourceChange),
  "one-line": () => besidePeer(oneLineChange),
  action,
  scale,
};

async function besidePeer(changeOf: (count: number) => Change): Promise<void> {
  installed ??= openPeer(flags.peer);
  const tools = [precedent, installed];
  const [small, large] = [changeOf(10), changeOf(100)];
  const [slow, instant] = [await startModel(1000), await startModel(0)];
  header("Work", "Precedent", "Peer", "Ratio", "Goal");

  let [ours, theirs]: Run[][] = [[], []];
  for (const [work, change, model, goal] of [
    ["10 files, model at 1 s a call", small, slow, 0.8],
    ["100 files, model at 1 s a call", large, slow, 0.5],
    ["100 files, instant model", large, instant, 1],
  ] as const) {
    const jobs = tools.map((tool) => () => tool(change, model));
    [ours = [], theirs = []] = await interleave(rounds, jobs);
    const ratio = median(ours, "seconds") / median(theirs, "seconds");
    row(work, spread(ours, "seconds"), spread(theirs, "seconds"), ratio.toFixed(2), atMost(ratio, goal));
  }
  row("Its processor time", spread(ours, "cpuSeconds"), spread(theirs, "cpuSeconds"), "", "");

  const sent = (runs: Run[]): string => `${count(median(runs, "characters"))} in ${median(runs, "calls")} calls`;
  const ratio = median(ours, "characters") / median(theirs, "characters");
  row("Characters sent for 100 files", sent(ours), sent(theirs), ratio.toFixed(2), atMost(ratio, 0.5));

  const [{ calls }, peer] = [await precedentAgain(large, instant), await installed(large, instant)];
  row("Model calls for the same change again", calls, peer.calls, "", atMost(calls, 0));
}

async function action(): Promise<void> {
  const change = sourceChange(10);
  const jobs = [await prepareAction(change, 100), await prepareAction(change, 10_000)];
  const [few = [], many = []] = await interleave(rounds, jobs);
  header("10 files, one finding", "100 past runs", "10,000 past runs", "Goal");

  for (const [name, field, goal] of [
    ["Model round trips in a row", "roundTrips", 2],
    ["GitHub API requests", "requests", 15],
  ] as const) {
    const most = [few, many].map((runs) => Math.max(...runs.map((run) => run[field])));
    row(name, ...most, atMost(Math.max(...most), goal));
  }
  const [withFew, withMany] = [median(few, "ownSeconds"), median(many, "ownSeconds")];
  row("Own time", spread(few, "ownSeconds"), spread(many, "ownSeconds"), atMost(Math.max(withFew, withMany), 1.5));
  row("Own time, as a ratio", "1", (withMany / withFew).toFixed(2), atMost(withMany / withFew, 1.2));
  row("The fake GitHub's time", spread(few, "fakeSeconds"), spread(many, "fakeSeconds"), "");
  row("Start to exit", spread(few, "seconds"), spread(many, "seconds"), "");
}

async function scale(): Promise<void> {
  const model = await startModel(0);
  header("Files", "Time", "Processor time for each file", "Peak memory", "Goal");
  for (const files of [300, 1000, 3000]) {
    const change = sourceChange(files);
    const [runs = []] = await interleave(Math.min(rounds, 3), [() => precedent(change, model)]);
    const each = `${((median(runs, "cpuSeconds") * 1000) / files).toFixed(1)} ms`;
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    row(count(files), spread(runs, "seconds"), each, `${Math.round(peak)} MB`, atMost(peak, 500));
  }
}

function atMost(value: number, goal: number): string {
  return value <= goal ? `${goal}: met` : `${goal}: **missed**`;
}

function count(value: number): string {
  return value.toLocaleString("en-US");
}

function header(...names: string[]): void {
  row(...names);
  console.log(`|${"---|".repeat(names.length)}`);
}

function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

try {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (!part) throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(", ")}.`);
    console.log(`\n${name}, from a load of ${loadavg()[0]?.toFixed(1)}\n`);
    await part();
  }
} finally {
  await finish();
}
