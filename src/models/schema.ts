import type { Brief, JsonSchema } from "./model.ts";

const KEPT = new Set(["type", "enum", "const", "required", "description", "$ref"]);
const BOUND = /^(?:(?:min|max|exclusive)\w+|multipleOf|pattern|format|uniqueItems)$/;

/** The part of a schema that every provider accepts. Bounds move to the description, where the model still sees them. */
export function wireSchema(schema: JsonSchema): JsonSchema {
  const wire: JsonSchema = {};
  const bounds: string[] = [];
  for (const [keyword, value] of Object.entries(schema)) {
    if (KEPT.has(keyword)) wire[keyword] = value;
    else if (keyword === "items" && typeof value === "object") wire.items = wireSchema(value as JsonSchema);
    else if (keyword === "anyOf" || keyword === "oneOf") wire.anyOf = (value as JsonSchema[]).map(wireSchema);
    else if (keyword === "properties" || keyword === "$defs") wire[keyword] = wireSchemas(value as JsonSchema);
    else if (BOUND.test(keyword) && !isIntegerLimit(value)) bounds.push(`${keyword}: ${value}`);
  }
  if (wire.anyOf && !wire.properties) delete wire.type;
  else delete wire.anyOf;
  if (wire.type === "object" || wire.properties) {
    wire.properties ??= {};
    wire.additionalProperties = false;
  }
  if (bounds.length > 0) wire.description = `${wire.description ?? ""} (${bounds.join(", ")})`.trim();
  return wire;
}

function wireSchemas(named: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(named).map(([name, schema]) => [name, wireSchema(schema as JsonSchema)]));
}

/** zod gives every integer these bounds, which tell a model nothing. */
function isIntegerLimit(value: unknown): boolean {
  return value === Number.MAX_SAFE_INTEGER || value === Number.MIN_SAFE_INTEGER;
}

/** OpenAI's strict mode has no optional properties. */
function requiresEverything(wire: JsonSchema): boolean {
  const { properties = {}, $defs = {}, anyOf = [], items, required = [] } = wire as WireNode;
  const children = [...Object.values(properties), ...Object.values($defs), ...anyOf, ...(items ? [items] : [])];
  return Object.keys(properties).every((name) => required.includes(name)) && children.every(requiresEverything);
}

interface WireNode {
  properties?: Record<string, JsonSchema>;
  $defs?: Record<string, JsonSchema>;
  anyOf?: JsonSchema[];
  items?: JsonSchema;
  required?: string[];
}

export function openAiSchema(source: JsonSchema): { schema: JsonSchema; strict: boolean } {
  const schema = wireSchema(source);
  return { schema, strict: requiresEverything(schema) };
}

export function openAiFormat({ answer }: Brief): { name: string; schema: JsonSchema; strict: boolean } {
  return { name: answer.name.replace(/[^\w-]/g, "_").slice(0, 64), ...openAiSchema(answer.schema) };
}

/** The system prompt for a server that may not show the model its schema. */
export function systemWithSchema({ system, answer }: Brief): string {
  const schema = JSON.stringify(wireSchema(answer.schema));
  return `${system}\n\nYour final answer is one JSON value that matches this JSON Schema, with no other text:\n${schema}`;
}
