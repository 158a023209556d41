// Times loading and selection with 5,000 made-up entries: node bench/kb-selection.ts
import { execFileSync } from "node:child_process";
import { parseEntries } from "../src/kb/load.ts";
import { createSelector } from "../src/kb/select.ts";

const ENTRIES = 5000;
const PATHS = 3000;

const SCOPES: Record<string, (n: number) => string[]> = {
  "500 folders, 1 in 10 global": (n) => (n % 10 === 0 ? [] : [`packages/p${Math.floor(n / 10)}/**`]),
  "a glob each": (n) => [`**/p${n}/**/*.{ts,tsx}`],
  "all global": () => [],
};

/** Words from a vocabulary of 5,000, a few of them common and most of them rare. */
function words(count: number, seed: number): string {
  return Array.from({ length: count }, (_, n) => {
    const rank = Math.floor(5000 ** Math.abs((Math.sin(seed * 1000 + n) * 10_000) % 1));
    return `wo${rank.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz".charAt(Number(digit)))}`;
  }).join(" ");
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function timed<Value>(work: () => Value): [Value, string] {
  const [clock, cpu] = [performance.now(), process.cpuUsage()];
  const value = work();
  const { user, system } = process.cpuUsage(cpu);
  return [value, `${Math.round(performance.now() - clock)} ms (${Math.round((user + system) / 1000)} ms CPU)`];
}

function measure(name: string, pathsOf: (n: number) => string[]): void {
  const yaml = Array.from(
    { length: ENTRIES },
    (_, n) =>
      `- id: e${n}\n  kind: convention\n  title: ${words(8, n)}\n  guidance: ${words(40, -n)}\n` +
      `  paths: ${JSON.stringify(pathsOf(n))}\n`,
  ).join("");
  const unit = words(400, ENTRIES);
  const pathOf = (n: number): string => `packages/p${n % 500}/src/file${n}.ts`;

  const [entries, parsing] = timed(() => parseEntries("kb.yml", Buffer.from(yaml), "local"));
  const [select, first] = timed(() => {
    const select = createSelector(entries);
    select(pathOf(0), unit);
    return select;
  });
  const [, rest] = timed(() => Array.from({ length: PATHS }, (_, n) => select(pathOf(n), unit)));
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`${name}: parse ${parsing}, build and select ${first}, ${PATHS} paths ${rest}, peak ${peak} MB`);
}

// Each shape gets a process of its own, so that none is measured warm.
const [name = ""] = process.argv.slice(2);
if (SCOPES[name]) measure(name, SCOPES[name]);
else
  for (const each of Object.keys(SCOPES))
    execFileSync(process.execPath, [import.meta.filename, each], { stdio: "inherit" });
