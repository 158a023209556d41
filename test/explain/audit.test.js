import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { auditState } from "../../src/explain/audit.ts";
import { casesIn } from "../../src/explain/cases.ts";
import { tellStory } from "../../src/explain/story.ts";
import { folderTree } from "../../src/git/folder-tree.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { renderAuditCsv } from "../../src/render/audit.ts";
import { chain, DECISIONS } from "../../src/state/decision-log.ts";
import { serializeRecords } from "../../src/state/journal.ts";
import { ROOT } from "../support/product.js";

const SAMPLE = folderTree(join(ROOT, "test/fixtures/state/answer-v1"));
const FOLDER = "pulls/000/1/default";
const TIME = "2026-03-01T00:00:00.000Z";
const [{ path: metricsFile }] = await SAMPLE.list("metrics");
const metrics = JSON.parse(readFileSync(join(ROOT, "test/fixtures/state/answer-v1", metricsFile), "utf8"));

const steps = (...names) => names.map((type) => ({ type }));
const log = chain(undefined, steps("a", "b", "c", "d"), "run", TIME);
const lines = (entries) => serializeRecords(DECISIONS, entries);
const seal = ({ seq, hash }) => JSON.stringify({ ...metrics, log: { folder: FOLDER, seq, hash } });
const audit = (text, more) => {
  const files = { "metrics/1.jsonl": seal(log[1]), "metrics/2.jsonl": seal(log[3]), ...more };
  return auditState(memoryTree({ ...files, ...(text && { [`${FOLDER}/decisions.jsonl`]: text }) }), () => true);
};

test("a log is intact across its files, in the order of their numbers", async () => {
  const later = { [`${FOLDER}/decisions.10.jsonl`]: lines([log[3]]), [`${FOLDER}/decisions.2.jsonl`]: lines([log[2]]) };
  expect(await audit(lines(log.slice(0, 2)), later)).toMatchObject({ logs: 1, faults: [] });
});

test.each([
  ["an edit", lines(log).replace('"c"', '"x"'), "altered", 3],
  ["an added field", lines(log.with(2, { ...log[2], approved: true })), "altered", 3],
  ["an edit with a new hash", lines(log.with(2, chain(log[1], steps("x"), "run", TIME)[0])), "altered", 3],
  ["a rewritten end", lines([log[0], log[1], ...chain(log[1], steps("x", "d"), "run", TIME)]), "altered", 3],
  ["a forged addition", lines([...log, ...chain(log[3], steps("x"), "run", TIME)]), "altered", 5],
  ["a removed line", lines(log.toSpliced(1, 1)), "removed", 2],
  ["two entries swapped", lines([log[0], log[2], log[1], log[3]]), "removed", 2],
  ["a repeated entry", lines(log.toSpliced(2, 0, log[1])), "altered", 3],
  ["a cut-off last entry", lines(log.slice(0, 3)), "removed", 4],
  ["a removed start", lines(log.slice(1)), "removed", 1],
  ["a cut-off end", lines(log.slice(0, 2)), "removed", 3],
  ["a deleted log", null, "removed", 1],
  ["a damaged line", lines(log).slice(0, -20), "damaged", 4],
])("%s is named", async (_, text, kind, seq) => {
  const { faults, entries } = await audit(text);
  expect(faults).toMatchObject([{ kind, seq }]);
  expect(entries.filter(({ verified }) => verified)).toHaveLength(seq - 1);
});

test("a damaged line of the metrics is a fault", async () => {
  const { faults } = await audit(lines(log), { "metrics/1.jsonl": "{" });
  expect(faults).toMatchObject([{ kind: "damaged", where: "metrics/1.jsonl:1" }]);
});

test("no CSV cell starts a formula", () => {
  const decision = { type: "=1+1", finding: " @SUM(A1)", note: 'a;-2,"b"' };
  const entries = [{ ...log[0], log: FOLDER, run: "+1", verified: true, decision }];
  const csv = renderAuditCsv([{ source: "local", entries }]);
  expect(csv).toContain(String.raw`"'+1","'=1+1","' @SUM(A1)","true","{""note"":""a;'-2,\""b\""""}"`);
});

test("the released sample of an answer still verifies, and tells its story", async () => {
  const { faults, entries } = await auditState(SAMPLE, () => true);
  expect(faults).toEqual([]);
  const { outcome, passages } = tellStory(casesIn(entries)[0], "pull request 1", []);
  expect(outcome).toBe("withdrawn");
  expect(passages.map(({ heading }) => heading)).toContain("maintainer replied, and Precedent answered");
});
