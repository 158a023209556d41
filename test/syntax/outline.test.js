import { describe, expect, test } from "vitest";
import { enclosingFunction, outline } from "../../src/syntax/outline.ts";

/** A definition is written `parent.name`, then `()` for a function or `{}` for a type, then `+` when exported. */
const CASES = [
  {
    path: "a.ts",
    text: `import { a } from "./a.ts"; export * from "b"; const r = require("r"); import("x");
      export const f = (x: string) => { const local = 1; return g.h(x); };
      export class C { private p = 1; q = () => 2; m() { new D<T>(); } }
      const o = { a: 1, b() {}, c: () => 1 }; const { d } = o;
      describe("x", () => { const local = 1; });
      exports.z = function () {}; function n() { function inner() {} } export { n };`,
    definitions: "r f()+ C{}+ C.p C.q()+ C.m()+ o o.b() o.c() z()+ n()+ n.inner()",
    calls: "h D describe",
    imports: "./a.ts b r x",
  },
  { path: "a.tsx", text: "const A = () => <b>{f()}</b>;", definitions: "A()", calls: "f", imports: "" },
  { path: "a.jsx", text: "class A { b = () => <i />; }", definitions: "A{} A.b()", calls: "", imports: "" },
  {
    path: "a.py",
    text: "import os, a.b as c\nfrom .x import y\nN = 1\nclass A:\n  def _m(self):\n    x = self.f()\ng = lambda: 1\n",
    definitions: "N+ A{}+ A._m() g()+",
    calls: "f",
    imports: "os a.b .x",
  },
  {
    path: "a.go",
    text: 'package a\nimport ("fmt"; x "a/b")\nconst n = 1\ntype S struct{}\nfunc (s *S) Save() { fmt.Println(n) }\n',
    definitions: "n S{}+ S.Save()+",
    calls: "Println",
    imports: "fmt a/b",
  },
  {
    path: "A.java",
    text: "import a.b.C; public class A { public int n = 1; void m() { x.y(new a.B<C>()); } interface I { void z(); } }",
    definitions: "A{}+ A.n+ A.m() A.I{} I.z()+",
    calls: "y B",
    imports: "a.b.C",
  },
  {
    path: "a.rs",
    text: 'use a::b; const N: u8 = 1; pub struct S; impl<T> S<T> { pub fn m(&self) { b::c(); x.y::<u8>(); println!(""); } }',
    definitions: "N S{}+ S.m()+",
    calls: "c y println",
    imports: "a::b",
  },
  {
    path: "A.cs",
    text: "using System.IO; using X = A.B; public class A { int P { get; } public void M() { x.Y<int>(); x?.W(); } }",
    definitions: "A{}+ A.P A.M()+",
    calls: "Y W",
    imports: "System.IO A.B",
  },
  {
    path: "a.c",
    text: "#include <a.h>\n#define N 1\nstruct p { int x; };\nstatic int *f(struct p *a) { return a->h(); }\n",
    definitions: "N+ p{}+ f()",
    calls: "h",
    imports: "a.h",
  },
  { path: "a.cpp", text: "int &S::m() { return n::k<int>(); }", definitions: "S.m()+", calls: "k", imports: "" },
  {
    path: "a.php",
    text: "<?php use A\\B as C; class A { const N = 1; private function m() { $this->x(); B::y(); new \\A\\D(); } }",
    definitions: "A{}+ A.N+ A.m()",
    calls: "x y D",
    imports: "A\\B",
  },
  {
    path: "a.rb",
    text: 'require "a"\nclass A\ndef m\nx.y(1)\nend\nend',
    definitions: "A{}+ A.m()+",
    calls: "y",
    imports: "a",
  },
  { path: "a.sh", text: "source ./a.sh\nN=1\nf() { g 1; }\n", definitions: "N+ f()+", calls: "g", imports: "./a.sh" },
];

function describeDefinition({ parent, name, kind, exported }) {
  return `${parent ? `${parent}.` : ""}${name}${{ function: "()", type: "{}", value: "" }[kind]}${exported ? "+" : ""}`;
}

describe("outline", () => {
  test.each(CASES)("reads $path", async ({ path, text, ...expected }) => {
    const { definitions, calls, imports } = await outline(path, text);
    expect({
      definitions: definitions.map(describeDefinition).join(" "),
      calls: calls.map(({ name }) => name).join(" "),
      imports: imports.map(({ source }) => source).join(" "),
    }).toEqual(expected);
  });

  test("counts lines from 1, and puts a chained call on the line of its name", async () => {
    expect(await outline("a.py", "\r\nimport a\r\n@cached\r\ndef f():\r\n  (a\r\n   .b())\r\n")).toMatchObject({
      definitions: [{ name: "f", startLine: 3, endLine: 6 }],
      calls: [{ name: "b", line: 6 }],
      imports: [{ source: "a", line: 2 }],
    });
  });

  test("gives null without a grammar, and for a huge file", async () => {
    expect(await outline("a.sql", "SELECT 1;")).toBeNull();
    expect(await outline("a.js", "a;".repeat(1_000_001))).toBeNull();
  });

  test("reads deeply nested code", async () => {
    const { calls } = await outline("a.js", `${"f(".repeat(5000)}${")".repeat(5000)}`);
    expect(calls).toHaveLength(5000);
  });
});

test("finds the innermost function around a line", async () => {
  const found = await outline("a.js", "let a;\nfunction f() {\n  const g = () => {\n  };\n}\nlet b;");
  const names = [1, 2, 4, 5, 6].map((line) => enclosingFunction(found, line)?.name);
  expect(names).toEqual([undefined, "f", "g", "f", undefined]);
});
