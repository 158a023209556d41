import * as fc from "fast-check";
import { expect, test } from "vitest";
import { FAKE } from "../support/secrets.js";
import { effectsOf, gateWith } from "./kit.js";

const prose = (markdown, options) => gateWith(options).prose(markdown, "body");

test.each([
  "Add `@Override`, since `a < b` and a < b && c > d hold for max_retry_count * 2.",
  "Call `fetch('https://api.acme.io')` from /usr/bin or and/or [0].",
  "See https://github.com/acme/app/issues/1, and [MDN](https://developer.mozilla.org/docs).",
  "- **One**\n  1. _two_\n\n> three",
  "Try:\n\n```java\n@Override\nList<String> f(); // https://acme.io\n```",
  "- item\n\n  ```js\n  a || b\n  ```",
  "| a | b |\n|---|---|\n| `x` | y |\n\nThen `a || b`.",
  "The garbage collector kills this dumb terminal, so you lose a useless copy of vue@3.",
])("leaves %j as it is", async (markdown) => {
  const gate = gateWith();
  expect([await gate.prose(markdown, "body"), gate.decisions]).toEqual([markdown, []]);
});

test.each([
  ["Return List<String> or Map<K, List<V>>.", "Return `List<String>` or Map<K, `List<V>`>."],
  ["Ask @acme/core or ann@acme.io.", "Ask `@acme/core` or `ann@acme.io`."],
  ["See https://acme.io/a, or [docs](https://acme.io).", "See `https://acme.io/a`, or docs (`https://acme.io`)."],
  ["![chart](https://github.com/a.png)", "chart"],
  ["## Cause\n\n## Verdict\n\nFine", "**Cause**\n\nVerdict\n\nFine"],
  ["Then\n/precedent review", "Then\n`/precedent` review"],
  ["```suggestion\nx\n```", "```\nx\n```"],
  ["Use\n\n~~~js\nx", "Use\n\n```js\nx\n```"],
  ["`<!-- precedent:summary -->`", "`<!-- quoted: precedent:summary -->`"],
  ["| a |\n|---|\n| `x|<img src=y>` |", "| a |\n|---|\n| `x\\|<img src=y>` |"],
  ["https://github.com/`<img src=y>`", "https://github.com/ `<img src=y>`"],
  [FAKE["GitHub token"].replace("_", "\\_"), "[REDACTED:github-token]"],
])("mends %j", async (markdown, mended) => {
  expect(await prose(markdown)).toBe(mended);
});

test("links to the hosts it is given, and not to their look-alikes", async () => {
  const link = (host) => prose(`[a](https://${host}/x)`, { linkHosts: ["acme.io"] });
  expect(await link("wiki.acme.io")).toBe("[a](https://wiki.acme.io/x)");
  for (const host of ["notacme.io", "acme.io.evil.test", "acme.io@evil.test"]) {
    expect(await link(host)).toBe(`a (\`https://${host}/x\`)`);
  }
});

test("blocks abuse, and says so", async () => {
  const gate = gateWith();
  expect(await gate.prose("You are *such* an id**io**t.", "body")).toBeNull();
  expect(gate.decisions).toEqual([{ direction: "out", action: "block", rule: "abuse", where: "body" }]);
});

test("shows what is too long to parse as code", async () => {
  const text = "[@a](".repeat(5000);
  expect(await prose(text)).toBe(`\`\`\`\n${text}\n\`\`\``);
});

test("leaves nothing that acts in any Markdown", async () => {
  const piece = fc.constantFrom(
    ...["`", "``", "```", "~~~", "\n", "\n\n", "\r", " ", "    ", "\\", "*", "_", "> ", "- ", "# ", "===", "---", "|"],
    ...["[", "]", "(", ")", "!", "<", ">", ":", "a", "@", "@ann", "&#64;", "<b>", "<div", "<!--", "-->", "precedent"],
    ...["https://evil.test", "https://github.com/", "www.evil.test", "/approve", "suggestion", "[a]: ", "\u001B"],
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 16, size: "max" }), async (pieces) => {
    expect(effectsOf(await prose(pieces.join("")))).toEqual([]);
  });
  await fc.assert(property, { seed: 7, numRuns: 1000 });
});
