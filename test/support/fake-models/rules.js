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

export function checkOpenAiSchema({ name, strict }, schema) {
  refuseIf(!/^[\w-]{1,64}$/.test(name), `Invalid name: '${name}' does not match the pattern`);
  const forbidden = ["oneOf", "allOf", "not", "if", "patternProperties", "propertyNames", "prefixItems", "uniqueItems"];
  if (strict) checkSchema(schema, { forbidden, allRequired: true });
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

export function openAiError(fault, message) {
  const [status, type, code, standard] = {
    "rate-limit": [429, "tokens", "rate_limit_exceeded", "Rate limit reached."],
    overloaded: [503, "server_error", "server_is_overloaded", "The server is overloaded."],
    "server-error": [500, "server_error", null, "The server had an error."],
    quota: [429, "insufficient_quota", "credit_balance_exhausted", "You exceeded your current quota."],
    credentials: [401, "invalid_request_error", "invalid_api_key", "Incorrect API key provided."],
    "unknown-model": [404, "invalid_request_error", "model_not_found", "The model does not exist."],
    "too-long": [400, "invalid_request_error", "context_length_exceeded", "Your input is too long."],
    rejected: [400, "invalid_request_error", null, "The request is invalid."],
  }[fault];
  return { status, body: { error: { message: message ?? standard, type, code } } };
}

export const textOf = (content) =>
  typeof content === "string" ? content : (content ?? []).map(({ text = "" }) => text).join("");

export const halves = (text) => [text.slice(0, text.length / 2), text.slice(text.length / 2)];

export const tokens = (value) => Math.ceil(JSON.stringify(value).length / 4);

/** Ties a reply to what came before it, so that an edited history shows. */
export const sign = (...prefix) => createHash("sha256").update(JSON.stringify(prefix)).digest("base64").slice(0, 16);
