import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as escapes from "../../src/common/escape.ts";
import { effectsOf, nodesOf } from "./kit.js";

const { codeBlock, codeSpan, forActionLog, forHtml, forSarif, forTerminal, inlineText, tableCell } = escapes;

const PIECES = [..."`~\n \\*_#>-+=|[]()!<&:.a1@/", "```", "&amp;", "<b>", "https://a.test", "www.a.test", "##[", "::"];
const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(""));
const holds = (check, pieces = PIECES) => fc.assert(fc.property(textOf(pieces), check), { seed: 7, numRuns: 500 });

test("keeps any text in one code span", () => {
  holds((text) => {
    expect(nodesOf(codeSpan(text)).slice(2)).toMatchObject([{ type: "inlineCode", value: text.replaceAll("\n", " ") }]);
  });
});

test("keeps any text in one code block", () => {
  holds((text) => {
    expect(nodesOf(codeBlock(text, "c++\n`")).slice(1)).toMatchObject([{ type: "code", lang: "c++", value: text }]);
  });
});

test("shows any text as itself on one line", () => {
  expect(inlineText("src/my_file.ts: no such file (2)")).toBe("src/my_file.ts: no such file (2)");
  holds((text) => {
    const shown = nodesOf(inlineText(text)).map(({ value }) => value ?? "");
    expect(shown.join("")).toBe(text.replace(/\s+/g, " ").trim());
    expect(effectsOf(inlineText(text))).toEqual([]);
  });
});

test("keeps any text in one table cell", () => {
  expect(tableCell("`a|b`\nc\\|d")).toBe("`a\\|b` c\\|d");
  holds((text) => void expect(tableCell(text)).not.toMatch(/\n|(?<!\\)(\\\\)*\|/));
});

test("lets no control sequence reach a terminal", () => {
  expect(forTerminal("\u001B[31mred\u001B[2J\r\n\ta\rb\u009B")).toBe("red[U+001B][2J\n\ta[U+000D]b[U+009B]");
});

test("lets no workflow command reach the log", () => {
  expect(forActionLog("std::move\n  ::error::x ##[group]")).toBe("std::move\n  : :error::x ## [group]");
  const pieces = [..."#[: \n\r\ta", "\u001B[0m", "\u0085", "\u00A0", "::", "##["];
  holds((text) => void expect(forActionLog(text)).not.toMatch(/^[\s\u0085]*::|##\[/m), pieces);
});

test("escapes HTML and SARIF", () => {
  expect(forHtml(`<a b="c" d='e'>&`)).toBe("&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;");
  expect(forSarif("[a](1) {0} \\")).toBe("\\[a\\](1) {{0}} \\\\");
});
