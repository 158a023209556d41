import { expect, test } from "vitest";
import { LANGUAGES, languageOf, samplePath } from "../../src/common/languages.ts";

test.each([
  ["src/App.TSX", "typescript"],
  [".github/workflows/ci.yaml", "workflow"],
  ["tools/setup/action.yml", "workflow"],
  [".github/dependabot.yml", "yaml"],
  ["transaction.yml", "yaml"],
  ["docker/Dockerfile.dev", "dockerfile"],
  ["dockerfile.go", "go"],
  ["Dockerfile.dockerignore", null],
  ["a.constructor", null],
])("takes %s for %s", (path, language) => {
  expect(languageOf(path)).toBe(language);
});

test("has a sample path for every language", () => {
  expect(LANGUAGES.map((language) => languageOf(samplePath(language)))).toEqual(LANGUAGES);
});
