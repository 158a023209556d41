import { createHash } from "node:crypto";

/** A request that the real service would not take. */
export class Refusal extends Error {
  constructor(message, fault = "rejected") {
    super(message);
    this.fault = fault;
  }
}

export function refuseIf(condition, message) {
  if (condition) throw new Refusal(message);
}

export function allowOnly(object, fields) {
  for (const field of Object.keys(object))
    refuseIf(!fields.includes(field), `${field}: Extra inputs are not permitted`);
}

/** Refuses any parameter but those that all protocols share and those in `fields`, separated by spaces. */
export function checkFields(body, fields) {
  allowOnly(body, ["model", "stream", "tools", "tool_choice", ...fields.split(" ")]);
}

/** Refuses the first feature that the request uses and the server lacks. `features` maps names to [used, message]. */
export function refuseLacking(lacks, features) {
  for (const [name, [used, message]] of Object.entries(features)) refuseIf(used && lacks.includes(name), message);
}

export function checkSchema(schema, { forbidden, allRequired = false }) {
  for (const keyword of forbidden) refuseIf(keyword in schema, `Invalid schema: '${keyword}' is not supported`);
  refuseIf(schema.anyOf && (schema.type || schema.properties), "Invalid schema: 'anyOf' must stand alone");
  const { properties = {}, $defs = {}, anyOf = [], items = [], required = [] } = schema;
  if (schema.type === "object") {
    refuseIf(schema.additionalProperties !== false, "Invalid schema: 'additionalProperties' must be false");
    const optional = Object.keys(properties).find((name) => !required.includes(name));
    refuseIf(allRequired && optional, `Invalid schema: '${optional}' must be required`);
  }
  for (const child of [Object.values(properties), Object.values($defs), anyOf, items].flat()) {
    checkSchema(child, { forbidden, allRequired });
  }
}

/** Each call gets its result before anything else is said, and the model does not have the last word. */
export function checkTurns(messages) {
  const open = new Set();
  for (const { from, id, calls = [] } of messages) {
    if (from === "tool") refuseIf(!open.delete(id), `No call was made with the id ${id}`);
    refuseIf(from === "user" && open.size > 0, `No result was given for ${[...open]}`);
    for (const call of calls) open.add(call);
  }
  refuseIf(open.size > 0, `No result was given for ${[...open]}`);
  refuseIf(messages.at(-1).from === "model", "The conversation must end with a user message");
}

export const textOf = (content) =>
  typeof content === "string" ? content : (content ?? []).map(({ text = "" }) => text).join("");

export const halves = (text) => [text.slice(0, text.length / 2), text.slice(text.length / 2)];

export const tokens = (value) => Math.ceil(JSON.stringify(value).length / 4);

/** Ties a reply to what came before it, so that an edited history shows. */
export const sign = (...prefix) => createHash("sha256").update(JSON.stringify(prefix)).digest("base64").slice(0, 16);
