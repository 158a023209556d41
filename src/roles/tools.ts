import { range } from "../common/collections.ts";
import { UserError } from "../common/errors.ts";
import { plural, splitLines, truncate } from "../common/text.ts";
import { type Match, readText } from "../git/tree.ts";
import type { JsonSchema } from "../models/model.ts";
import { linesOf, mayDefine, openSource } from "../syntax/source.ts";
import type { Sources } from "./references.ts";
import type { Tool } from "./task.ts";

const RESULT_CHARACTERS = 8000;
const LINE_CHARACTERS = 300;
const READ_LINES = 200;
const MATCHES_SHOWN = 30;
const MENTIONS_READ = 500;
const FILES_PARSED = 12;
const DEFINITIONS_SHOWN = 3;
const DEFINITION_LINES = 60;

/** Read-only tools over `sources.tree`, as a task takes them. Each file that they show joins `sources.read`. */
export function codeTools(sources: Sources, maxToolTurns: number): { tools: Tool[]; maxToolTurns: number } {
  return { tools: maxToolTurns > 0 ? [readFile(sources), search(sources), findDefinition(sources)] : [], maxToolTurns };
}

function readFile({ tree, read }: Sources): Tool {
  const line = { type: "integer", minimum: 1 };
  return {
    name: "read_file",
    description: `Up to ${READ_LINES} lines of a file, as it is after the change.`,
    parameters: strictObject({ path: { type: "string" }, start_line: line, end_line: line }),
    async run(input) {
      const { path, start_line, end_line } = input as { path: string; start_line: number; end_line: number };
      checkPath(path);
      if (end_line < start_line) throw new UserError(`end_line is ${end_line}, before start_line ${start_line}.`);
      const text = await readText(tree, path);
      if (text === null) throw new UserError(`There is no text file at ${JSON.stringify(path)}.`);
      const lines = splitLines(text);
      if (start_line > lines.length) {
        throw new UserError(`start_line is ${start_line}, and the file has ${plural(lines.length, "line")}.`);
      }
      read.add(path);
      return listLines(path, lines, range(start_line, Math.min(end_line, lines.length)), RESULT_CHARACTERS);
    },
  };
}

function search({ tree, read }: Sources): Tool {
  return {
    name: "search",
    description: "The lines that hold a literal text, case included. `path` is a file or folder, or null for all.",
    parameters: strictObject({
      text: { type: "string", minLength: 3, maxLength: 200 },
      path: { type: ["string", "null"] },
    }),
    async run(input) {
      const { text, path } = input as { text: string; path: string | null };
      if (/[\r\n\0]/.test(text)) throw new UserError("text must be part of one line.");
      if (path !== null) checkPath(path);
      if (path !== null && (await tree.list(path)).length === 0) {
        throw new UserError(`There is no file or folder at ${JSON.stringify(path)}.`);
      }
      const matches = await tree.search([text], { paths: [path ?? ""], limit: MATCHES_SHOWN + 1 });
      const rest = matches.length > MATCHES_SHOWN ? "\nThere are more. Narrow the text or the path." : "";
      return matches.length > 0 ? listMatches(matches, read) + rest : "No line holds that text.";
    },
  };
}

function findDefinition({ tree, read }: Sources): Tool {
  return {
    name: "find_definition",
    description: "The code of a function, type or constant, by its bare name.",
    parameters: strictObject({ name: { type: "string", maxLength: 200 } }),
    async run(input) {
      const { name } = input as { name: string };
      if (!/^\w+$/.test(name)) throw new UserError('name must be one bare identifier: "save", not "store.save()".');
      const mentions = await tree.search([name], { word: true, limit: MENTIONS_READ });
      const likely = mentions.filter(({ text }) => mayDefine(text, name));
      const paths = [...new Set(likely.map(({ path }) => path))].slice(0, FILES_PARSED);
      const found = (await Promise.all(paths.map((path) => openSource(tree, path)))).flatMap((source) =>
        source ? source.definitions.filter((each) => each.name === name).map((each) => ({ source, each })) : [],
      );
      if (mentions.length === 0) return "No file holds that name.";
      if (found.length === 0) {
        return `No definition was recognised. The name stands here:\n${listMatches([...new Set([...likely, ...mentions])], read)}`;
      }

      const shown = found.slice(0, DEFINITIONS_SHOWN).map(({ source, each }) => {
        read.add(source.path);
        const numbers = linesOf(source, each, Number.POSITIVE_INFINITY);
        return listLines(source.path, source.lines, numbers, RESULT_CHARACTERS / DEFINITIONS_SHOWN, DEFINITION_LINES);
      });
      const others = found.slice(DEFINITIONS_SHOWN, MATCHES_SHOWN);
      return [...shown, ...others.map(({ source, each }) => `Also at ${source.path}:${each.startLine}`)].join("\n");
    },
  };
}

function strictObject(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}

function checkPath(path: string): void {
  if (/^$|^\/|(?:^|\/)\.\.?(?:\/|$)/.test(path)) {
    throw new UserError('path must start at the root of the repository, with no "." or "..", as in "src/app.ts".');
  }
}

/** Says where it stopped, so that a part is never taken for the whole. */
function listLines(path: string, lines: string[], numbers: number[], characters: number, most = READ_LINES): string {
  const rows = [`${path} (${plural(lines.length, "line")})`];
  let used = 0;
  for (const [index, number] of numbers.entries()) {
    const row = `${number}| ${truncate(lines[number - 1] ?? "", LINE_CHARACTERS)}`;
    used += row.length + 1;
    if (index === most || used > characters) return [...rows, `Cut short. It goes on at line ${number}.`].join("\n");
    rows.push(row);
  }
  return rows.join("\n");
}

function listMatches(matches: Match[], read: Set<string>): string {
  const shown = matches.slice(0, MATCHES_SHOWN);
  for (const { path } of shown) read.add(path);
  const width = Math.floor(RESULT_CHARACTERS / MATCHES_SHOWN);
  return shown.map(({ path, line, text }) => `${path}:${line}| ${truncate(text.trim(), width)}`).join("\n");
}
