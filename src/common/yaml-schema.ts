import { z } from "zod";
import { MAX_PROBLEMS } from "./config-file.ts";
import { isRecord } from "./record.ts";
import { suggest } from "./suggest.ts";
import { truncate } from "./text.ts";

export type Path = readonly PropertyKey[];

const NOUNS: Record<string, string> = {
  string: 'text. Put it in quotes if it holds ": " or starts with a bracket',
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: '"key: value" lines',
  record: '"key: value" lines',
};

/** Reads YAML's texts as what the schema wants there. What does not fit is left for the schema to refuse. */
export function interpret(value: unknown, outer: z.core.$ZodType): unknown {
  const schema = unwrap(outer);
  if (schema instanceof z.ZodArray) {
    const items = Array.isArray(value) ? value : [value];
    const end = items.findLastIndex((item) => item !== null) + 1;
    return items.slice(0, end).map((item) => interpret(item, schema.element));
  }
  if (schema instanceof z.ZodObject && isRecord(value)) {
    const fields = Object.entries(value).flatMap(([key, field]) => {
      if (!Object.hasOwn(schema.shape, key)) return [[key, field]];
      return field === null ? [] : [[key, interpret(field, schema.shape[key])]];
    });
    return Object.fromEntries(fields);
  }
  if (typeof value !== "string") return value;
  const word = value.trim().toLowerCase();
  if (schema instanceof z.ZodNumber) return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(word) ? Number(word) : value;
  if (schema instanceof z.ZodBoolean) return z.stringbool().safeParse(word).data ?? value;
  if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) {
    const choices: unknown[] = schema instanceof z.ZodEnum ? schema.options : [...schema.values];
    return choices.find((choice) => String(choice).toLowerCase() === word || choice === Number(word || "-")) ?? value;
  }
  return value;
}

/** Says where an issue lies and how to mend it. `name` is what to call the value that the schema was given. */
export function explainIssue(issue: z.core.$ZodIssue, schema: z.ZodType, name: string): [Path, string][] {
  if (issue.code === "unrecognized_keys") {
    const known = keysAt(schema, issue.path);
    return issue.keys
      .slice(0, MAX_PROBLEMS)
      .map((key) => [[...issue.path, key], `Unknown key ${quote(key)}. ${suggest(key, known)}`]);
  }
  const key = issue.path.findLast((step) => typeof step === "string") ?? name;
  return [[issue.path, explainValue(issue, key)]];
}

function explainValue(issue: z.core.$ZodIssue, key: string): string {
  const { input } = issue;
  const choices = issue.code === "invalid_value" ? issue.values.map(String) : [];
  if (input === undefined && issue.code !== "custom") {
    return `"${key}" is missing. Add "${key}: ${choices.join(" | ") || "…"}".`;
  }
  switch (issue.code) {
    case "invalid_type":
      return `"${key}" cannot be ${quote(input)}. Write ${NOUNS[issue.expected] ?? issue.expected}.`;
    case "invalid_value":
      if (key === "version") return `Version ${quote(input)} is not supported. Write "version: ${choices[0]}".`;
      if (typeof input === "string" && input.includes(",")) return `Write several values as a list: [${input}].`;
      return `"${key}" cannot be ${quote(input)}. ${suggest(typeof input === "string" ? input : "", choices)}`;
    case "too_small":
      if (issue.origin === "string" || issue.origin === "array") return `"${key}" is empty. Give it a value.`;
      return `"${key}" is too small. Write ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}.`;
    case "too_big":
      if (issue.origin === "string") return `"${key}" is too long. Shorten it to ${issue.maximum} characters.`;
      return `"${key}" is too large. Write at most ${issue.maximum}.`;
    case "invalid_format": {
      const remedy = issue.format === "date" ? "Write a real date as YYYY-MM-DD" : issue.message;
      return `"${key}" cannot be ${quote(input)}. ${remedy}.`;
    }
    default:
      return issue.message;
  }
}

function quote(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  return JSON.stringify(truncate(String(value), 60));
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) return unwrap(schema.in);
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrap(schema.unwrap()) : schema;
}

function keysAt(outer: z.core.$ZodType, [step, ...rest]: Path): string[] {
  const schema = unwrap(outer);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (!(schema instanceof z.ZodObject)) return [];
  return step === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[String(step)], rest);
}
