import type { Language } from "../common/languages.ts";

/** Finds the comments (group `comment`) and strings (any other match) of a language that has no grammar. */
function lexer(comments: RegExp[], strings: RegExp[]): RegExp {
  const either = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join("|");
  return new RegExp(`(?<comment>${either(comments)})|${either(strings)}`, "g");
}

// A string that is left open runs to the end of its line or file, so that no text is searched twice.
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\.)*"?/;
const SINGLE_QUOTED = /(?<!\w)'[^'\n]*'/;
const TRIPLE_QUOTED = /"""[\s\S]*?(?:"""|$)/;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/;

const slashes = lexer([/\/\/.*/, BLOCK_COMMENT], [TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED]);
const hashes = lexer([/(?<!\S)#.*/], [DOUBLE_QUOTED, SINGLE_QUOTED]);

export const LEXERS: Partial<Record<Language, RegExp>> = {
  sql: lexer([/--.*/, BLOCK_COMMENT], [/'[^']*'?/, DOUBLE_QUOTED]),
  dockerfile: hashes,
  workflow: hashes,
  yaml: hashes,
  toml: hashes,
  terraform: hashes,
  powershell: hashes,
  elixir: hashes,
  kotlin: slashes,
  swift: slashes,
  scala: slashes,
  dart: slashes,
};
