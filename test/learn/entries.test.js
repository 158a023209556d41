import { expect, test } from "vitest";
import { parseEntries } from "../../src/kb/load.ts";
import { editEntry, removeEntry } from "../../src/learn/kb-file.ts";
import { fitScope, joinScopes } from "../../src/learn/scope.ts";

test.each([
  [["src/clients/a.ts"], ["src/clients/a.ts"], "", ["src/clients/**"]],
  [[], ["src/clients/a.ts"], "", ["src/clients/**"]],
  [["**"], ["src/clients/a.ts"], "", ["src/clients/**"]],
  [["src/**"], ["src/clients/a.ts"], "", ["src/clients/**"]],
  [["src/**"], ["src/clients/a.ts"], "Nothing in src/ retries.", ["src/**"]],
  [["lib/**"], ["src/clients/a.ts"], "", ["src/clients/**"]],
  [["**/*.test.ts"], ["src/clients/a.test.ts"], "", ["src/clients/**/*.test.ts"]],
  [["src/api/**"], ["src/api/users/index.ts"], "", ["src/api/**"]],
  [[], ["src/clients/a.ts", "src/jobs/b.ts"], "", ["src/**"]],
  [[], ["src/a.ts", "lib/b.ts"], "", []],
  [[], ["setup.py"], "", ["/*.py"]],
  [["app/**"], ["app/(auth)/page.tsx"], "", ["app/\\(auth\\)/**"]],
])("the scope %j on evidence from %j %s is %j", (wanted, paths, text, fitted) => {
  expect(fitScope(wanted, [{ kind: "reply", paths, text }])).toEqual(fitted);
});

test("an edit widens a scope, and narrows it only by an exclusion", () => {
  expect(joinScopes(["a/**"], ["b/**"])).toEqual(["a/**", "b/**"]);
  expect(joinScopes([], ["b/**"])).toEqual([]);
  expect(joinScopes([], ["b/**", "!b/c/**"])).toEqual(["**", "!b/c/**"]);
});

const OTHER = "{id: b,   kind: convention, title: 'T', guidance: G}";
test.each([
  [
    "a list",
    `# Top.\n\n# On a.\n- id: a # Name.\n  kind: convention\n  title: T\n  guidance: Old # Why.\n\n# On b.\n- ${OTHER}\n`,
  ],
  ["an indented list", `  - ${OTHER}\n  - id: a\n    kind: convention\n    title: T\n    guidance: Old\n`],
  ["documents", `# On a.\nid: a\nkind: convention\ntitle: T\nguidance: Old\n---\n${OTHER}\n`],
  ["CRLF", `- id: a\r\n  kind: convention\r\n  title: T\r\n  guidance: Old\r\n- ${OTHER}\r\n`],
  ["flow mappings", `- {id: a, kind: convention, title: T, guidance: Old} # On a.\n- ${OTHER}\n`],
])("editing or removing an entry in %s leaves the rest as it was", (_, text) => {
  const read = (source) => parseEntries("kb.yml", Buffer.from(source), "local");
  const current = read(text).find(({ id }) => id === "a");
  expect(editEntry(text, current, { ...current, guidance: "New" })).toBe(text.replace("Old", "New"));

  const changes = { guidance: "Two: lines\nof it", paths: ["**/*.ts"], evidence: ["https://example.com/pull/1#r2"] };
  const edited = editEntry(text, current, { ...current, ...changes });
  expect(read(edited).find(({ id }) => id === "a")).toMatchObject(changes);
  for (const result of [edited, removeEntry(text, "a")]) expect(result).toContain(OTHER);
  expect(read(removeEntry(text, "a")).map(({ id }) => id)).toEqual(["b"]);
});
