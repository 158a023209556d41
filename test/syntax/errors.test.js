import { expect, test } from "vitest";
import { syntaxErrors } from "../../src/syntax/errors.ts";

test.each([
  ["a.ts", "function f() { return 1; }", "function f() { return 1;"],
  ["a.go", "package a\nfunc f() { g(1) }\n", "package a\nfunc f() { g(1 }\n"],
  ["A.java", "class A { int n = 1; }", "class A { int n = 1 }"],
  ["a.sh", "if a; then b; fi\n", "if a; then b\n"],
  ["a.py", "def f():\n  return 1\n", "def f():\nreturn 1\n"],
  ["a.py", "def f():\n  a; b\n# note\n  c\n", "def f():\n  a\n    c\n"],
  ["a.py", "def f():\n    a\nb\n", "def f():\n    a\n  b\n"],
  ["a.py", "if a: b\nelse:\n  c\n", "if a:\n    b\n  else:\n    c\n"],
  ["a.py", "\uFEFFa\n", "  a\n"],
])("tells sound %s from broken: %j", async (path, sound, broken) => {
  expect(await syntaxErrors(path, sound)).toBe(0);
  expect(await syntaxErrors(path, broken)).toBeGreaterThan(0);
});

test("counts a new error in a file that already has one", async () => {
  const before = await syntaxErrors("A.java", "class A { int a = 1 }\nclass B { int b = 1; }");
  expect(await syntaxErrors("A.java", "class A { int a = 1 }\nclass B { int b = 1 }")).toBeGreaterThan(before);
});

test("gives null without a grammar", async () => {
  expect(await syntaxErrors("notes.txt", "(")).toBeNull();
});
