import { posix } from "node:path";
import { decodeText } from "./encoding.ts";
import { ConfigError, type Problem, UserError } from "./errors.ts";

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

/** The text of a file that a person wrote, with LF line endings. Null bytes stand for a link or a submodule. */
export function configText(file: string, bytes: Buffer | null, maxKb: number, problems: Problem[]): string | undefined {
  const refuse = (message: string): undefined => void problems.push({ file, line: 1, message });
  if (bytes === null) return refuse("This is a link, and links are not followed. Replace it with the file itself.");
  if (bytes.length > maxKb * 1024) return refuse(`The file is over the limit of ${maxKb} KB. Shorten or split it.`);
  return decodeText(bytes)?.text.replace(/\r\n?/g, "\n") ?? refuse("The file is not text. Save it as UTF-8.");
}

/** One error for all the problems, in the order a person would mend them. */
export function configError(problems: Problem[]): ConfigError {
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return new ConfigError([...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line));
}
