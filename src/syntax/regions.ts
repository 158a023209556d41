import type { Node } from "web-tree-sitter";
import { languageOf } from "../common/languages.ts";
import { grammarOf } from "./grammars.ts";
import { LEXERS } from "./lexers.ts";
import { nodesOfType, readTree } from "./parse.ts";

/** Bit flags. A string's opening quote is both code and string. */
export const REGION = { code: 1, string: 2, comment: 4 } as const;

const COMMENTS = ["comment", "line_comment", "block_comment", "html_comment"];
const QUOTED = `string template_string template_literal_type regex string_literal raw_string_literal raw_string
  interpreted_string_literal verbatim_string_literal interpolated_string_expression encapsed_string ansi_c_string
  char_literal character_literal rune_literal`.split(/\s+/);
/** Text with no quote of its own. The pieces of a string are here too, as a broken parse may leave only them. */
const UNQUOTED = "heredoc_body nowdoc_body jsx_text string_content string_fragment".split(" ");
const INTERPOLATIONS = "template_substitution interpolation command_substitution expansion simple_expansion".split(" ");

/** The `REGION` of each character of a file or a fragment of one. Null when the language cannot be read. */
export async function regionsOf(path: string, text: string): Promise<Uint8Array | null> {
  const language = languageOf(path);
  const lexer = language && !grammarOf(path) && LEXERS[language];
  if (lexer) return lex(text, lexer, language === "workflow");
  // Without its opening tag, a fragment of PHP would be read as HTML.
  const prefix = language === "php" && !text.includes("<?") ? "<?php " : "";
  const source = prefix + text;
  return readTree(path, source, (root, { name }) => {
    const regions = paint(root, source);
    if (root.hasError && name !== "bash") markCutComments(regions, source);
    return regions.subarray(prefix.length);
  });
}

/** The text with spaces in place of its comments and strings, or only those named. Lines and columns stay. */
export async function mask(
  path: string,
  text: string,
  hidden: ("comment" | "string")[] = ["comment", "string"],
): Promise<string | null> {
  const regions = await regionsOf(path, text);
  const flags = hidden.reduce((all, region) => all | REGION[region], 0);
  return regions && text.replace(/[^\r\n]/g, (character, at: number) => ((regions[at] ?? 0) & flags ? " " : character));
}

/** Outer nodes come first, so an interpolation paints over its string. */
function paint(root: Node, text: string): Uint8Array {
  const regions = new Uint8Array(text.length).fill(REGION.code);
  for (const node of nodesOfType(root, [...COMMENTS, ...QUOTED, ...UNQUOTED, ...INTERPOLATIONS])) {
    const { type, startIndex, endIndex } = node;
    if (COMMENTS.includes(type)) regions.fill(REGION.comment, startIndex, endIndex);
    else if (QUOTED.includes(type)) markString(regions, text, startIndex, endIndex);
    else regions.fill(UNQUOTED.includes(type) ? REGION.string : REGION.code, startIndex, endIndex);
  }
  return regions;
}

function lex(text: string, lexer: RegExp, hasExpressions: boolean): Uint8Array {
  const regions = new Uint8Array(text.length).fill(REGION.code);
  for (const { 0: token, index, groups } of text.matchAll(lexer)) {
    if (groups?.comment) {
      regions.fill(REGION.comment, index, index + token.length);
      continue;
    }
    markString(regions, text, index, index + token.length);
    for (const expression of hasExpressions ? token.matchAll(/\$\{\{[^{}]*\}\}/g) : []) {
      regions.fill(REGION.code, index + expression.index, index + expression.index + expression[0].length);
    }
  }
  return regions;
}

function markString(regions: Uint8Array, text: string, start: number, end: number): void {
  // The opening includes a prefix, as in f"…", r#"…"# or $@"…".
  const opening = Math.max(0, text.slice(start, Math.min(end, start + 6)).search(/["'`/]/)) + 1;
  regions.fill(REGION.string, start, end).fill(REGION.code | REGION.string, start, start + opening);
}

/** A hunk can start or end inside a block comment. Its lines still show what they are by their leading star. */
function markCutComments(regions: Uint8Array, text: string): void {
  for (const { 0: line, index } of text.matchAll(/^[ \t]*(?:\* |\/\*)(?:(?!\*\/).)*/gm)) {
    regions.fill(REGION.comment, index, index + line.length);
  }
}
