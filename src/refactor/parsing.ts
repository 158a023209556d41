import { parseAllDocuments } from "yaml";
import { decodeText } from "../common/encoding.ts";
import { syntaxErrors } from "../syntax/errors.ts";
import { grammarOf } from "../syntax/grammars.ts";

const YAML_FILE = /\.ya?ml$/i;
const JSON_FILE = /\.json$/i;

export function hasParser(path: string): boolean {
  return YAML_FILE.test(path) || JSON_FILE.test(path) || !!grammarOf(path);
}

/** Grammars reject some valid code, so only errors that an edit adds count. */
export async function stopsParsing(path: string, before: Buffer | null, after: Buffer): Promise<boolean> {
  const [was, is] = await Promise.all(
    [before, after].map((bytes) => errorsIn(path, (bytes && decodeText(bytes)?.text) ?? "")),
  );
  return (is ?? 0) > (was ?? 0);
}

async function errorsIn(path: string, text: string): Promise<number | null> {
  if (YAML_FILE.test(path)) return parseAllDocuments(text).reduce((sum, { errors }) => sum + errors.length, 0);
  if (!JSON_FILE.test(path)) return syntaxErrors(path, text);
  return Promise.resolve(text)
    .then(JSON.parse)
    .then(
      () => 0,
      () => 1,
    );
}
