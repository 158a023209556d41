import type { ChatCompletionCreateParamsStreaming, ChatCompletionMessageParam } from "openai/resources/chat";
import { type ChatReply, readChatStream } from "./chat-stream.ts";
import type { Outcome } from "./model.ts";
import { openAiClient, openAiUsage } from "./openai-client.ts";
import { type Feature, jsonOrText, type Protocol, type Request, resultText } from "./protocol.ts";
import { openAiFormat, systemWithSchema, wireSchema } from "./schema.ts";

type Parameters = ChatCompletionCreateParamsStreaming;

const LONG_OUTPUT: Feature = {
  refusal: /max_(?:completion_|new_)?tokens.{0,60}(?:too large|range|at most|less than|<=)|in the completion/i,
  perConversation: true,
};
const MAX_COMPLETION_TOKENS: Feature = { refusal: /max_completion_tokens/i };
const EFFORT: Feature = { refusal: /reasoning.?effort|support (?:thinking|reasoning)/i };
const STREAM_USAGE: Feature = { refusal: /stream_options|include_usage/i };
const TOOLS: Feature = { refusal: /\btools\b|tool use|tool.(?:choice|calling)|function.calling/i };
const JSON_SCHEMA: Feature = { refusal: /response.format|json.schema|structured output|grammar/i };
const JSON_OBJECT: Feature = { refusal: /response.format|json.(?:object|mode)/i };

const SHORT_OUTPUT_TOKENS = 4096;

/** Chat Completions, as the servers that imitate it speak it. */
export const chat: Protocol<ChatCompletionMessageParam> = {
  warmsCache: false,

  message: (role, text) => ({ role, content: text }),

  results: (results) =>
    results.map((result) => ({ role: "tool", tool_call_id: result.id, content: resultText(result) })),

  async exchange(request) {
    const client = await openAiClient(request);
    const body = parameters(request);
    const reply = await readChatStream(await client.chat.completions.create(body));
    const { usage, message } = reply;
    for (const [index, call] of (message.tool_calls ?? []).entries()) {
      call.id ||= `call_${request.history.length}_${index}`;
    }
    return {
      outcome: outcomeOf(reply),
      usage: openAiUsage(usage?.prompt_tokens, usage?.completion_tokens, usage?.prompt_tokens_details),
      items: [message],
      promptWasCut: wasCut(body.messages, usage?.prompt_tokens ?? 0),
    };
  },
};

function parameters(request: Request<ChatCompletionMessageParam>): Parameters {
  const { brief, uses, maxOutputTokens } = request;
  const cap = maxOutputTokens <= SHORT_OUTPUT_TOKENS || uses(LONG_OUTPUT) ? maxOutputTokens : SHORT_OUTPUT_TOKENS;
  return {
    model: request.id,
    stream: true,
    // Some servers drop `response_format` silently, and others enforce it without showing it to the model.
    messages: [{ role: "system", content: systemWithSchema(brief) }, ...request.history],
    ...(uses(MAX_COMPLETION_TOKENS) ? { max_completion_tokens: cap } : { max_tokens: cap }),
    ...(uses(EFFORT) && { reasoning_effort: brief.effort }),
    ...(uses(STREAM_USAGE) && { stream_options: { include_usage: true } }),
    ...toolsOrFormat(request),
  };
}

/** Never both: under a schema, llama.cpp and vLLM silently suppress tool calls. */
function toolsOrFormat({ brief, mustAnswer, uses }: Request<unknown>): Partial<Parameters> {
  if (brief.tools.length > 0 && !mustAnswer && uses(TOOLS)) {
    return {
      tools: brief.tools.map(({ name, description, parameters }) => ({
        type: "function",
        function: { name, description, parameters: wireSchema(parameters) },
      })),
    };
  }
  if (uses(JSON_SCHEMA)) return { response_format: { type: "json_schema", json_schema: openAiFormat(brief) } };
  return uses(JSON_OBJECT) ? { response_format: { type: "json_object" } } : {};
}

function outcomeOf({ message, finishReason }: ChatReply): Outcome {
  if (message.refusal) return { kind: "refused", reason: message.refusal };
  if (finishReason === "content_filter") return { kind: "refused", reason: "content filter" };
  if (finishReason === "length") return { kind: "truncated" };
  if (!message.tool_calls) return { kind: "answer", text: message.content };
  const calls = message.tool_calls.map(({ id, function: call }) => ({
    id,
    name: call.name,
    input: jsonOrText(call.arguments),
  }));
  return { kind: "tools", calls };
}

/**
 * Ollama cuts a prompt to its context window and says nothing. The signs are a token count too low
 * for any tokenizer, or one that is merely low but sits at the size of a window.
 */
function wasCut(messages: ChatCompletionMessageParam[], promptTokens: number): boolean {
  if (promptTokens < 1000) return false;
  // Templates may drop the model's own turns, and a run of one character takes few tokens.
  const text = messages.map(({ role, content }) => (role === "assistant" ? "" : content)).join("");
  const charactersPerToken = text.replace(/(.)\1{1,999}/gs, "$1").length / promptTokens;
  const nearestWindow = 2 ** Math.round(Math.log2(promptTokens));
  return charactersPerToken > (Math.abs(promptTokens - nearestWindow) <= 4 ? 3 : 7);
}
