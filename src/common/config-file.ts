import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import { decodeText } from "./encoding.ts";
import { ConfigError, type Problem, UserError } from "./errors.ts";

/** Past this many, the file is not what it was taken for, and more problems would help nobody. */
export const MAX_PROBLEMS = 100;

/** In bytes read as Latin-1: a word of another script, or UTF-8 that a stray byte has spoiled. */
const NOT_WESTERN = /[\xa1-\xff]{4}|[\x80-\xff]{6}|[\xc2\xc3][\x80-\xbf]|\xe2\x80/;

/** Indentation, a list or heading mark, and a key: where a no-break space from a web page would change the meaning. */
const LINE_LEAD = /^\s*(?:(?:-|#+|\d+\.)\s+)?(?:[\w.]+\s*:\s*)?/;

/** A tree path below the configuration folder, however that was spelled: `.`, `./x/`, `x\y`. */
export function configPath(configDir: string, path: string): string {
  const joined = posix.join(configDir.trim().replaceAll("\\", "/"), path);
  if (/^(\/|\.\.\/|[a-z]:\/)/i.test(joined)) {
    throw new UserError(
      `config-dir "${configDir}" is not a path inside the repository. Give it from the root, such as .github/precedent.`,
    );
  }
  return joined;
}

/** The text of a file that a person wrote, the same however it was saved. Null bytes stand for a link. */
export function configText(file: string, bytes: Buffer | null, maxKb: number, problems: Problem[]): string | undefined {
  const refuse = (message: string, line = 1): undefined => void problems.push({ file, line, message });
  if (bytes === null) return refuse("This is a link, and links are not followed. Replace it with the file itself.");
  if (bytes.length > maxKb * 1024) return refuse(`The file is over the limit of ${maxKb} KB. Shorten or split it.`);
  const decoded = decodeText(bytes);
  if (!decoded) return refuse("The file is not text: it holds NUL bytes. Save it as UTF-8.");
  if (decoded.encoding !== "latin1") return tidy(decoded.text);

  if (NOT_WESTERN.test(decoded.text)) {
    const index = decoded.text.split("\n").findIndex((line) => !isUtf8(Buffer.from(line, "latin1")));
    return refuse("This line is not UTF-8, and the file's encoding is unclear. Save it as UTF-8.", index + 1);
  }
  // "Latin-1" files hold Windows' curly quotes and dashes. Some Node versions map those only when streaming.
  return tidy(new TextDecoder("windows-1252").decode(bytes, { stream: true }));
}

function tidy(text: string): string {
  return text
    .normalize()
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd().replace(LINE_LEAD, (lead) => lead.replaceAll("\u00a0", " ")))
    .join("\n");
}

/** One error for all the problems, in the order a person would mend them. */
export function configError(problems: Problem[]): ConfigError {
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return new ConfigError([...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line));
}
