import { describe, expect, test } from "vitest";
import { samplePath } from "../../src/common/languages.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { entrySchema } from "../../src/kb/entry.ts";
import { loadKnowledge } from "../../src/kb/load.ts";
import { checkExamples, matchPatterns } from "../../src/kb/patterns.ts";
import { applies, costOf } from "../../src/kb/select.ts";

const builtIn = await loadKnowledge(memoryTree({}), ".");

function pattern(expression, fields = {}) {
  const entry = entrySchema.parse({
    id: "p",
    kind: "pattern",
    title: "T",
    guidance: "G",
    pattern: expression,
    ...fields,
  });
  return { ...entry, source: { layer: "local", file: "kb/team.yml", line: 4 } };
}

async function firedLines(entry, path, text, lines = text.split("\n").map((_, index) => index + 1)) {
  return (await matchPatterns([entry], path, text, new Set(lines))).map(({ line }) => line);
}

describe("matching", () => {
  const risky = pattern("\\brisky\\(");

  test("fires once a line, and only on the given lines", async () => {
    expect(await firedLines(risky, "a.ts", "risky();\nrisky(); risky();\nrisky();", [2, 9])).toEqual([2]);
  });

  test("looks past a match in a string or comment to one in code", async () => {
    const text = 'log("risky()"); // risky()\nlog("é😀 risky()", /* risky() */ risky());\nlog(`${risky()}`);';
    expect(await firedLines(risky, "a.ts", text)).toEqual([2, 3]);
  });

  test.each([
    [undefined, [1]],
    ["string", [2]],
    ["comment", [3]],
    ["anywhere", [1, 2, 3]],
  ])("with starts_in %s fires on lines %j", async (starts_in, lines) => {
    expect(await firedLines(pattern("TODO", { starts_in }), "a.py", 'TODO()\nx = "TODO"\n# TODO')).toEqual(lines);
  });

  test.each(["code", "string"])("counts an opening quote as %s, and a closing one never as code", async (starts_in) => {
    expect(await firedLines(pattern('"http:', { starts_in }), "a.py", 'a = f"http://x"\n# "http://x"')).toEqual([1]);
    expect(await firedLines(pattern('"\\)'), "a.py", 'f("a")')).toEqual([]);
  });

  test("does not take the indentation before a comment for code", async () => {
    expect(await firedLines(pattern("^.*risky"), "a.go", "\t// risky")).toEqual([]);
  });

  test("spans lines only when asked, and then reports the last", async () => {
    const text = "open();\r\n\r\nopen();\r\n";
    const twice = "open\\(\\);\\s+open\\(\\);$";
    expect(await firedLines(pattern(twice), "a.js", text)).toEqual([]);
    expect(await firedLines(pattern(twice, { multiline: true }), "a.js", text)).toEqual([3]);
    expect(await firedLines(pattern(twice, { multiline: true }), "a.js", text, [1, 2])).toEqual([]);
  });

  test("spares a line that `unless` matches", async () => {
    const entry = pattern("risky\\(", { unless: "// checked" });
    expect(await firedLines(entry, "a.js", "risky(); // checked\nrisky();")).toEqual([2]);
  });

  test.each([
    ["a.ts", "   * Never call risky() here.\n   */\n  run() {\n    risky();\n    log('risky()');", [4]],
    ["a.py", "        risky()\n    else:\n        # risky()\n        log('risky()')", [1]],
    ["a.php", "    // risky()\n    risky();\n}", [2]],
  ])("reads a fragment of %s", async (path, text, lines) => {
    expect(await firedLines(risky, path, text)).toEqual(lines);
  });

  test("fires anywhere in a language that it cannot read", async () => {
    expect(await firedLines(pattern("TODO", { starts_in: "comment" }), "a.hs", "-- TODO")).toEqual([1]);
  });

  test("finishes where a backtracking engine would not, and on empty matches", async () => {
    expect(await firedLines(pattern("(a+)+$"), "a.js", `${"a".repeat(50_000)}!`)).toEqual([]);
    expect(await firedLines(pattern("^", { multiline: true }), "a.js", "a\n// b\nc")).toEqual([1, 3]);
  });

  test("names the entry whose expression is not RE2", async () => {
    await expect(firedLines(pattern("a", { unless: "(?=b)" }), "a.js", "a")).rejects.toThrow(
      /kb\/team.yml:4: p: .*RE2/,
    );
  });
});

describe("checkExamples", () => {
  test("lists the examples that fail", async () => {
    const entry = pattern("risky", { examples: { match: ["risky()", "safe()"], skip: ["x = risky", "// risky"] } });
    expect(await checkExamples(entry)).toEqual([
      'The pattern does not match its example "safe()".',
      'The pattern matches "x = risky", which it should skip.',
    ]);
  });

  test.each([{ languages: ["python"] }, { paths: ["!**/*.go", "src/**", "app/**/*.{py,pyi}"] }])(
    "reads examples in the language of %j",
    async (scope) => {
      const examples = { match: ["a // risky"], skip: ["# risky"] };
      expect(await checkExamples(pattern("risky", { ...scope, examples }))).toEqual([]);
    },
  );
});

const HASHED = "python ruby shell powershell elixir dockerfile workflow yaml toml terraform".split(" ");
const COMMENT = { ...Object.fromEntries(HASHED.map((language) => [language, "#"])), sql: "--" };

function asString(language, code) {
  const singleQuoted = `'${code.replaceAll("'", "''")}'`;
  if (language === "shell") return `echo '${code.replaceAll("'", "'\\''")}'`;
  if (language === "sql") return `SELECT ${singleQuoted};`;
  if (language === "python") return `text = """\n${code}\n"""`;
  if (language === "go") return `var text = \`\n${code}\n\``;
  if (language.endsWith("script")) return `const text = \`\n${code.replace(/[`$]/g, "\\$&")}\n\`;`;
  if (language === "dockerfile") return `LABEL text=${JSON.stringify(code)}`;
  return language === "workflow" ? `name: ${JSON.stringify(code)}` : `log(${JSON.stringify(code)});`;
}

describe.each(builtIn.filter(({ kind }) => kind === "pattern"))("built-in $id", (entry) => {
  test("agrees with its own examples, and is short", async () => {
    expect(entry.examples.match).not.toEqual([]);
    expect(entry.examples.skip).not.toEqual([]);
    expect(await checkExamples(entry)).toEqual([]);
    expect(entry.guidance.length).toBeLessThanOrEqual(300);
  });

  test.each(entry.languages.length > 0 ? entry.languages : ["python"])("fires in %s code only", async (language) => {
    const path = samplePath(language);
    expect(applies(entry, path)).toBe(true);
    for (const example of entry.examples.match) {
      const comment = example.replace(/^/gm, `${COMMENT[language] ?? "//"} `);
      expect(await firedLines(entry, path, language === "php" ? `<?php\n${example}` : example)).toHaveLength(1);
      expect(await firedLines(entry, path, comment)).toEqual([]);
      expect(await firedLines(entry, path, asString(language, example))).toEqual([]);
    }
  });
});

test("spends under 600 characters of a prompt on any language", () => {
  const prompted = builtIn.filter(({ kind }) => kind !== "pattern");
  for (const language of new Set(prompted.flatMap(({ languages }) => languages))) {
    const entries = prompted.filter((entry) => applies(entry, samplePath(language)));
    expect(entries.reduce((sum, entry) => sum + costOf(entry), 0)).toBeLessThan(600);
  }
});
