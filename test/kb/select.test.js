import * as fc from "fast-check";
import { expect, test } from "vitest";
import { entrySchema } from "../../src/kb/entry.ts";
import { renderEntry } from "../../src/kb/render.ts";
import { applies, createSelector, KNOWLEDGE_BUDGET } from "../../src/kb/select.ts";
import { times } from "../support/times.js";

const entry = (id, { layer = "local", ...fields } = {}) => ({
  ...entrySchema.parse({ id, kind: "convention", title: "Title", guidance: "Guidance.", ...fields }),
  source: { layer, file: "kb/a.yml", line: 1 },
});
const ids = ({ entries }) => entries.map(({ id }) => id);

test("an entry applies where both its paths and its languages do", () => {
  const scoped = entry("a", { paths: ["src/"], languages: ["go"] });
  expect(["src/a.go", "src/a.ts", "lib/a.go"].filter((path) => applies(scoped, path))).toEqual(["src/a.go"]);
  expect(applies(entry("b"), "LICENSE")).toBe(true);
});

test("an entry's form in a prompt", () => {
  const examples = { match: ["if a:\n  b()"], skip: ["c()"] };
  expect(renderEntry(entry("a", { kind: "exception", paths: ["src/"], languages: ["python"], examples }))).toBe(
    [
      "[a] exception (do not flag): Title",
      "Applies to: src/; in python",
      "Guidance.",
      "Covers:\n    if a:\n      b()",
      "Does not cover: c()",
    ].join("\n"),
  );
});

test("ranks by narrowness, then layer, then kind, and leaves out patterns", () => {
  const select = createSelector([
    entry("built-in", { layer: "built-in", kind: "exception" }),
    entry("shared", { layer: "shared" }),
    entry("local"),
    entry("x-exception", { kind: "exception" }),
    entry("wide", { layer: "built-in", paths: ["src/**"] }),
    entry("narrow", { layer: "built-in", paths: ["src/billing/**"] }),
    entry("elsewhere", { paths: ["lib/**"] }),
    entry("pattern", { kind: "pattern", pattern: "a" }),
  ]);
  const selection = select("src/billing/a.ts", "");
  expect(ids(selection)).toEqual(["narrow", "wide", "x-exception", "local", "shared", "built-in"]);
  expect(selection.leftOut).toBe(0);
});

test("when not all fit, an entry about the code beats narrower ones that are not", () => {
  const crowd = times(300, (n) => entry(`crowd-${n}`, { paths: ["src/billing/**"] }));
  const select = createSelector([...crowd, entry("money", { layer: "shared", guidance: "Never keep a float." })]);
  expect(ids(select("src/billing/a.ts", "total = parseFloat(raw)"))[0]).toBe("money");
  expect(ids(select("src/billing/a.ts", "total = 0"))[0]).toBe("crowd-0");
});

test("the budget is kept and used, whatever the order and whatever else is in the KB", () => {
  const words = fc.array(fc.constantFrom("cache", "retry", "lock", "money"), { minLength: 1, maxLength: 3 });
  const fields = fc.record({
    paths: fc.constantFrom([], ["src/"], ["lib/"], ["*.ts"]),
    guidance: fc.tuple(words, fc.nat(3000)).map(([some, size]) => some.join(" ") + ".".repeat(size)),
  });
  const property = fc.property(fc.array(fields, { maxLength: 40, size: "max" }), words, (list, text) => {
    const all = list.map((fields, n) => entry(`e${n}`, fields));
    const applicable = all.filter((one) => applies(one, "src/a.ts"));
    const selection = createSelector(all)("src/a.ts", text.join(" "));
    const size = (entries) => entries.map((one) => `${renderEntry(one)}\n\n`).join("").length;

    expect(size(selection.entries)).toBeLessThanOrEqual(KNOWLEDGE_BUDGET);
    const leftOut = applicable.filter((one) => !selection.entries.includes(one));
    expect(selection.leftOut).toBe(leftOut.length);
    expect(leftOut.filter((one) => size([...selection.entries, one]) <= KNOWLEDGE_BUDGET)).toEqual([]);
    expect(createSelector(applicable.toReversed())("src/a.ts", text.join(" "))).toEqual(selection);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
