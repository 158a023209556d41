import type { ErrorObject, ValidateFunction } from "ajv";
import { remember } from "../common/memo.ts";
import { isRecord } from "../common/record.ts";
import type { JsonSchema } from "../models/model.ts";
import type { Fault, Location } from "./fault.ts";

const validators = new Map<string, Promise<ValidateFunction>>();

/** Layer 2: the value fits the schema as it stands, with no coercion and no unknown fields. */
export async function checkSchema(schema: JsonSchema, value: unknown): Promise<Fault[]> {
  const validate = await validatorFor(schema);
  return validate(value) ? [] : (validate.errors ?? []).flatMap(toFaults);
}

/** Compiles once for each schema. Call it early to overlap the work with a model's thinking. */
export function validatorFor(schema: JsonSchema): Promise<ValidateFunction> {
  return remember(validators, JSON.stringify(schema), async () => {
    const { Ajv } = (await import("ajv")).default;
    return new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false, meta: false }).compile(
      schema,
    );
  });
}

/** Providers do not hold an enum's letter case, so `Error` is `error`. Returns a copy. */
export function matchEnumCase(schema: JsonSchema | undefined, value: unknown): unknown {
  if (typeof value === "string") {
    const allowed = (schema?.enum ?? []) as unknown[];
    return allowed.find((option) => String(option).toLowerCase() === value.toLowerCase()) ?? value;
  }
  if (Array.isArray(value)) return value.map((item) => matchEnumCase(schema?.items as JsonSchema | undefined, item));
  if (!isRecord(value)) return value;
  const properties = schema?.properties as Record<string, JsonSchema> | undefined;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, matchEnumCase(properties?.[key], field)]),
  );
}

function toFaults(error: ErrorObject): Fault[] {
  // Each branch of an `anyOf` has already said what it wanted.
  if (error.keyword === "anyOf") return [];
  const steps = error.instancePath.split("/").slice(1);
  const at: Location = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  return [{ layer: "schema", at, message: explain(error) }];
}

function explain({ keyword, params, message, data }: ErrorObject): string {
  switch (keyword) {
    case "additionalProperties":
      return `has the unknown field "${params.additionalProperty}"`;
    case "enum":
      return `must be one of ${params.allowedValues.join(", ")}`;
    case "maxLength":
      return `has ${[...String(data)].length} characters, and the limit is ${params.limit}`;
    case "type":
      return `must be ${params.type}, not ${data === null ? "null" : Array.isArray(data) ? "array" : typeof data}`;
    default:
      return message ?? `breaks the rule "${keyword}"`;
  }
}
