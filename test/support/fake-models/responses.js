import { checkOpenAiSchema, openAiError } from "./openai.js";
import { checkFields, checkTurns, refuseIf, refuseLacking, sign, textOf } from "./rules.js";

const isSystem = ({ role }) => role === "developer" || role === "system";
const FIELDS = "input instructions store max_output_tokens text reasoning prompt_cache_options prompt_cache_key";
const signature = (body, length) => sign(body.input.slice(0, length));

export const responses = {
  name: "responses",

  check(body, lacks) {
    const format = body.text?.format;
    checkFields(body, FIELDS);
    refuseIf(body.max_output_tokens < 16, "Invalid 'max_output_tokens': integer below minimum value");
    refuseLacking(lacks, {
      effort: [body.reasoning, "Unsupported parameter: 'reasoning.effort' is not supported with this model."],
      cache: [body.prompt_cache_options, "prompt_cache_options is not supported on this model"],
      json_schema: [format, "Invalid parameter: 'text.format' of type 'json_schema' is not supported with this model."],
    });
    if (format) checkOpenAiSchema(format, format.schema);
    for (const tool of body.tools ?? []) checkOpenAiSchema(tool, tool.parameters);
    for (const [index, item] of body.input.entries()) {
      const isForeign = item.type === "reasoning" && item.encrypted_content !== signature(body, index);
      refuseIf(isForeign, "The encrypted content could not be verified.");
      const isOrphan = item.type === "function_call" && body.input[index - 1].role === "user";
      refuseIf(isOrphan, "A function_call was provided without its required reasoning item.");
    }
    checkTurns(this.read(body).messages);
  },

  read: (body) => ({
    system: body.instructions ?? textOf(body.input.find(isSystem)?.content),
    tools: body.tool_choice === "none" ? [] : (body.tools ?? []).map(({ name }) => name),
    messages: body.input
      .filter((item) => !isSystem(item))
      .map((item) => {
        if (item.type === "function_call_output") return { from: "tool", id: item.call_id, text: item.output };
        if (item.role === "user") return { from: "user", text: textOf(item.content) };
        return { from: "model", calls: item.type === "function_call" ? [item.call_id] : [] };
      }),
  }),

  events(body, { text, calls, stop, usage }) {
    const say = (phase, part) => ({ type: "message", id: `msg_${phase}`, role: "assistant", phase, content: [part] });
    const words = (text) => ({ type: "output_text", text, annotations: [] });
    const final = stop === "refused" ? { type: "refusal", refusal: "I cannot help with that." } : words(text);
    const status = stop === "truncated" ? "incomplete" : "completed";
    const response = {
      id: "resp_1",
      status,
      incomplete_details: stop === "truncated" ? { reason: "max_output_tokens" } : null,
      output: [
        { type: "reasoning", id: "rs_1", summary: [], encrypted_content: signature(body, body.input.length) },
        say("commentary", words("Let me look.")),
        ...calls.map(({ id, name, json }) => ({ type: "function_call", call_id: id, name, arguments: json })),
        ...(calls.length > 0 ? [] : [say("final_answer", final)]),
      ],
      usage: usage && {
        input_tokens: usage.input,
        input_tokens_details: { cached_tokens: usage.cacheRead, cache_write_tokens: usage.cacheWrite },
        output_tokens: usage.output,
      },
    };
    return [
      { type: "response.created", response: { id: response.id, status: "in_progress", output: [] } },
      ...response.output.map((item, output_index) => ({ type: "response.output_item.done", output_index, item })),
      { type: `response.${status}`, response },
    ];
  },

  streamError: {
    type: "response.failed",
    response: { status: "failed", output: [], error: { code: "server_error", message: "The server had an error." } },
  },

  error: openAiError,
};
