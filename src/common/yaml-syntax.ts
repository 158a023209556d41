import { Composer, type CST, type Document, isScalar, Lexer, LineCounter, Parser, visit, type YAMLError } from "yaml";

const MAX_DEPTH = 32;
const MAX_TOKENS = 750_000;
export const MAX_ALIASES = 1000;

export interface Fault {
  line: number;
  message: string;
}

export interface Syntax {
  /** Empty when the text could not be read. */
  documents: Document.Parsed[];
  faults: Fault[];
  lineAt(offset: number): number;
}

/** Parses YAML with every scalar left as text, so that only a schema decides what `no` or `1.10` means. */
export function parseSyntax(text: string): Syntax {
  const asWritten = parse(text);
  if (asWritten.documents.length > 0 || !/^( *-)?\t/m.test(text)) return asWritten;
  // YAML forbids tabs as indentation. One most likely stands for more than any indentation that was left as spaces.
  const widths = /^ {4,7}\S/m.test(text) ? [8, 4, 2] : /^\t* {2,3}\S/m.test(text) ? [4, 2] : [2];
  let likeliest: Syntax | undefined;
  for (const width of widths) {
    const spaced = parse(
      text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length * width)).replace(/^( *-)\t/gm, "$1 "),
    );
    if (spaced.documents.length > 0) return spaced;
    likeliest ??= spaced;
  }
  return likeliest ?? asWritten;
}

function parse(text: string): Syntax {
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(Math.min(offset, text.length - 1)).line || 1;
  const tokens = tokenize(text, lines);
  if (!Array.isArray(tokens)) return { documents: [], faults: [tokens], lineAt };

  const composer = new Composer({ schema: "failsafe", customTags: ["null"], merge: true, uniqueKeys: false });
  const documents = [...composer.compose(tokens, true, text.length)];
  const fatal: Fault[] = [];
  const duplicates: Fault[] = [];
  for (const document of documents) {
    // What the parser says after its first error is mostly an echo of it.
    const [error] = [...document.errors, ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
    if (error) fatal.push({ line: lineAt(startOf(error, document)), message: explain(error, text) });
    fatal.push(...aliasFaults(document, lineAt));
    if (!error) duplicates.push(...duplicateKeys(document, lineAt));
  }
  return { documents: fatal.length > 0 ? [] : documents, faults: [...fatal, ...duplicates], lineAt };
}

/** Drives the parser by hand, to stop at a limit before the memory is spent. */
function tokenize(text: string, lines: LineCounter): CST.Token[] | Fault {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  const refuse = (message: string): Fault => ({ line: lines.lineStarts.length, message });
  let count = 0;
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) return refuse(`This is nested over ${MAX_DEPTH} levels deep. Flatten it.`);
    if (++count > MAX_TOKENS) return refuse("The file holds too many values. Split it.");
  }
  return [...tokens, ...parser.end()];
}

/** The parser notices an unclosed quote or bracket where the value ends. The mistake is where it starts. */
function startOf({ message, pos: [offset] }: YAMLError, document: Document.Parsed): number {
  if (!/Missing closing|end with a/.test(message)) return offset;
  let start = offset;
  visit(document, (_, node) => {
    const { range, flow } = (node ?? {}) as { range?: number[]; flow?: boolean };
    const [from = offset, to = 0] = range ?? [];
    if ((message.startsWith("Missing") ? isScalar(node) : flow) && from < offset) {
      if (start === offset || to >= offset) start = from;
    }
  });
  return start;
}

function explain({ code, message, pos: [offset] }: YAMLError, text: string): string {
  if (text.startsWith("```", offset)) return "This is a Markdown code fence. Remove it, and the one at the end.";
  switch (code) {
    case "BAD_SCALAR_START":
    case "TAG_RESOLVE_FAILED":
      return needsQuotes(/^[^\n,\]]*/.exec(text.slice(offset, offset + 80))?.[0].trim() ?? "");
    case "BLOCK_AS_IMPLICIT_KEY":
      return 'Put a value that holds ": " in quotes, or check the indentation of the next line.';
    case "MULTILINE_IMPLICIT_KEY":
      return 'Expected "key: value". Check the colon, the space after it and the indentation.';
    case "BAD_DQ_ESCAPE":
      return `${message}. Use 'single quotes', which keep backslashes as they are.`;
    default:
      return `${message}. Check the indentation, quotes and brackets, and quote a value that starts with punctuation.`;
  }
}

function needsQuotes(value: string): string {
  return `YAML gives a leading ${value.charAt(0)} a meaning of its own. Put the value in quotes: "${value}".`;
}

function aliasFaults(document: Document.Parsed, lineAt: Syntax["lineAt"]): Fault[] {
  const anchors = new Set<string | undefined>();
  const faults: Fault[] = [];
  let count = 0;
  visit(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias(_, { source, range }) {
      const line = lineAt(range?.[0] ?? 0);
      if (!anchors.has(source)) faults.push({ line, message: needsQuotes(`*${source}`) });
      if (++count <= MAX_ALIASES) return undefined;
      faults.push({ line, message: `The file has over ${MAX_ALIASES} aliases. Split it.` });
      return visit.BREAK;
    },
  });
  return faults;
}

function duplicateKeys(document: Document.Parsed, lineAt: Syntax["lineAt"]): Fault[] {
  const faults: Fault[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Map<unknown, number>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const line = lineAt(key.range?.[0] ?? 0);
        const first = seen.get(key.value);
        if (first) faults.push({ line, message: `"${key.source}" is already set on line ${first}. Keep only one.` });
        else seen.set(key.value, line);
      }
    },
  });
  return faults;
}
