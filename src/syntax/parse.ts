import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import type { Language, Node } from "web-tree-sitter";
import { assetPath, isBundled } from "../common/assets.ts";
import { once, remember } from "../common/memo.ts";
import { GRAMMAR_FILES, type Grammar, grammarOf, RUNTIME } from "./grammars.ts";

type TreeSitter = typeof import("web-tree-sitter");

const MAX_CHARACTERS = 2_000_000;
const MAX_PARSE_MS = 5_000;

const runtime = once(loadRuntime);
const languages = new Map<string, Promise<Language>>();

/**
 * Parses a file and gives its tree to `read`, which must keep no node: the tree is freed afterwards.
 * Null when the file has no grammar, or is too large or too slow to parse.
 */
export async function readTree<T>(
  path: string,
  text: string,
  read: (root: Node, grammar: Grammar) => T,
): Promise<T | null> {
  const grammar = grammarOf(path);
  if (!grammar || text.length > MAX_CHARACTERS) return null;
  const treeSitter = await runtime();
  const language = await loadLanguage(treeSitter, grammar.name);

  const parser = new treeSitter.Parser().setLanguage(language);
  const deadline = performance.now() + MAX_PARSE_MS;
  const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
  try {
    return tree && read(tree.rootNode, grammar);
  } finally {
    tree?.delete();
    parser.delete();
  }
}

/** The named nodes of these types, in the order of the text. Some grammars give a keyword the type of its node. */
export function nodesOfType(root: Node, types: string[]): Node[] {
  return types.length === 0 ? [] : root.descendantsOfType(types).filter((node) => node.isNamed);
}

async function loadRuntime(): Promise<TreeSitter> {
  // ncc breaks the runtime's own imports, so the build copies it beside the grammars instead of bundling it.
  const script = isBundled ? pathToFileURL(assetPath("grammars", `${RUNTIME}.js`)).href : RUNTIME;
  const treeSitter: TreeSitter = await import(/* webpackIgnore: true */ script);
  // With locateFile, the runtime does not look for its own file, which the bundle has moved.
  await treeSitter.Parser.init({ wasmBinary: await readWasm(RUNTIME), locateFile: (name: string) => name });
  return treeSitter;
}

function loadLanguage(treeSitter: TreeSitter, name: string): Promise<Language> {
  return remember(languages, name, async () => treeSitter.Language.load(await readWasm(name)));
}

async function readWasm(name: string): Promise<Uint8Array> {
  if (isBundled) return brotliDecompressSync(await readFile(assetPath("grammars", `${name}.wasm.br`)));
  return readFile(assetPath("node_modules", GRAMMAR_FILES[name] ?? name));
}
