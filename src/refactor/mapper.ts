import { readText, type Tree } from "../git/tree.ts";
import { outline } from "../syntax/outline.ts";
import { type CodeSymbol, symbolsOf } from "./symbols.ts";

export interface MappedSymbol extends Omit<CodeSymbol, "isPrivate"> {
  /** The first of the other files that hold its name. */
  used_by: string[];
  users: number;
}

export interface MappedFile {
  path: string;
  imports: string[];
  symbols: MappedSymbol[];
}

const MAX_MATCHES = 20_000;
const USERS_NAMED = 10;

/** The symbols and imports of these files, and who uses them. One search of the repository serves them all. */
export async function mapDependencies(paths: string[], tree: Tree): Promise<MappedFile[]> {
  const files = [];
  for (const path of paths) {
    const text = (await readText(tree, path)) ?? "";
    const imports = (await outline(path, text))?.imports.map(({ source }) => source) ?? [];
    files.push({ path, imports: [...new Set(imports)], symbols: await symbolsOf(path, text) });
  }

  const names = files.flatMap(({ symbols }) => symbols.filter(({ isPrivate }) => !isPrivate).map(({ name }) => name));
  const holders = new Map(names.map((name) => [name, new Set<string>()]));
  for (const { path, text } of await tree.search([...holders.keys()], { word: true, limit: MAX_MATCHES })) {
    for (const word of text.match(/[\p{L}\d_$]+/gu) ?? []) holders.get(word)?.add(path);
  }

  return files.map((file) => ({
    ...file,
    symbols: file.symbols.map(({ isPrivate, ...symbol }) => {
      const users = isPrivate ? [] : [...(holders.get(symbol.name) ?? [])].filter((path) => path !== file.path);
      return { ...symbol, used_by: users.slice(0, USERS_NAMED), users: users.length };
    }),
  }));
}
