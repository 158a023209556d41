import { expect, test } from "vitest";
import { z } from "zod";
import { openAiSchema, wireSchema } from "../../src/models/schema.ts";

test("bounds become words, and properties named like keywords stay", () => {
  const schema = z.object({ pattern: z.string().max(9).describe("A regex."), minimum: z.array(z.int().min(1)).max(3) });
  expect(wireSchema(z.toJSONSchema(schema))).toEqual({
    type: "object",
    properties: {
      pattern: { type: "string", description: "A regex. (maxLength: 9)" },
      minimum: { type: "array", description: "(maxItems: 3)", items: { type: "integer", description: "(minimum: 1)" } },
    },
    required: ["pattern", "minimum"],
    additionalProperties: false,
  });
});

test("oneOf becomes an anyOf that stands alone", () => {
  const choices = [{ const: "a" }, { const: "b" }];
  expect(wireSchema({ type: "string", oneOf: choices })).toEqual({ anyOf: choices });
});

test("an optional property at any depth turns strict mode off", () => {
  const list = (item) => z.toJSONSchema(z.object({ list: z.array(z.object({ item }).nullable()) }));
  expect(openAiSchema(list(z.string().nullable())).strict).toBe(true);
  expect(openAiSchema(list(z.string().optional())).strict).toBe(false);
});
