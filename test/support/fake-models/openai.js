import { checkSchema, refuseIf } from "./rules.js";

export function checkOpenAiSchema({ name, strict }, schema) {
  refuseIf(!/^[\w-]{1,64}$/.test(name), `Invalid name: '${name}' does not match the pattern`);
  const forbidden = ["oneOf", "allOf", "not", "if", "patternProperties", "propertyNames", "prefixItems", "uniqueItems"];
  if (strict) checkSchema(schema, { forbidden, allRequired: true });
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
