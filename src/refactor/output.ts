import { forTerminal } from "../common/escape.ts";
import { splitLines } from "../common/text.ts";
import { readText } from "../git/tree.ts";
import type { RefactorContext } from "./context.ts";

const SHOWN_CHARACTERS = 6000;
/** A shorter line, such as `return;`, is in every file. */
const TELLING_CHARACTERS = 8;

/** The end of a command's output, as a model or a comment may see it. */
export async function screenOutput(output: string, context: RefactorContext): Promise<string> {
  const plain = forTerminal(output.replace(/\r(?!\n)/g, "\n")).replaceAll(`${context.workspace.folder}/tree/`, "");
  const { text } = await context.bench.gate.screenText(plain, "command output");
  const end = text.length > SHOWN_CHARACTERS ? `…${text.slice(-SHOWN_CHARACTERS)}` : text;
  const withheld = await excludedLines(plain, context);
  return splitLines(end.trim())
    .map((line) => (withheld.some((part) => line.includes(part)) ? "[a line about an excluded file]" : line))
    .join("\n");
}

/** A stack trace or a compiler names a file and quotes its lines. */
async function excludedLines(output: string, { original, isHidden }: RefactorContext): Promise<string[]> {
  const named = (await original.list()).filter(({ path }) => isHidden(path) && output.includes(path));
  const lines = await Promise.all(named.map(async ({ path }) => splitLines((await readText(original, path)) ?? "")));
  const telling = lines.flat().flatMap((line) => (line.trim().length < TELLING_CHARACTERS ? [] : [line.trim()]));
  return [...named.map(({ path }) => path), ...telling];
}
