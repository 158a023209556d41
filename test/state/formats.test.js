import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { folderTree } from "../../src/git/folder-tree.ts";
import { DECISIONS, hashOf } from "../../src/state/decision-log.ts";
import { folderStore } from "../../src/state/folder-store.ts";
import { Journal, parseRecords } from "../../src/state/journal.ts";
import { METRICS, runMetricsSchema } from "../../src/state/metrics.ts";
import { readMemory } from "../../src/state/review-memory.ts";
import released from "../fixtures/state/metrics-fields.json" with { type: "json" };
import { tempDir, writeFiles } from "../support/repo.js";
import { times } from "../support/times.js";

/** Written by a release. It is never regenerated: every later release must read it as it is. */
const SAMPLE = join(import.meta.dirname, "../fixtures/state/review-v1");
const FOLDER = "pulls/000/1/default";

describe("state of format version 1", () => {
  test("gives back its findings, units and summary", async () => {
    const { memory, damage } = await readMemory(await folderStore(SAMPLE).snapshot(), FOLDER);
    expect(damage).toEqual([]);
    expect(memory.findings).toMatchObject([{ path: "src/cart.ts", start_line: 3, status: "open", posted: true }]);
    expect(memory.units).toHaveLength(17);
    expect(memory.summaries).toMatchObject([{ summary: "Reworks the shop." }]);
  });

  test("has a decision log whose hashes still hold, and whose end the metrics name", async () => {
    const { records } = await new Journal(DECISIONS, FOLDER).read(await folderStore(SAMPLE).snapshot());
    expect(records.map(({ decision }) => decision.type)).toEqual(["run", "proposed", "ruling", "outcome", "verdict"]);
    expect(records.map(hashOf)).toEqual(records.map(({ hash }) => hash));

    const tree = folderTree(SAMPLE);
    const [{ path }] = await tree.list("metrics");
    expect(parseRecords(METRICS, path, await tree.read(path))).toMatchObject({
      records: [{ verdict: "REQUEST_CHANGES", findings: { posted: 1 }, log: { hash: records.at(-1).hash } }],
    });
  });
});

/** Each field of a JSON Schema by its path, with its types. */
function fieldsOf(schema, path = "") {
  const options = schema.anyOf ?? [schema];
  const children = options.flatMap(({ properties = {}, items, additionalProperties }) =>
    Object.entries({ ...properties, "[]": items, "*": additionalProperties }).filter(
      ([, child]) => child?.type || child?.anyOf,
    ),
  );
  const own = [path || ".", options.flatMap(({ type }) => type).join(" | ")];
  return [own, ...children.flatMap(([name, child]) => fieldsOf(child, `${path}.${name}`))];
}

test("no field of the metrics is ever removed or changes type", () => {
  expect(Object.fromEntries(fieldsOf(z.toJSONSchema(runMetricsSchema)))).toMatchObject(released);
});

describe("a journal", () => {
  const journal = new Journal({ name: "notes", version: 1, schema: z.object({ text: z.string() }) }, "pull");
  const append = (store, records) => store.commit("Append", [(latest) => journal.append(latest, records)]);

  test("starts a new file before one grows large, and keeps the order", async () => {
    const store = folderStore(tempDir());
    const records = times(48, (i) => ({ text: String(i).padEnd(60_000) }));
    await append(store, records.slice(0, 3));
    await append(store, records.slice(3));
    const snapshot = await store.snapshot();
    expect(Math.max(...(await snapshot.list("pull")).map(({ size }) => size))).toBeLessThan(400_000);
    expect((await journal.read(snapshot)).records).toEqual(records);
  });

  test.each([
    ["a line cut short", '{"v":1,"text":"a"}\n{"v":1,"te'],
    ["bytes that are no text", Buffer.from('{"v":1,"text":"a"}\n\xff\xfe', "latin1")],
    ["a line of the wrong shape", '{"v":1,"text":"a"}\n{"v":1,"text":5}\n'],
  ])("never rewrites a file with %s", async (_, content) => {
    const dir = tempDir();
    writeFiles(dir, { "pull/notes.jsonl": content });
    const store = folderStore(dir);
    await append(store, [{ text: "b" }]);
    const snapshot = await store.snapshot();
    expect(await snapshot.read("pull/notes.jsonl")).toEqual(Buffer.from(content));
    expect(await journal.read(snapshot)).toEqual({
      records: [{ text: "a" }, { text: "b" }],
      damage: ["pull/notes.jsonl:2 is damaged, and was skipped."],
    });
  });
});
