import { checkOpenAiSchema, openAiError } from "./openai.js";
import { checkFields, checkTurns, halves, refuseIf, refuseLacking, sign, textOf } from "./rules.js";

const FIELDS = "messages stream_options response_format reasoning_effort max_completion_tokens max_tokens";
const signature = (body, length) => sign(body.messages.slice(0, length));

/** Has the habits of several compatible servers at once. */
export const chat = {
  name: "chat",

  check(body, lacks) {
    const format = body.response_format;
    checkFields(body, FIELDS);
    refuseLacking(lacks, {
      max_completion_tokens: [body.max_completion_tokens, "max_completion_tokens: Extra inputs are not permitted"],
      long_output: [(body.max_completion_tokens ?? body.max_tokens) > 4096, "max_tokens is too large for this model"],
      effort: [body.reasoning_effort, `"${body.model}" does not support thinking`],
      stream_options: [body.stream_options, "Unrecognized request argument supplied: stream_options"],
      tools: [body.tools, `${body.model} does not support tools`],
      json_schema: [format?.type === "json_schema", "This response_format type is unavailable now"],
      json_object: [format?.type === "json_object", "'response_format.type' must be 'text'"],
    });
    if (format?.json_schema) checkOpenAiSchema(format.json_schema, format.json_schema.schema);
    for (const [index, message] of body.messages.entries()) {
      const isForeign = message.tool_calls && message.reasoning_content !== signature(body, index);
      refuseIf(isForeign, "The reasoning_content must be passed back to the API.");
    }
    checkTurns(this.read(body).messages);
  },

  read: (body) => ({
    system: textOf(body.messages.find(({ role }) => role === "system")?.content),
    // A schema suppresses tool calls.
    tools:
      body.tool_choice === "none" || body.response_format ? [] : (body.tools ?? []).map((tool) => tool.function.name),
    messages: body.messages
      .filter(({ role }) => role !== "system")
      .map(({ role, content, tool_call_id, tool_calls = [] }) =>
        role === "assistant"
          ? { from: "model", calls: tool_calls.map(({ id }) => id) }
          : { from: role, id: tool_call_id, text: textOf(content) },
      ),
  }),

  events(body, { text, calls, stop, usage }) {
    const chunk = (delta, finish_reason = null) => ({ choices: [{ index: 0, delta, finish_reason }] });
    const counted = usage && {
      prompt_tokens: usage.input,
      prompt_tokens_details: { cached_tokens: usage.cacheRead, cache_write_tokens: usage.cacheWrite },
      completion_tokens: usage.output,
    };
    return [
      chunk({ role: "assistant", content: null }),
      ...halves(signature(body, body.messages.length)).map((reasoning_content) => chunk({ reasoning_content })),
      ...halves(text).map((content) => chunk({ content })),
      ...(stop === "refused" ? [chunk({ refusal: "I cannot help with that." })] : []),
      ...calls.flatMap(({ id, name, json }, index) => [
        chunk({ tool_calls: [{ index, id, type: "function", function: { name, arguments: "" } }] }),
        ...halves(json).map((piece) => chunk({ tool_calls: [{ index, function: { arguments: piece } }] })),
      ]),
      chunk({}, stop === "truncated" ? "length" : calls.length > 0 ? "tool_calls" : "stop"),
      ...(counted && body.stream_options?.include_usage ? [{ choices: [], usage: counted }] : []),
    ];
  },

  streamError: { error: { code: 502, message: "Provider returned an error" } },

  error: openAiError,
};
