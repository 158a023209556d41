import { expect } from "vitest";
import { splitLines } from "../../src/common/text.ts";
import { readText } from "../../src/git/tree.ts";

const SIGNS = { added: "+", removed: "-", context: " " };

export const ODD_NAMES = [
  "with space.txt",
  "a b/c b/d.txt",
  'quo"te.txt',
  "back\\slash",
  "tab\there",
  "new\nline",
  "ünï/文件.txt",
  "-dash",
  ":(glob)*",
  "trailing ",
  "__proto__/x",
];

export const signed = (file) => file.hunks.flatMap(({ lines }) => lines.map(({ kind, text }) => SIGNS[kind] + text));

/** `{ path: "status kind" }` */
export const outline = ({ files }) =>
  Object.fromEntries(files.map((file) => [file.path, `${file.status} ${file.kind}`]));

/** Every line of every hunk is the line of that number in the change's trees. */
export async function expectAgreement(change) {
  for (const file of change.files) {
    const lines = file.hunks.flatMap((hunk) => hunk.lines);
    for (const [number, tree, path] of [
      ["oldLine", change.before, file.oldPath],
      ["newLine", change.after, file.path],
    ]) {
      const text = splitLines((await readText(tree, path)) ?? "");
      const shown = lines.filter((line) => line[number] !== null);
      expect(shown.map((line) => text[line[number] - 1])).toEqual(shown.map((line) => line.text));
    }
  }
}
