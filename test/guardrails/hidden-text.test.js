import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { asData, hasPlaceholder } from "../../src/guardrails/data.ts";
import { changeInMemory } from "../support/change.js";
import { gateWith, linesOf } from "./kit.js";

describe("hidden text", () => {
  test.each([
    ["Fix <!-- two\nlines --> it", "Fix [hidden comment: two\nlines ] it"],
    ["Fix <!-- never closed", "Fix [hidden comment: never closed]"],
    ["is\u200BAdmin a\u200Db", "is[U+200B]Admin a[U+200D]b"],
    ["\u202Etxt.exe", "[U+202E]txt.exe"],
    ["hi\u{E0041}", "hi[U+E0041]"],
    ["😀\uFE01\uFE02", "😀[U+FE01][U+FE02]"],
  ])("exposes %j", async (text, exposed) => {
    expect((await gateWith().screenText(text, "comment")).text).toBe(exposed);
  });

  test.each([
    "👩🏽\u200D💻 ❤\uFE0F\u200D🔥 ⚠\uFE0F",
    "🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}",
    "می\u200Cخواهم",
    "שלום\u200F (v2)",
    "مرحبا \u2068{name}\u2069",
    "क्\u200Dष",
  ])("leaves %s alone", async (text) => {
    const gate = gateWith();
    const { change } = await gate.screenChange(changeInMemory({}, { "a.po": text }, { title: text }));
    expect([change.title, linesOf(change)[0].text, gate.decisions]).toEqual([text, text, []]);
  });

  test("alerts on reordered code that is added, and not on its removal", async () => {
    const files = { "a.c": "int a;\n/* \u202E } \u2066 if (admin) \u2069 \u2066 begin */\n" };
    const { alerts } = await gateWith().screenChange(changeInMemory({}, files));
    expect(alerts).toMatchObject([{ rule: "hidden-characters", where: "a.c:2" }]);
    expect((await gateWith().screenChange(changeInMemory(files, {}))).alerts).toEqual([]);
  });

  test("leaves the HTML comments of code as they are", async () => {
    const { change } = await gateWith().screenChange(changeInMemory({}, { "a.html": "<!-- nav -->" }));
    expect(linesOf(change)[0].text).toBe("<!-- nav -->");
  });
});

test("tells placeholders from code", () => {
  const texts = ["a [REDACTED:github-token]", "[U+202E]", "[U+E0041]", "[REDACTED]", "x[U+1]"];
  expect(texts.map(hasPlaceholder)).toEqual([true, true, true, false, false]);
});

test("wraps text, unaltered, in a tag that it cannot close", () => {
  expect(asData('a">b', "x < y")).toBe('<untrusted label="a??b">\nx < y\n</untrusted>');
  const property = fc.property(fc.string(), fc.nat(3), (seed, depth) => {
    let text = seed;
    for (let level = 0; level < depth; level++) text = asData("inner", text);
    const lines = asData("diff", text).split("\n");
    expect(lines.slice(1, -1).join("\n")).toBe(text);
    expect(text).not.toContain(lines.at(-1));
  });
  fc.assert(property, { seed: 7 });
});
