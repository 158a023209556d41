import type { Node } from "web-tree-sitter";
import { type Language, languageOf } from "../common/languages.ts";

/** A tree-sitter grammar, and the node types that make up its outline. */
export interface Grammar {
  name: string;
  functions: string[];
  types: string[];
  /** Nodes that bind a name. One that is bound to a lambda is a function. */
  values: string[];
  calls: string[];
  imports: string[];
  /** Functions that import the module named by their first argument. */
  loaders?: string[];
  isExported(definition: Node, name: string): boolean;
}

const words = (list: string): string[] => list.trim().split(/\s+/);

function hasModifier(node: Node | null, modifier: RegExp): boolean {
  return node?.children.some((child) => /modifier|specifier/.test(child.type) && modifier.test(child.text)) ?? false;
}

/** Java and C# put a field's modifiers above its declarator, and leave those of an interface's members unsaid. */
function isPublic(definition: Node): boolean {
  let node = definition;
  while (node.type.startsWith("variable_") && node.parent) node = node.parent;
  return (
    hasModifier(node, /\b(?:public|protected|internal)\b/) || node.parent?.parent?.type === "interface_declaration"
  );
}

function isExportedFromModule(node: Node, name: string): boolean {
  if (name.startsWith("#") || hasModifier(node, /^private$/)) return false;
  if (node.type === "assignment_expression") return /^(?:module\.)?exports\b/.test(node.text);
  let holder = node.parent;
  while (holder && holder.type !== "export_statement" && holder.type !== "statement_block") holder = holder.parent;
  return holder?.type === "export_statement";
}

const javascript: Grammar = {
  name: "javascript",
  functions: words(`function_declaration generator_function_declaration function_expression method_definition
    method_signature abstract_method_signature`),
  types: words(`class_declaration abstract_class_declaration interface_declaration type_alias_declaration
    enum_declaration`),
  values: words("variable_declarator field_definition public_field_definition pair assignment_expression"),
  calls: words("call_expression new_expression"),
  imports: words("import_statement export_statement"),
  loaders: words("require import"),
  isExported: isExportedFromModule,
};

const cpp: Grammar = {
  name: "cpp",
  functions: words("function_definition preproc_function_def"),
  types: words("struct_specifier class_specifier union_specifier enum_specifier type_definition alias_declaration"),
  values: words("init_declarator preproc_def"),
  calls: words("call_expression new_expression"),
  imports: words("preproc_include"),
  isExported: (node) =>
    node.parent?.type === "field_declaration_list" ||
    !hasModifier(node.type === "init_declarator" ? node.parent : node, /^static$/),
};

const GRAMMARS: Partial<Record<Language | "tsx", Grammar>> = {
  javascript,
  typescript: { ...javascript, name: "typescript" },
  tsx: { ...javascript, name: "tsx" },
  python: {
    name: "python",
    functions: words("function_definition"),
    types: words("class_definition"),
    values: words("assignment"),
    calls: words("call"),
    imports: words("import_statement import_from_statement"),
    isExported: (_, name) => !name.startsWith("_"),
  },
  go: {
    name: "go",
    functions: words("function_declaration method_declaration method_elem"),
    types: words("type_spec type_alias"),
    values: words("const_spec var_spec"),
    calls: words("call_expression"),
    imports: words("import_spec"),
    isExported: (_, name) => /^\p{Lu}/u.test(name),
  },
  java: {
    name: "java",
    functions: words("method_declaration constructor_declaration"),
    types: words("class_declaration interface_declaration enum_declaration record_declaration"),
    values: words("variable_declarator"),
    calls: words("method_invocation object_creation_expression"),
    imports: words("import_declaration"),
    isExported: isPublic,
  },
  rust: {
    name: "rust",
    functions: words("function_item function_signature_item macro_definition"),
    types: words("struct_item enum_item union_item trait_item type_item"),
    values: words("const_item static_item"),
    calls: words("call_expression macro_invocation"),
    imports: words("use_declaration"),
    isExported: (node) => hasModifier(node, /^pub\b/),
  },
  csharp: {
    name: "c-sharp",
    functions: words("method_declaration constructor_declaration local_function_statement"),
    types: words("class_declaration interface_declaration struct_declaration enum_declaration record_declaration"),
    values: words("variable_declarator property_declaration"),
    calls: words("invocation_expression object_creation_expression"),
    imports: words("using_directive"),
    isExported: isPublic,
  },
  c: cpp,
  cpp,
  php: {
    name: "php",
    functions: words("function_definition method_declaration"),
    types: words("class_declaration interface_declaration trait_declaration enum_declaration"),
    values: words("const_element"),
    calls: words(`function_call_expression member_call_expression nullsafe_member_call_expression
      scoped_call_expression object_creation_expression`),
    imports: words("namespace_use_clause"),
    isExported: (node) => !hasModifier(node, /^private$/),
  },
  ruby: {
    name: "ruby",
    functions: words("method singleton_method"),
    types: words("class module"),
    values: words("assignment"),
    calls: words("call"),
    imports: [],
    loaders: words("require require_relative"),
    isExported: () => true,
  },
  shell: {
    name: "bash",
    functions: words("function_definition"),
    types: [],
    values: words("variable_assignment"),
    calls: words("command"),
    imports: [],
    loaders: words("source ."),
    isExported: () => true,
  },
};

export const RUNTIME = "web-tree-sitter";

/** From a name to its file under node_modules. The build writes each one to `grammars/<name>.wasm.br`. */
export const GRAMMAR_FILES: Readonly<Record<string, string>> = Object.fromEntries([
  [RUNTIME, "web-tree-sitter/web-tree-sitter.wasm"],
  ...Object.values(GRAMMARS).map(({ name }) => [name, `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`]),
]);

export function grammarOf(path: string): Grammar | null {
  const language = /\.tsx$/i.test(path) ? "tsx" : languageOf(path);
  return (language && GRAMMARS[language]) ?? null;
}
