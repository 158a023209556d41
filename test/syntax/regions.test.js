import { expect, test } from "vitest";
import { mask } from "../../src/syntax/regions.ts";

// Each sample has the word `code` only in code, and `text` only in comments and strings.
test.each([
  ["a.ts", "code(`é😀 text ${code('text')} text`, /text/); /* text\r\ntext */ code;"],
  ["a.tsx", 'const a = <b c="text">text {code}</b>;'],
  ["a.py", 'code(f"text {code} text", """\ntext""") # text'],
  ["a.go", 'package a\nvar code = `text` + "text" // text'],
  ["A.java", 'class A { String code = """\ntext"""; /** text */ }'],
  ["a.rs", "fn code<'a>(code: &'a str) { code!(r#\"text\"#); } /// text\n"],
  ["A.cs", 'code($"text {code} text", @"text"); // text'],
  ["a.cpp", 'auto code = R"(text)"; // text'],
  ["a.php", '<?php code("text", <<<END\ntext\nEND); # text'],
  ["a.rb", 'code("text #{code}") # text'],
  ["a.sh", "code \"text $(code) $code\" 'text' # text\ncat <<END\ntext\nEND\n"],
  ["a.sql", "SELECT 'text''s -- text', code /* text\ntext */ -- text's\nFROM code;"],
  ["Dockerfile", "# text's\nRUN code 'text' a#code \"text\\\" text\" code"],
  ["a.yml", "code: it's code, isn't it # text\ncode: 'text'"],
  [".github/workflows/a.yml", 'run: code "text ${{ code }}"'],
  ["a.kt", 'val code = """\ntext""" // text'],
])("masks the comments and strings of %s", async (path, source) => {
  const masked = await mask(path, source);
  const places = (text, pattern) => [...text.matchAll(pattern)].map(({ index }) => index);
  expect(masked).not.toContain("text");
  expect(places(masked, /code|[\r\n]|$/g)).toEqual(places(source, /code|[\r\n]|$/g));
});

test("masks comments alone when asked", async () => {
  expect(await mask("a.js", 'f("a"); // b', ["comment"])).toBe('f("a");     ');
});

test("gives null for a language that it cannot read", async () => {
  expect(await mask("notes.txt", "# a")).toBeNull();
});
