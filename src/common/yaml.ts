import { isMap, isNode, isScalar, isSeq } from "yaml";
import type { z } from "zod";
import { MAX_PROBLEMS } from "./config-file.ts";
import { messageOf, type Problem } from "./errors.ts";
import { isRecord } from "./record.ts";
import { explainIssue, interpret, type Path } from "./yaml-schema.ts";
import { MAX_ALIASES, parseSyntax } from "./yaml-syntax.ts";

/** A place in a YAML file. Faults go to the list that `parseYaml` was given, so that one run shows them all. */
export interface YamlValue {
  /** Lists, mappings, texts and null, as written. */
  raw: unknown;
  line: number;
  at(key: PropertyKey): YamlValue;
  report(message: string): void;
  /** The value as the schema types it, or undefined after reporting why not. `base` fills the keys left out. */
  read<Value>(schema: z.ZodType<Value>, base?: object): Value | undefined;
}

interface Source {
  file: string;
  problems: Problem[];
  lineAt(offset: number): number;
}

/** The documents of a YAML text, or none when it cannot be read. */
export function parseYaml(file: string, text: string, problems: Problem[]): YamlValue[] {
  const { documents, faults, lineAt } = parseSyntax(text);
  for (const fault of faults) problems.push({ file, ...fault });
  return documents.flatMap((document) => {
    const line = lineAt(document.contents?.range[0] ?? 0);
    try {
      const raw: unknown = document.toJS({ maxAliasCount: MAX_ALIASES + 1 });
      return [locate({ file, problems, lineAt }, { raw, node: document.contents, line, name: "entry" })];
    } catch (error) {
      problems.push({ file, line, message: `${messageOf(error)}. Write the values out in place of the aliases.` });
      return [];
    }
  });
}

interface Place {
  raw: unknown;
  node: unknown;
  line: number;
  name: string;
}

function locate(source: Source, place: Place): YamlValue {
  const { raw, line, name } = place;
  const value: YamlValue = {
    raw,
    line,
    at: (key) => locate(source, descend(source, place, key)),
    report: (message) => void source.problems.push({ file: source.file, line, message }),
    read(schema, base = {}) {
      const written = interpret(raw ?? {}, schema);
      const result = schema.safeParse(isRecord(written) ? { ...base, ...written } : written, { reportInput: true });
      const faults = (result.error?.issues ?? [])
        .slice(0, MAX_PROBLEMS)
        .flatMap((issue) => explainIssue(issue, schema, name));
      for (const [path, message] of faults) follow(value, path).report(message);
      return result.data;
    },
  };
  return value;
}

function follow(value: YamlValue, path: Path): YamlValue {
  return path.reduce<YamlValue>((parent, key) => parent.at(key), value);
}

/** A key that is absent, or reached through an alias, takes the line of its parent. */
function descend({ lineAt }: Source, { raw, node, line, name }: Place, key: PropertyKey): Place {
  const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
  const child = isSeq(node) ? node.items[Number(key)] : pair?.value;
  const start = pair?.key ?? child;
  return {
    raw: typeof raw === "object" && raw !== null ? Reflect.get(raw, key) : undefined,
    node: child,
    line: isNode(start) && start.range ? lineAt(start.range[0]) : line,
    name: typeof key === "string" ? key : name,
  };
}
