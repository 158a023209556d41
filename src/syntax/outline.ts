import type { Node } from "web-tree-sitter";
import type { Grammar } from "./grammars.ts";
import { nodesOfType, readTree } from "./parse.ts";

export interface Definition {
  name: string;
  kind: "function" | "type" | "value";
  startLine: number;
  endLine: number;
  /** Whether other files can use it, as far as its own declaration says. */
  exported: boolean;
  /** The definition around it, or the type that it is a method of. */
  parent: string | null;
}

/** Lines count from 1, and each list is in the order of the text. */
export interface Outline {
  /** Local variables are left out. */
  definitions: Definition[];
  /** The last part of the callee's name: `save` for `user.store.save()`. */
  calls: { name: string; line: number }[];
  imports: { source: string; line: number }[];
}

const LAMBDA = /^(?:arrow_function|function_expression|generator_function|lambda(?:_expression)?|func_literal)$/;
/** Nodes that define nothing, but make what they hold local or give it a parent. */
const SCOPES = ["arrow_function", "func_literal", "impl_item"];
/** JavaScript can export a name far from its definition: `export { name }`. */
const EXPORTED = ["export_specifier"];
const IDENTIFIER = /identifier$|^(?:name|constant|word|variable_name|operator_name|destructor_name|import)$/;
/** The fields that lead from a definition or a call to its name, by preference. */
const NAME_FIELDS = `name declarator property attribute field method function constructor macro
  key left type`.split(/\s+/);
/** Nodes without such a field, whose name is their first child. */
const WRAPPER = /^(?:const_element|generic_(?:name|type)|command_name|\w+_declarator|object_creation_expression)$/;
/** Nodes whose name is their last child. */
const QUALIFIED = /^(?:scoped_type_identifier|qualified_name|conditional_access_expression)$/;

export function outline(path: string, text: string): Promise<Outline | null> {
  return readTree(path, text, (root, grammar) => {
    const ofType = indexNodes(root, grammar);
    const calls: Outline["calls"] = [];
    const imports = ofType(grammar.imports).flatMap((node) => importsOf(node, sourcesOf(node)));
    for (const node of ofType(grammar.calls)) {
      const name = nameOf(node);
      if (!name) continue;
      if (grammar.loaders?.includes(name.text)) imports.push(...importsOf(node, loadedBy(node)));
      else calls.push({ name: name.text, line: firstLine(name) });
    }
    const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
    return { definitions: definitionsOf(ofType, grammar), calls: calls.sort(byLine), imports: imports.sort(byLine) };
  });
}

/** The innermost named function that holds the line. */
export function enclosingFunction({ definitions }: Outline, line: number): Definition | null {
  return definitions.findLast((it) => it.kind === "function" && it.startLine <= line && line <= it.endLine) ?? null;
}

type OfType = (types: string[]) => Node[];

/** Walks the tree once for all that an outline needs, since a walk costs the same whatever it looks for. */
function indexNodes(root: Node, { functions, types, values, calls, imports }: Grammar): OfType {
  const wanted = [...functions, ...types, ...values, ...calls, ...imports, ...SCOPES, ...EXPORTED];
  const found = nodesOfType(root, wanted).map((node) => ({ node, type: node.type }));
  return (some) => found.filter(({ type }) => some.includes(type)).map(({ node }) => node);
}

function definitionsOf(ofType: OfType, grammar: Grammar): Definition[] {
  const definitions: Definition[] = [];
  const scopes: { end: number; name: string | null; isLocal: boolean }[] = [];
  const listed = new Set(ofType(EXPORTED).map((node) => nameOf(node)?.text));
  const types = [...grammar.functions, ...grammar.types, ...grammar.values, ...SCOPES];
  for (const node of ofType(types)) {
    while ((scopes.at(-1)?.end ?? Infinity) <= node.startIndex) scopes.pop();
    const scope = scopes.at(-1) ?? { name: null, isLocal: false };
    const kind = kindOf(node, grammar);
    if (kind === "value" && scope.isLocal) continue;
    const name = nameOf(node)?.text;
    if (kind && name) {
      definitions.push({
        name,
        kind,
        startLine: firstLine(node.parent?.type === "decorated_definition" ? node.parent : node),
        endLine: node.endPosition.row + (node.endPosition.column === 0 ? 0 : 1),
        exported: !scope.isLocal && (grammar.isExported(node, name) || (!scope.name && listed.has(name))),
        parent: receiverOf(node) ?? scope.name,
      });
    }
    const isLocal = scope.isLocal || kind === "function" || LAMBDA.test(node.type);
    scopes.push({ end: node.endIndex, name: name ?? scope.name, isLocal });
  }
  return definitions;
}

function kindOf(node: Node, grammar: Grammar): Definition["kind"] | null {
  const { type } = node;
  if (grammar.functions.includes(type)) return "function";
  // In C, `struct point` without a body only mentions the type.
  if (grammar.types.includes(type)) return type.endsWith("_specifier") && !field(node, "body") ? null : "type";
  if (!grammar.values.includes(type)) return null;
  if (LAMBDA.test(field(node, "value", "right")?.type ?? "")) return "function";
  return type === "pair" || type === "assignment_expression" ? null : "value";
}

function nameOf(node: Node | null): Node | null {
  let current = node;
  while (current) {
    const { type } = current;
    if (LAMBDA.test(type)) return current === node ? field(current, "name") : null;
    const inner = QUALIFIED.test(type) ? current.lastNamedChild : field(current, ...NAME_FIELDS);
    if (!inner && IDENTIFIER.test(type)) return current;
    current = inner ?? (WRAPPER.test(type) ? current.firstNamedChild : null);
  }
  return null;
}

/** The type of a method that is written outside it: Go's `func (s *Store) Save`, C++'s `Store::save`. */
function receiverOf(node: Node): string | undefined {
  const receiver = field(node, "receiver")?.descendantsOfType("type_identifier")[0];
  return (receiver ?? nameOf(node)?.parent?.childForFieldName("scope"))?.text;
}

function sourcesOf(node: Node): Node[] {
  const source = field(node, "source", "path", "module_name", "argument");
  if (source) return [source];
  if (node.type === "import_statement") return node.childrenForFieldName("name").map((it) => field(it, "name") ?? it);
  if (node.type === "export_statement") return [];
  // C# writes an alias before the name, and PHP after it.
  const names = node.namedChildren.filter((child) => /identifier|name/.test(child.type));
  return node.type === "using_directive" ? names.slice(-1) : names.slice(0, 1);
}

function loadedBy(call: Node): Node[] {
  const argument = field(call, "argument") ?? field(call, "arguments")?.firstNamedChild;
  return argument && /string|word|concatenation/.test(argument.type) ? [argument] : [];
}

function importsOf(node: Node, sources: Node[]): Outline["imports"] {
  return sources.map(({ text }) => ({ source: text.replace(/^["'`<]|["'`>]$/g, ""), line: firstLine(node) }));
}

function field(node: Node, ...names: string[]): Node | null {
  for (const name of names) {
    const child = node.childForFieldName(name);
    if (child) return child;
  }
  return null;
}

function firstLine(node: Node): number {
  return node.startPosition.row + 1;
}
