// Counts the scanner's findings on merged commits: node bench/scanner-noise.ts [--skip N] COMMITS GIT_DIR...
import { parseArgs } from "node:util";
import type { Change, FileChange } from "../src/diff/change.ts";
import { compareEntries } from "../src/diff/compare.ts";
import { parseEntries, RAW_FORMAT } from "../src/diff/entries.ts";
import { generatedReason } from "../src/diff/skip.ts";
import { memoryTree } from "../src/git/memory-tree.ts";
import { openRepository, type Repository } from "../src/git/repository.ts";
import { ask } from "../src/git/run.ts";
import { readText } from "../src/git/tree.ts";
import { createGate } from "../src/guardrails/gate.ts";
import { loadKnowledge } from "../src/kb/load.ts";
import { matchPatterns } from "../src/kb/patterns.ts";
import { applies } from "../src/kb/select.ts";

interface Totals {
  commits: number;
  files: number;
  addedLines: number;
  findings: number;
  noisyCommits: number;
}

const { values, positionals } = parseArgs({
  options: { skip: { type: "string", default: "0" } },
  allowPositionals: true,
});
const [count = "", ...gitDirs] = positionals;
if (!/^\d+$/.test(count) || !/^\d+$/.test(values.skip) || gitDirs.length === 0) {
  console.error("Usage: node bench/scanner-noise.ts [--skip N] COMMITS GIT_DIR...");
  process.exit(2);
}

const entries = await loadKnowledge(memoryTree({}), ".");
const table: Record<string, Totals> = {};
for (const gitDir of gitDirs) table[gitDir] = await measure(gitDir);
console.table(table);
const sum = (key: keyof Totals): number => Object.values(table).reduce((total, row) => total + row[key], 0);
console.log(`${((20 * sum("findings")) / sum("commits")).toFixed(2)} findings in 20 commits`);

async function measure(gitDir: string): Promise<Totals> {
  const repo = await openRepository(gitDir, process.env);
  const flags = ["--first-parent", "--parents", "--min-parents=1", `--skip=${values.skip}`, `--max-count=${count}`];
  const commits = (await ask(repo.git, ["rev-list", ...flags, "HEAD"])).split("\n").filter(Boolean);
  const totals = { commits: commits.length, files: 0, addedLines: 0, findings: 0, noisyCommits: 0 };
  for (const [commit = "", parent = ""] of commits.map((line) => line.split(" "))) {
    const findings = await scan(await readCommit(repo, parent, commit), totals);
    for (const finding of findings) console.log(`${commit.slice(0, 10)} ${finding}`);
    totals.findings += findings.length;
    if (findings.length > 0) totals.noisyCommits++;
  }
  repo.close();
  return totals;
}

/** `readRange` without its look-ups of refs and messages, which would triple the git processes. */
async function readCommit(repo: Repository, base: string, head: string): Promise<Change> {
  const files = await compareEntries(repo, parseEntries(await repo.git(["diff-tree", ...RAW_FORMAT, base, head])));
  return { title: "", description: "", base, head, files, before: repo.tree(base), after: repo.tree(head) };
}

async function scan(change: Change, totals: Totals): Promise<string[]> {
  const findings: string[] = [];
  const scanned = new Set<FileChange>();
  for (const file of change.files) {
    const { path, hunks } = file;
    const added = new Map(
      hunks.flatMap(({ lines }) =>
        lines.filter(({ kind }) => kind === "added").map((it) => [it.newLine ?? 0, it.text]),
      ),
    );
    if (added.size === 0 || (await generatedReason(file, change))) continue;
    scanned.add(file);
    totals.files++;
    totals.addedLines += added.size;
    const text = (await readText(change.after, path)) ?? "";
    const scoped = entries.filter((entry) => applies(entry, path));
    for (const { entry, line } of await matchPatterns(scoped, path, text, new Set(added.keys()))) {
      findings.push(`${entry.id} ${path}:${line} ${added.get(line)?.trim().slice(0, 160)}`);
    }
  }
  const gate = createGate({ secrets: [], personalData: false, linkHosts: [] });
  const { secrets } = await gate.screenChange(change, (file) => scanned.has(file));
  return [...findings, ...secrets.map(({ rule, path, line }) => `secret:${rule} ${path}:${line}`)];
}
