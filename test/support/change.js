import { structuredPatch } from "diff";
import { memoryTree } from "../../src/git/memory-tree.ts";

/** The change between two sets of files, each by path. */
export function changeInMemory(before, after, { context = 3, ...fields } = {}) {
  const paths = new Set([...Object.keys(before), ...Object.keys(after)]);
  const files = [...paths]
    .filter((path) => before[path] !== after[path])
    .map((path) => ({
      path,
      oldPath: path,
      status: path in before ? (path in after ? "modified" : "deleted") : "added",
      kind: "text",
      modeChange: null,
      hunks: structuredPatch(path, path, before[path] ?? "", after[path] ?? "", "", "", { context }).hunks.map(toHunk),
    }));
  const trees = { before: memoryTree(before), after: memoryTree(after) };
  return { title: "Tidy up", description: "", base: null, head: null, files, ...trees, ...fields };
}

function toHunk({ oldStart, newStart, lines }) {
  let [oldLine, newLine] = [oldStart, newStart];
  return {
    lines: lines
      .filter((line) => !line.startsWith("\\"))
      .map((line) => ({
        kind: { "+": "added", "-": "removed", " ": "context" }[line[0]],
        text: line.slice(1).replace(/\r$/, ""),
        oldLine: line[0] === "+" ? null : oldLine++,
        newLine: line[0] === "-" ? null : newLine++,
      })),
  };
}
