/** Controls other than tab and newline, line separators, and what reorders or hides text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/gu;
const COLOUR = /\p{Cc}(?<![\t\n])\[[\d;]*m/gu;

/** GitHub makes mentions, links and commands of these after Markdown is parsed, so a backslash does not stop them. */
const ACTIVE_WORD = /@|:\/\/|www\.|#\d|^\//i;
const PUNCTUATION = /[\\`*[\]<~$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;

/** A character by its number, such as `[U+202E]`. */
export function showCharacter(character: string): string {
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
}

export function codeSpan(text: string): string {
  const line = text.replace(/\r\n?|\n/g, " ") || " ";
  const fence = fenceFor(line, 1);
  const wouldLoseSpaces = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line);
  const padding = wouldLoseSpaces || line.startsWith("`") || line.endsWith("`") ? " " : "";
  return fence + padding + line + padding + fence;
}

export function codeBlock(text: string, language = ""): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language.replace(/[^\w+#.-]/g, "")}\n${text === "" ? "" : `${text}\n`}${fence}`;
}

function fenceFor(text: string, shortest: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** Plain text as one line of Markdown that shows just that text. */
export function inlineText(text: string): string {
  return forTerminal(text.replace(/\s+/g, " ").trim())
    .split(" ")
    .map((word) => (ACTIVE_WORD.test(word) ? codeSpan(word) : word.replace(PUNCTUATION, "\\$&")))
    .join(" ")
    .replace(/^[#>+=-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Markdown that is already safe, made to stay in one cell of a table. */
export function tableCell(markdown: string): string {
  return markdown.replace(/[\r\n]+/g, " ").replace(/\\.|\|/gs, (match) => (match === "|" ? "\\|" : match));
}

/** Drops colours, and shows every other control character by its number. */
export function forTerminal(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(COLOUR, "").replace(UNPRINTABLE, showCharacter);
}

/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
export function forActionLog(text: string): string {
  return forTerminal(text)
    .replace(/^((?:[^\S\n]|\p{Cf}(?<!\uFEFF))*):(?=\p{Cf}*:)/gmu, "$1: ")
    .replace(/##\[/g, "## [");
}

/** For an element's content or a quoted attribute. */
export function forHtml(text: string): string {
  const names: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
  return text.replace(/[&<>"']/g, (character) => `&${names[character]};`);
}

/** In a SARIF message, brackets make a link and braces make a placeholder. */
export function forSarif(text: string): string {
  return forTerminal(text)
    .replace(/[\\[\]]/g, "\\$&")
    .replace(/[{}]/g, "$&$&");
}
