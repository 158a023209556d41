import type { Node } from "web-tree-sitter";
import { nodesOfType, readTree } from "./parse.ts";

/** Grammars reject some valid code, so compare the count before an edit with the count after it. */
export function syntaxErrors(path: string, text: string): Promise<number | null> {
  const source = text.replace(/^\uFEFF/, "");
  return readTree(path, source, (root, { name }) => parseErrors(root) + (name === "python" ? indentErrors(root) : 0));
}

function parseErrors(root: Node): number {
  let count = 0;
  const pending = root.hasError ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const broken = node.children.filter((child) => child.hasError);
    // A node with an error but no broken child lacks a token, which may be a hidden one.
    if (node.isError || broken.length === 0) count++;
    for (const child of broken) pending.push(child);
  }
  return count;
}

/** Python's grammar accepts empty blocks and statements out of line with their neighbours. Python does not. */
function indentErrors(root: Node): number {
  let count = 0;
  for (const block of nodesOfType(root, ["module", "block"])) {
    const statements = block.namedChildren.filter((child) => !child.isExtra);
    if (block.type === "block" && statements.length === 0) count++;
    const indent = block.type === "module" ? 0 : statements[0]?.startPosition.column;
    count += statements.filter((statement, index) => {
      const { row, column } = statement.startPosition;
      return row !== statements[index - 1]?.endPosition.row && column !== indent;
    }).length;
  }
  const clauses = nodesOfType(root, ["elif_clause", "else_clause", "except_clause", "finally_clause"]);
  return count + clauses.filter((it) => it.startPosition.column !== it.parent?.startPosition.column).length;
}
