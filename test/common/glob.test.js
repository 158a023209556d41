import { expect, test } from "vitest";
import { folderGlob, globsSchema, matcher } from "../../src/common/glob.ts";

test.each([
  [["vendor/"], ["vendor/a.js", "x/vendor/a/b.js"], ["vendor", "vendors/a.js"]],
  [["vendor"], ["vendor", "x/vendor/a.js"], ["my-vendor/a.js"]],
  [["/vendor/"], ["vendor/a.js"], ["x/vendor/a.js"]],
  [["./src/gen"], ["src/gen/a.ts"], ["x/src/gen/a.ts"]],
  [["vendor/**"], ["vendor/.hidden/a", "vendor/line\nbreak"], ["x/vendor/a", "vendor"]],
  [["*.snap"], ["a.snap", ".config/b/.c.snap"], ["a.snapshot", "asnap"]],
  [["**/gen/**"], ["gen/a", "x/gen/a"], ["regen/a"]],
  [["src/*.{ts,tsx}"], ["src/a.tsx"], ["src/a/b.ts", "src/a.js"]],
  [["src/**/*.ts"], ["src/a.ts", "src/a/b.ts"], ["a.ts"]],
  [["[!a]?.c"], ["bb.c"], ["ab.c"]],
  [["app/(auth)/[id]/**"], ["app/(auth)/[id]/page.tsx"], ["app/auth/[id]/page.tsx"]],
  [["*.@(js|ts)"], ["a/b.ts"], ["a/b.go"]],
  [["c++/**"], ["c++/a.h"], ["c/a.h"]],
  [
    ["src/", "!*.test.ts", "src/kept.test.ts"],
    ["src/a.ts", "src/kept.test.ts"],
    ["src/a.test.ts", "lib/a.ts"],
  ],
  [["café/"], ["café/a", "cafe\u0301/a"], ["cafe/a"]],
  [[], [], ["a"]],
])("%j", (globs, matched, unmatched) => {
  expect(globsSchema.parse(globs)).toEqual(globs);
  expect([...matched, ...unmatched].filter(matcher(globs))).toEqual(matched);
});

test.each(["a", "app/[id]", "(x)", "!a", "{a,b}", "a*", "a?", "a|b", "@(x)", "$a+b^", "é f", 'a"b'])(
  "the glob of the folder %s covers that folder alone",
  (folder) => {
    const others = ["b/f", "ab/f", "app/i/f", "x/f", `x/${folder}/f`];
    expect([`${folder}/f`, ...others].filter(matcher([folderGlob(folder)]))).toEqual([`${folder}/f`]);
  },
);

test.each([
  ["[abc", 'unbalanced "["'],
  ["*.{js,ts", 'unbalanced "{"'],
  ["a}{b", 'unbalanced "}"'],
  ["src\\gen\\**", "backslash"],
  ["../a", "repository's root"],
  ["a/**, b/**", "several globs"],
  ["“a/**”", "curly quotes"],
  ["!a", 'Put "**" first'],
  ["*a".repeat(5), "wildcards"],
  ["*/".repeat(9), "wildcards"],
])("refuses %s", (glob, remedy) => {
  expect(globsSchema.safeParse([glob]).error.issues[0].message).toContain(remedy);
});
