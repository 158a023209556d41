import { parseAllDocuments } from "yaml";
import { sumOf } from "../common/collections.ts";
import { isYaml } from "../common/languages.ts";
import { syntaxErrors } from "./errors.ts";
import { grammarOf } from "./grammars.ts";

const JSON_FILE = /\.json$/i;

export function hasParser(path: string): boolean {
  return isYaml(path) || JSON_FILE.test(path) || !!grammarOf(path);
}

/** Grammars reject some valid code, so only errors that an edit adds count. */
export async function stopsParsing(path: string, before: string, after: string): Promise<boolean> {
  return (await errorsIn(path, after)) > (await errorsIn(path, before));
}

async function errorsIn(path: string, text: string): Promise<number> {
  if (isYaml(path)) return sumOf(parseAllDocuments(text), ({ errors }) => errors.length);
  if (!JSON_FILE.test(path)) return (await syntaxErrors(path, text)) ?? 0;
  try {
    JSON.parse(text);
    return 0;
  } catch {
    return 1;
  }
}
