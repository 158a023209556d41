import { expect } from "vitest";
import { ConfigError, formatProblem } from "../../src/common/errors.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";

/** A tree whose files may be bytes. Null stands for a symlink. */
export function treeOf(files) {
  return {
    ...memoryTree(files),
    read: async (path) => (files[path] == null ? null : Buffer.from(files[path])),
  };
}

/** The problems that loading fails with, as `file:line: message`. */
export async function problemsOf(loading) {
  const error = await loading.then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ConfigError);
  return error.problems.map(formatProblem);
}

/** The ways that editors save a text indented by two spaces. */
export const SAVED_AS = Object.entries({
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "decomposed accents": (text) => text.normalize("NFD"),
  "no final newline": (text) => text.trimEnd(),
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "a tab for two spaces": (text) => text.replace(/^( {2})+/gm, (indent) => "\t".repeat(indent.length / 2)),
  "a tab for four spaces": (text) => text.replace(/^ {4}/gm, "\t"),
  "one stray tab": (text) => text.replace(/^ {2}/m, "\t"),
  "no-break spaces": (text) => text.replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length)),
});
