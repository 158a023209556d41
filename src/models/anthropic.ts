import type { Message, MessageCreateParams, MessageParam } from "@anthropic-ai/sdk/resources/messages";
import type { Outcome, Usage } from "./model.ts";
import type { Feature, Protocol, Request } from "./protocol.ts";
import { systemWithSchema, wireSchema } from "./schema.ts";

const EFFORT: Feature = { refusal: /\beffort\b/i };
const NATIVE_SCHEMA: Feature = { refusal: /output_config|\bstrict\b|structured output|schema is too complex/i };
const THINKING_REPLAY: Feature = { refusal: /different conversation|invalid .?signature/i, perConversation: true };

const CACHED = { cache_control: { type: "ephemeral" } } as const;

/** Anthropic's Messages API. */
export const anthropic: Protocol<MessageParam> = {
  warmsCache: true,

  message: (role, text) => ({ role, content: text }),

  results: (results) => [
    {
      role: "user",
      content: results.map(({ id, content, isError }) => ({
        type: "tool_result",
        tool_use_id: id,
        content,
        is_error: isError,
      })),
    },
  ],

  async exchange(request) {
    const { Anthropic } = await import("@anthropic-ai/sdk");
    const client = new Anthropic({
      ...request.client,
      webhookKey: null,
      streamIdleTimeout: null,
      openTelemetry: false,
    });
    const message = await client.messages.stream(parameters(request)).finalMessage();
    // The API sends empty text blocks, but does not take them back.
    const content = message.content.filter((block) => block.type !== "text" || block.text.trim() !== "");
    return { outcome: outcomeOf(message), usage: usageOf(message), items: [{ role: "assistant", content }] };
  },
};

function parameters(request: Request<MessageParam>): MessageCreateParams {
  const { brief, history, uses } = request;
  const effort = uses(EFFORT);
  const native = uses(NATIVE_SCHEMA);
  const output = {
    ...(effort && { effort: brief.effort }),
    ...(native && { format: { type: "json_schema" as const, schema: wireSchema(brief.answer.schema) } }),
  };
  return {
    model: request.id,
    max_tokens: request.maxOutputTokens,
    system: [{ type: "text", text: native ? brief.system : systemWithSchema(brief), ...CACHED }],
    messages: uses(THINKING_REPLAY) ? history : history.map(withoutThinking),
    ...((effort || native) && { output_config: output }),
    ...(brief.tools.length > 0 && {
      // Thinking is signed over the tools, so they stay even when they may not be called.
      tools: brief.tools.map(({ name, description, parameters }) => ({
        name,
        description,
        input_schema: { ...wireSchema(parameters), type: "object" as const },
        ...(native && { strict: true }),
      })),
      tool_choice: { type: request.mustAnswer ? "none" : "auto" },
      // A cache write costs extra, so the messages are cached only once a tool loop is under way.
      ...(history.length > 1 && !request.mustAnswer && CACHED),
    }),
  };
}

function withoutThinking(message: MessageParam): MessageParam {
  if (message.role !== "assistant" || typeof message.content === "string") return message;
  return { ...message, content: message.content.filter(({ type }) => !type.endsWith("thinking")) };
}

function outcomeOf({ content, stop_reason, stop_details }: Message): Outcome {
  if (stop_reason === "refusal") {
    return { kind: "refused", reason: stop_details?.explanation ?? stop_details?.category ?? "no reason given" };
  }
  if (!["end_turn", "stop_sequence", "tool_use"].includes(stop_reason ?? "")) return { kind: "truncated" };
  const calls = content
    .filter((block) => block.type === "tool_use")
    .map(({ id, name, input }) => ({ id, name, input }));
  if (calls.length > 0) return { kind: "tools", calls };
  return { kind: "answer", text: content.map((block) => (block.type === "text" ? block.text : "")).join("") };
}

function usageOf({ usage }: Message): Usage | null {
  if (typeof usage.input_tokens !== "number" || typeof usage.output_tokens !== "number") return null;
  const cacheReadTokens = usage.cache_read_input_tokens ?? 0;
  const cacheWriteTokens = usage.cache_creation_input_tokens ?? 0;
  return {
    inputTokens: usage.input_tokens + cacheReadTokens + cacheWriteTokens,
    cacheReadTokens,
    cacheWriteTokens,
    outputTokens: usage.output_tokens,
  };
}
