import type { Node } from "web-tree-sitter";
import { languageOf } from "../common/languages.ts";
import { readText, type Tree } from "../git/tree.ts";
import { type Definition, outline } from "../syntax/outline.ts";
import { nodesOfType, readTree } from "../syntax/parse.ts";

export interface CodeSymbol extends Pick<Definition, "name" | "parent" | "exported"> {
  kind: Definition["kind"] | "export";
  line: number;
  /** The language keeps it from other files, so the same word there means something else. */
  isPrivate: boolean;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Past this many, a name is used elsewhere whatever the rest are. */
const MAX_MATCHES = 5000;

/** What a file defines or passes on to others. */
export async function symbolsOf(path: string, text: string): Promise<CodeSymbol[]> {
  const definitions = (await outline(path, text))?.definitions ?? [];
  const isModule = SCRIPT.test(path) && /^(?:import|export)\s/m.test(text);
  const isLocal = (inner: Definition): boolean =>
    definitions.some(
      (outer) =>
        outer.kind === "function" &&
        outer.name === inner.parent &&
        outer.startLine <= inner.startLine &&
        inner.endLine <= outer.endLine,
    );
  const symbols = definitions.map((definition): CodeSymbol => {
    const { name, kind, parent, exported, startLine: line } = definition;
    // A script's inner function may be a method of the object that the outer one returns.
    const isPrivate = !exported && (SCRIPT.test(path) ? isModule && parent === null : isLocal(definition));
    return { name, kind, parent, exported, line, isPrivate };
  });

  const listed = SCRIPT.test(path) ? await readTree(path, text, listedExports) : null;
  for (const symbol of listed ?? []) {
    const defined = symbols.find(({ name, parent }) => name === symbol.name && parent === null);
    if (defined) Object.assign(defined, { exported: true, isPrivate: false });
    else symbols.push(symbol);
  }
  return symbols;
}

/** `export { a as b }`, `exports.b = …` and `module.exports = { b }`. */
function listedExports(root: Node): CodeSymbol[] {
  const names = nodesOfType(root, ["export_specifier", "assignment_expression"]).flatMap((node) => {
    if (node.type === "export_specifier") return [node.lastNamedChild];
    const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
    if (/^(?:module\.)?exports\.[\w$]+$/.test(left?.text ?? "")) return [left?.lastNamedChild];
    if (left?.text !== "module.exports" || right?.type !== "object") return [];
    return right.namedChildren.map(
      (member) => member.childForFieldName("key") ?? member.childForFieldName("name") ?? member,
    );
  });
  return names
    .flatMap((node) => (node && /^[\w$]+$/.test(node.text) ? [node] : []))
    .map(({ text: name, startPosition: { row } }) => ({
      name,
      kind: "export",
      parent: null,
      exported: true,
      line: row + 1,
      isPrivate: false,
    }));
}

/** The symbols that other files could use before an edit, and cannot after it. */
export async function lostSymbols(path: string, before: string, after: string): Promise<CodeSymbol[]> {
  const [had, has] = await Promise.all([symbolsOf(path, before), symbolsOf(path, after)]);
  const remains = (old: CodeSymbol): boolean =>
    has.some(({ name, parent, exported }) => name === old.name && parent === old.parent && (exported || !old.exported));
  return had.filter((symbol) => !symbol.isPrivate && !remains(symbol));
}

/** Goes by the name alone, so it errs towards yes. */
export async function isUsedIn(
  tree: Tree,
  isCandidate: (path: string) => boolean,
  { name, exported }: CodeSymbol,
  definedIn: string,
): Promise<boolean> {
  const matches = await tree.search([name], { word: true, limit: MAX_MATCHES });
  for (const path of new Set(matches.map((match) => match.path).filter(isCandidate))) {
    if (exported) return true;
    if (languageOf(path) === null) continue;
    const own = await symbolsOf(path, (await readText(tree, path)) ?? "");
    // A file with a top-level helper of the same name means its own.
    const hasOwn = own.some((symbol) => symbol.name === name && symbol.parent === null && symbol.kind === "function");
    if (!hasOwn || languageOf(path) !== languageOf(definedIn)) return true;
  }
  return matches.length === MAX_MATCHES;
}
