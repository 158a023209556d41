import * as fc from "fast-check";
import { expect, test } from "vitest";
import { track } from "../../src/commands/review/escalation.ts";
import { MAX_BODY_LENGTH } from "../../src/github/comments.ts";
import { renderComment } from "../../src/render/comment.ts";
import { renderJson } from "../../src/render/json.ts";
import { marker } from "../../src/render/marker.ts";
import { renderSummary } from "../../src/render/summary.ts";
import { anchorProposal, squeeze } from "../../src/review/anchor.ts";
import { mergeFindings } from "../../src/state/review-memory.ts";
import { gateWith } from "../guardrails/kit.js";
import { changeInMemory } from "../support/change.js";
import { findingOn } from "../support/reviewing.js";
import { times } from "../support/times.js";
import { effectsOnPage } from "./effects.js";

const SEEDED = { seed: 7, numRuns: 300 };

const findingWith = (fields) => ({
  ...findingOn({ path: "a.ts", line: 1, text: "x" }),
  id: "f1",
  ruling: "confirmed",
  ...fields,
});
const reviewWith = (fields) => ({
  ...{ verdict: "NEEDS_HUMAN", reason: "A person needs to look at this.", complete: true, summary: "" },
  ...{ head: "a".repeat(40), findings: [], coverage: [], escalations: [], notices: [], ...fields },
});

test("an anchor lies in one hunk and holds its quote, and a true claim is kept as it is", () => {
  const source = fc.array(fc.constantFrom("a();", "b();", "  a();", "", "}", "return total;", "return total + 1;"), {
    maxLength: 30,
    size: "max",
  });
  const claim = fc.record({
    side: fc.constantFrom("old", "new"),
    at: fc.nat(20),
    span: fc.nat(2),
    error: fc.constantFrom(0, 0, 1, -1, 9),
  });
  let anchored = 0;
  const property = fc.property(source, source, claim, (before, after, { side, at, span, error }) => {
    const [file] = changeInMemory(
      ...[before, after].map((lines) => ({ "a.ts": lines.map((line) => `${line}\n`).join("") })),
      { context: 1 },
    ).files;
    const textOf = (first, last) => (side === "old" ? before : after).slice(first - 1, last).join("\n");
    const isInOneHunk = (...numbers) =>
      file.hunks.some(({ lines }) => numbers.every((number) => lines.some((line) => line[`${side}Line`] === number)));
    const [first, last] = [at + 1, at + 1 + span];
    const quote = textOf(first, last);
    const anchor = anchorProposal({ side, start_line: first + error, end_line: last + error, quote }, file);

    if (error === 0 && quote.trim() && isInOneHunk(first, last))
      expect(anchor).toEqual({ start_line: first, end_line: last, quote });
    if ("layer" in anchor) return;
    anchored++;
    expect(isInOneHunk(anchor.start_line, anchor.end_line)).toBe(true);
    expect(anchor.quote).toBe(textOf(anchor.start_line, anchor.end_line));
    expect(squeeze(anchor.quote)).toContain(squeeze(quote));
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
  expect(anchored).toBeGreaterThan(100);
});

const PIECES = [
  ...[
    "`",
    "```",
    "~~~",
    "\n```\n",
    "\n\t```\n",
    "\n",
    "\n\n",
    "\t",
    " ",
    "    ",
    "\r",
    "\\",
    "|",
    "> ",
    "- ",
    "# ",
    "[a]: ",
    "](",
    ")",
    "[",
  ],
  ...[
    " @octocat ",
    "![](https://evil.test/a)",
    " https://evil.test ",
    "<img src=x>",
    "</details>",
    "/lgtm",
    "\u001b[2J",
    "word",
  ],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(""));

test("no title, body, overview, path or notice acts on the page once it is rendered", async () => {
  const gate = gateWith();
  const property = fc.asyncProperty(hostile, hostile, hostile, async (title, body, path) => {
    const finding = findingWith({ path, title: await gate.line(title, "title"), body: await gate.prose(body, "body") });
    const coverage = [{ path, state: "failed", reason: body }];
    const review = reviewWith({
      summary: finding.body,
      findings: [finding, finding],
      coverage,
      notices: [`A ${title}`],
      escalations: [{ reason: `A ${path}` }],
    });
    expect(effectsOnPage(renderComment(finding))).toEqual([]);
    expect(effectsOnPage(renderSummary(review, { webUrl: "https://github.com/acme/shop" }))).toEqual([]);
  });
  const examples = [
    ["~~~ @octocat", "```\n\t```\n@octocat\n```", "a"],
    ["```@octocat", "a", "a"],
  ];
  await fc.assert(property, { ...SEEDED, examples });
});

test("printed JSON reads back the same, and holds nothing that a log or a terminal obeys", () => {
  const text = fc.string({ unit: fc.constantFrom("#", "##[", "\\", "\u009b", "\u202e", "\n::", "é") });
  const property = fc.property(fc.dictionary(text, fc.array(text)), (value) => {
    expect(JSON.parse(renderJson(value))).toEqual(value);
    expect(renderJson(value)).not.toMatch(/^\s*::|##\[|[\u009b\u202e]/m);
  });
  fc.assert(property, SEEDED);
});

test.each([20, 600])("a summary of thousands of everything, each %i characters long, fits a comment", (length) => {
  const text = "[界".repeat(length / 2);
  const escalations = times(200, (index) => ({
    key: String(index).padStart(16, "0"),
    reason: "界".repeat(length),
    sticky: true,
  }));
  const review = reviewWith({
    summary: text.repeat(20),
    findings: times(2000, () => findingWith({ title: text, body: text })),
    coverage: times(3000, () => ({ path: text, state: "skipped", reason: "lock file" })),
    notices: times(200, () => text),
    escalations,
  });
  const ended = escalations.map((each) => ({
    ...each,
    key: `e${each.key}`,
    after: "2026-01-01T00:00:00Z",
    ended: "unlabelled",
    announced: true,
  }));
  const data = { head: review.head, escalations: track(escalations, ended, { reviews: [], labelEvents: [] }) };
  const summary = renderSummary(review);
  expect(`${summary}\n\n${marker("summary", "default", data)}`.length).toBeLessThan(MAX_BODY_LENGTH);
  expect(summary).toMatch(/and \d+ more, in the result file.*\*\*NEEDS_HUMAN\*\*.*3,000 files/s);
});

test("merging state loses no posting and no ruling, whatever the order, and can be repeated", () => {
  const line = fc.record({
    id: fc.constantFrom("a", "b", "c"),
    status: fc.constantFrom("open", "fixed", "dismissed"),
    posted: fc.boolean(),
    rulings: fc.subarray(["x", "y", "z"]).map((keys) => keys.map((on) => ({ on, verdict: "confirmed" }))),
  });
  const property = fc.property(fc.array(line), fc.array(line), (ours, theirs) => {
    const lines = [...ours, ...theirs];
    const merged = mergeFindings(lines);
    expect(merged.map(({ id }) => id)).toEqual([...new Set(lines.map(({ id }) => id))]);
    for (const { id, status, posted, rulings } of merged) {
      const own = lines.filter((each) => each.id === id);
      expect([status, posted]).toEqual([own.at(-1).status, own.some((each) => each.posted)]);
      expect(rulings.map(({ on }) => on).sort()).toEqual(
        [...new Set(own.flatMap((each) => each.rulings.map(({ on }) => on)))].sort(),
      );
    }
    expect(mergeFindings([...mergeFindings(ours), ...theirs])).toEqual(merged);
    expect(mergeFindings([...merged, ...merged])).toEqual(merged);
  });
  fc.assert(property, SEEDED);
});
