import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entryOf } from "../../src/learn/candidates.ts";
import { COUNTS, countEntries, updateCounts } from "../../src/state/entry-counts.ts";
import { folderStore } from "../../src/state/folder-store.ts";
import { parseRecords } from "../../src/state/journal.ts";
import { CANDIDATES, CASES, HISTORY, STUDIES, VISITS } from "../../src/state/learning.ts";
import { OUTCOMES, PROMOTIONS } from "../../src/state/outcomes.ts";
import { Table } from "../../src/state/table.ts";
import { runFile } from "../report/synthetic.js";
import { tempDir } from "../support/repo.js";

function sample(format) {
  const folder = [OUTCOMES, STUDIES].includes(format) ? "pulls/000/1/default" : "knowledge/default";
  const path = join(import.meta.dirname, "../fixtures/state/learn-v1", folder, `${format.name}.jsonl`);
  return parseRecords(format, path, readFileSync(path));
}

test.each([CANDIDATES, CASES, COUNTS, HISTORY, OUTCOMES, PROMOTIONS, STUDIES, VISITS])(
  "reads version 1 of $name",
  (format) => {
    expect(sample(format)).toEqual({ records: [expect.any(Object)], damage: [] });
  },
);

test("two runs at once keep each other's candidates and evidence", async () => {
  const [candidate] = sample(CANDIDATES).records;
  const store = folderStore(tempDir());
  const open = async () => Table.open(CANDIDATES, "knowledge/default", await store.snapshot());
  const [first, second] = [await open(), await open()];
  first.put(candidate);
  first.put({ ...candidate, id: "other" });
  second.put({ ...candidate, evidence: [{ ...candidate.evidence[0], pull: 2, url: "https://example.com/2" }] });
  for (const table of [first, second]) await store.commit("Save", [table.update]);

  const { rows } = await open();
  expect(rows.map(({ id, evidence }) => [id, evidence.length])).toEqual([
    ["other", 1],
    ["mesh-retries", 2],
  ]);
  expect(entryOf(rows[1]).kind).toBe("exception");
});

test("each run is counted once, also one that lands after a later one was counted", async () => {
  const store = folderStore(tempDir());
  const knowledge = { entries: 1, local: 1, shown: ["rule"], cited: [] };
  const land = async (number, minutesAgo) => {
    const file = runFile(number, { time: new Date(Date.now() - minutesAgo * 60_000).toISOString(), knowledge });
    await store.commit("Run", [async () => new Map([file]), updateCounts("default", [])]);
  };
  await land(1, 60);
  await land(2, 1);
  await land(3, 5);
  const { entries, recent, isChanged } = await countEntries(await store.snapshot(), "default", []);
  expect([entries.get("rule").shown, recent.length, isChanged]).toEqual([3, 2, false]);
});
