import { describe, expect, test } from "vitest";
import { loadKnowledge, parseEntries } from "../../src/kb/load.ts";
import { problemsOf, SAVED_AS, treeOf } from "../support/config.js";

const entry = (id, more = "", kind = "convention") => `id: ${id}\nkind: ${kind}\ntitle: T\nguidance: G\n${more}\n`;
const parse = (bytes) => parseEntries("kb/a.yml", Buffer.from(bytes), "local");
const load = (files, shared = {}) =>
  loadKnowledge(
    treeOf(files),
    ".",
    Object.entries(shared).map(([name, files]) => ({ name, tree: treeOf(files) })),
  );

describe("layers", () => {
  test("a later layer wins, and can turn an entry off", async () => {
    const entries = await load(
      { "kb/deep/a.YAML": `${entry("A")}---\nid: c\nenabled: no`, "kb/README.md": "# Notes", "kb/empty.yml": "# none" },
      {
        "acme/one@v1": { "kb/x.yml": ["a", "b", "c", "d"].map((id) => entry(id)).join("---\n") },
        "acme/two@v2": { ".github/precedent/kb/y.yml": entry("b") },
      },
    );
    expect(entries.filter(({ source }) => source.layer !== "built-in").map(({ id, source }) => [id, source])).toEqual([
      ["A", { layer: "local", file: "kb/deep/a.YAML", line: 1 }],
      ["b", { layer: "shared", file: "acme/two@v2:.github/precedent/kb/y.yml", line: 1 }],
      ["d", { layer: "shared", file: "acme/one@v1:kb/x.yml", line: 19 }],
    ]);
  });

  test("a built-in entry can be turned off", async () => {
    const [first, ...rest] = await load({});
    expect(first.source.layer).toBe("built-in");
    expect(await load({ "kb/off.yml": `id: ${first.id}\nenabled: false` })).toEqual(rest);
  });

  test("the problems of every file come in one error", async () => {
    const files = { "kb/a.yml": entry("a"), "kb/b.yml": `\n${entry("a")}`, "kb/link.yml": null };
    expect(await problemsOf(load(files, { "acme/kb@v1": { "kb/x.yml": entry("x", "path: a") } }))).toEqual([
      'acme/kb@v1:kb/x.yml:5: Unknown key "path". Did you mean "paths"?',
      'kb/b.yml:2: The id "a" is already used at kb/a.yml:1. Rename or remove one.',
      expect.stringContaining("kb/link.yml:1: This is a link"),
    ]);
  });
});

describe("a file", () => {
  const text = `- id: 404
  kind: Pattern
  title: Café
  languages: TypeScript
  pattern: |
    parseFloat
  examples:
    match: parseFloat(a)
    skip:
      - 1.0
  guidance: |
    Use cents.
    Always.
`;

  test("is read as it was meant", () => {
    expect(parse(text)).toMatchObject([
      {
        id: "404",
        kind: "pattern",
        languages: ["typescript"],
        pattern: "parseFloat",
        guidance: "Use cents.\nAlways.",
        examples: { match: ["parseFloat(a)"], skip: ["1.0"] },
      },
    ]);
  });

  test.each(SAVED_AS)("%s", (_, save) => {
    expect(parse(save(text))).toEqual(parse(text));
  });

  test("keeps Windows punctuation", () => {
    const bytes = Buffer.from(entry("a").replace("G", "\x93caf\xe9\x94 \x96 \x805"), "latin1");
    expect(parse(bytes)[0].guidance).toBe("“café” – €5");
  });

  test("that is no KB at all gives a hundred problems", async () => {
    expect(await problemsOf(load({ "kb/words.yml": "- word\n".repeat(500) }))).toHaveLength(100);
  });

  test("keeps the tabs in an example", () => {
    const [{ examples }] = parse(entry("a", "examples:\n  match: |-\n    if x {\n    \ty()"));
    expect(examples.match).toEqual(["if x {\n\ty()"]);
  });

  test("may share fields through a merge key", () => {
    const entries = parse("- &a { id: a, kind: exception, title: T, guidance: G }\n- <<: *a\n  id: b");
    expect(entries[1]).toMatchObject({ id: "b", kind: "exception", source: { line: 2 } });
  });

  test.each([
    [entry("a", "", "pattern"), ':2: A pattern entry needs a "pattern"'],
    [entry("a", "pattern: 'a(?=b)'", "pattern"), /:5: .* Write RE2 syntax/],
    [entry("a", 'pattern: "a\\("', "pattern"), /:5: .* Use 'single quotes'/],
    [entry("a", "pattern: a\nunless: '('", "pattern"), /:6: .* Write RE2 syntax/],
    [`\`\`\`yaml\n${entry("a")}\`\`\``, ":1: This is a Markdown code fence"],
    [Buffer.from(entry("a", "# \xcc\xe8\xf0\xe0"), "latin1"), ":5: This line is not UTF-8"],
    [Buffer.from(entry("a", "# caf\xc3\xa9\n# \xff"), "latin1"), ":6: This line is not UTF-8"],
    [entry("a", "pattern: a"), ':5: Only "kind: pattern"'],
    [entry("a", "languages:\n  - go\n  - pyton"), /:7: .* Did you mean "python"/],
    [entry("a", "paths: '*.{ts'"), /:5: .* unbalanced/],
    [entry("a", "examples:\n  matches: x"), /:6: .* Did you mean "match"/],
    [entry("a", `examples: { match: ${"x".repeat(8000)} }`), ":1: The entry is over 8000 characters"],
    [entry("a b"), /:1: .* such as no-float-money/],
    ["id: a\nkind: exception\ntitle: T", ':1: "guidance" is missing'],
    ["id: a\ntitle: Note: this", ':2: Put a value that holds ": " in quotes'],
    [`${entry("a")}---\n${entry("a")}`, ":7: The id"],
    ["- a rule", ':1: "entry" cannot be "a rule"'],
  ])("problem %#", (text, problem) => {
    expect(() => parse(text)).toThrow(problem);
  });
});
