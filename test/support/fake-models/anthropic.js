import {
  allowOnly,
  checkFields,
  checkSchema,
  checkTurns,
  halves,
  refuseIf,
  refuseLacking,
  sign,
  textOf,
} from "./rules.js";

const FIELDS = "max_tokens messages system output_config cache_control";
const BLOCK_FIELDS = "type text thinking signature id name input tool_use_id content is_error cache_control".split(" ");
const forbidden = "minimum maximum minLength maxLength maxItems multipleOf oneOf not".split(" ");

const blocksOf = ({ content }) => (typeof content === "string" ? [{ type: "text", text: content }] : content);
const signature = (body, length) => sign(body.system, body.tools, body.messages.slice(0, length));

export const anthropic = {
  name: "anthropic",

  check(body, lacks, headers) {
    const { effort, format } = body.output_config ?? {};
    refuseIf(!headers["anthropic-version"], "anthropic-version: header is required");
    checkFields(body, FIELDS);
    refuseIf(!Number.isInteger(body.max_tokens) || body.max_tokens < 1, "max_tokens: must be a positive integer");
    refuseIf(["any", "tool"].includes(body.tool_choice?.type), 'tool_choice: type "tool" and "any" are not supported');
    refuseIf(JSON.stringify(body).split('"cache_control":').length > 5, "At most 4 blocks may have cache_control");
    refuseLacking(lacks, {
      effort: [effort, "This model does not support the effort parameter."],
      json_schema: [format, "output_config.format: Extra inputs are not permitted"],
    });
    if (format) {
      allowOnly(format, ["type", "schema"]);
      checkSchema(format.schema, { forbidden });
    }
    for (const tool of body.tools ?? []) if (tool.strict) checkSchema(tool.input_schema, { forbidden });
    for (const [index, message] of body.messages.entries()) {
      refuseIf(message.content.length === 0, `messages.${index}: content must not be empty`);
      for (const block of blocksOf(message)) {
        allowOnly(block, BLOCK_FIELDS);
        refuseIf(block.text?.trim() === "", "text content blocks must be non-empty");
        const isForeign = lacks.includes("thinking") || block.signature !== signature(body, index);
        refuseIf(block.type === "thinking" && isForeign, "The block is bound to a different conversation");
      }
    }
    checkTurns(this.read(body).messages);
  },

  read: (body) => ({
    system: textOf(body.system),
    tools: body.tool_choice?.type === "none" ? [] : (body.tools ?? []).map(({ name }) => name),
    messages: body.messages.flatMap((message) =>
      blocksOf(message).map((block) => {
        if (message.role === "assistant") return { from: "model", calls: block.type === "tool_use" ? [block.id] : [] };
        if (block.type !== "tool_result") return { from: "user", text: block.text };
        return { from: "tool", id: block.tool_use_id, text: textOf(block.content), isError: block.is_error };
      }),
    ),
  }),

  events(body, { text, calls, stop, usage }) {
    const blocks = [
      [
        { type: "thinking", thinking: "", signature: "" },
        [{ type: "signature_delta", signature: signature(body, body.messages.length) }],
      ],
      [{ type: "text", text: "" }, halves(text).map((text) => ({ type: "text_delta", text }))],
      ...calls.map(({ id, name, json }) => [
        { type: "tool_use", id, name, input: {} },
        halves(json).map((partial_json) => ({ type: "input_json_delta", partial_json })),
      ]),
    ];
    const counted = usage && {
      input_tokens: usage.input - usage.cacheRead - usage.cacheWrite,
      cache_read_input_tokens: usage.cacheRead,
      cache_creation_input_tokens: usage.cacheWrite,
    };
    const delta = {
      done: { stop_reason: calls.length > 0 ? "tool_use" : "end_turn" },
      truncated: { stop_reason: "max_tokens" },
      refused: { stop_reason: "refusal", stop_details: { category: "cyber", explanation: "I cannot help with that." } },
    }[stop];
    const message = { id: "msg_1", type: "message", role: "assistant", model: body.model, content: [] };
    return [
      { type: "message_start", message: { ...message, usage: { ...counted } } },
      ...blocks.flatMap(([content_block, deltas], index) => [
        { type: "content_block_start", index, content_block },
        ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
        { type: "content_block_stop", index },
      ]),
      { type: "message_delta", delta, usage: { output_tokens: usage?.output } },
      { type: "message_stop" },
    ];
  },

  streamError: { type: "error", error: { type: "overloaded_error", message: "Overloaded" } },

  error(fault, message) {
    const [status, type, standard, details] = {
      "rate-limit": [429, "rate_limit_error", "Rate limit reached."],
      overloaded: [529, "overloaded_error", "Overloaded"],
      "server-error": [500, "api_error", "Internal server error"],
      quota: [429, "rate_limit_error", "Limit reached.", { error_code: "enforced_spend_limit_reached" }],
      credentials: [401, "authentication_error", "Invalid bearer token"],
      "unknown-model": [404, "not_found_error", "model: not found"],
      "too-long": [400, "invalid_request_error", "prompt is too long: 1200000 tokens > 1000000 maximum"],
      rejected: [400, "invalid_request_error", "The request is invalid."],
    }[fault];
    return { status, body: { type: "error", error: { type, message: message ?? standard, details } } };
  },
};
