import { configText } from "../common/config-file.ts";
import type { Problem } from "../common/errors.ts";
import { isRecord } from "../common/record.ts";
import { parseYaml, type YamlValue } from "../common/yaml.ts";

const MAX_KB = 128;

export interface ContractFile {
  frontMatter: YamlValue;
  prose: string;
  /** Reports a problem at the first line of the prose. */
  reportProse(message: string): void;
}

/** Splits a contract file into front matter and prose, or reports why it cannot. */
export function parseContractFile(file: string, bytes: Buffer | null, problems: Problem[]): ContractFile | undefined {
  const report = (index: number, message: string): undefined => void problems.push({ file, line: index + 1, message });
  const text = configText(file, bytes, MAX_KB, problems);
  if (text === undefined) return undefined;

  const lines = text.split("\n");
  const open = lines.findIndex((line) => line !== "");
  if (lines[open]?.trim() !== "---") {
    return report(0, 'The front matter is missing. Start the file with three lines: "---", "version: 1" and "---".');
  }
  const close = lines.findIndex((line, index) => index > open && (line === "---" || line === "..."));
  if (close < 0) return report(open, 'The front matter never ends. Add a "---" line after the settings.');

  // The lines above it stay, blank, so that YAML counts lines as the file does.
  const [frontMatter] = parseYaml(file, "\n".repeat(open + 1) + lines.slice(open + 1, close).join("\n"), problems);
  if (!frontMatter) return undefined;
  if (!isRecord(frontMatter.raw ?? {})) {
    return report(frontMatter.line - 1, 'Write the front matter as "key: value" lines, such as "version: 1".');
  }
  const proseStart = lines.findIndex((line, index) => index > close && line !== "");
  return {
    frontMatter,
    prose: proseStart < 0 ? "" : lines.slice(proseStart).join("\n").trimEnd(),
    reportProse: (message) => report(Math.max(proseStart, close), message),
  };
}
