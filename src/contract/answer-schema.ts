import { z } from "zod";
import { oncePer } from "../common/memo.ts";
import type { JsonSchema } from "../models/model.ts";
import type { FieldRules } from "./rules.ts";

/** The part of JSON Schema that answers use. */
export type Field = {
  type?: string | string[];
  enum?: (string | null)[];
  anyOf?: Field[];
  items?: Field;
  properties?: Record<string, Field>;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
};

export const KEYWORDS = {
  min_length: "minLength",
  max_length: "maxLength",
  min_items: "minItems",
  max_items: "maxItems",
} as const;
export type Bound = keyof typeof KEYWORDS;
export const BOUNDS = Object.keys(KEYWORDS) as Bound[];

const converted = oncePer(convert);

/** The answer's JSON Schema, narrowed by the rules that JSON Schema can state. */
export function answerSchema(answer: z.ZodType, rules: Record<string, FieldRules> = {}): JsonSchema {
  const schema = structuredClone(converted(answer));
  for (const [path, field] of fieldsOf(schema)) narrow(field, rules[path] ?? {});
  return schema;
}

function convert(answer: z.ZodType): JsonSchema {
  const { $schema: _, ...schema } = z.toJSONSchema(answer, {
    override({ jsonSchema }) {
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  return schema;
}

/** Every field by its path. A path runs through lists: `findings.title` is the title of each finding. */
export function fieldsOf(schema: JsonSchema, prefix = ""): Map<string, Field> {
  const { properties = {} }: Field = (schema as Field).items ?? schema;
  return new Map(
    Object.entries(properties).flatMap(([name, property]) => {
      const field = property.anyOf?.find(({ type }) => type !== "null") ?? property;
      return [[prefix + name, field], ...fieldsOf(field, `${prefix}${name}.`)];
    }),
  );
}

export function hasType(field: Field, type: string): boolean {
  return [field.type].flat().includes(type);
}

function narrow(field: Field, rules: FieldRules): void {
  for (const bound of BOUNDS) {
    if (rules[bound] !== undefined) field[KEYWORDS[bound]] = rules[bound];
  }
  if (rules.one_of) field.enum = [...new Set(rules.one_of), ...(hasType(field, "null") ? [null] : [])];
}
