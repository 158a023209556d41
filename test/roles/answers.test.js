import { describe, expect, test } from "vitest";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { parseAnswer } from "../../src/roles/parse-answer.ts";
import { foreignFiles, unknownIdentifiers } from "../../src/roles/references.ts";

describe("parsing an answer", () => {
  test.each([
    ["an outer fence", '```json\n{"a": "x\\ny"}\n```'],
    ["raw newlines in a string", '{"a": "x\ny"}'],
    ["both", '```\n{\n"a": "x\ny"\n}\n```\n'],
    ["leading reasoning", '<think>{"a": 1}</think>\n{"a": "x\\ny"}'],
    ["reasoning that lost its opening tag", 'Hmm.</think>```json\n{"a": "x\\ny"}\n```'],
    ["a leading sentence", 'Here it is:\n{"a": "x\\ny"}'],
  ])("takes off %s, and says so", (_, text) => {
    expect(parseAnswer(text)).toEqual({ value: { a: "x\ny" }, unwrapped: true });
  });

  test("leaves a fence and a think tag inside a string alone", () => {
    const value = { body: "</think>\n```js\nx\n```" };
    expect(parseAnswer(JSON.stringify(value))).toEqual({ value, unwrapped: false });
  });

  test.each(['{"a": 1,}', "{'a': 1}", '{"a": 1', '{"a": 1} {"a": 2}', ""])("does not guess at %j", (text) => {
    expect(parseAnswer(text)).toHaveProperty("error");
  });
});

describe("what a text may name", () => {
  const sources = {
    changed: ["src/cart.ts", "docs/my notes.md"],
    read: new Set(["src/orders.ts"]),
    texts: ['import { cents } from "./money.ts";'],
    tree: memoryTree({ "src/orders.ts": "export function charge() {}", "package.json": "{}" }),
  };

  test.each([
    "In src/cart.ts, and again in `cart.ts:12`.",
    "Node.js and Vue.js differ, e.g. in v1.2.3.",
    "Call res.json() or read res.json, console.log and this.ts.",
    "It imports ./money.ts.",
    "See https://example.com/guide/setup.md",
    "Both cart.ts/money.ts do it, as my notes.md says.",
    "An upload named photos/a.txt is refused.",
    "It divides sum/items.length.",
  ])("accepts %j", async (text) => {
    expect(await foreignFiles(text, sources, "diff")).toEqual([]);
  });

  test.each([
    ["As in src/orders.ts.", "src/orders.ts"],
    ["Update `package.json` too", "package.json"],
    ["See helpers.py, which is made up", "helpers.py"],
    ["Check src/app.json", "src/app.json"],
    ["Not art.ts, which only ends alike", "art.ts"],
  ])("refuses %j", async (text, name) => {
    expect(await foreignFiles(text, sources, "diff")).toEqual([name]);
  });

  test("accepts a file that was shown only under references: read", async () => {
    expect(await foreignFiles("As in orders.ts", sources, "read")).toEqual([]);
  });

  test("finds identifiers in the repository, the diff or the suggestion", async () => {
    const text = "`charge()` takes `cents`; call `roundUp`, not `billing.refund`.";
    expect(await unknownIdentifiers(text, sources, "roundUp(x)")).toEqual(["billing", "refund"]);
  });
});
