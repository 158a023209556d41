import type { Response, ResponseCreateParamsStreaming, ResponseInputItem } from "openai/resources/responses/responses";
import { Fault } from "./fault.ts";
import type { Outcome } from "./model.ts";
import { openAiClient, openAiUsage } from "./openai-client.ts";
import { type Feature, jsonOrText, type Protocol, type Request, resultText } from "./protocol.ts";
import { openAiFormat, openAiSchema, systemWithSchema } from "./schema.ts";

const EFFORT: Feature = { refusal: /reasoning\.effort|parameter: '?reasoning\b/i };
const CACHE_BREAKPOINT: Feature = { refusal: /prompt_cache/i };
const NATIVE_SCHEMA: Feature = { refusal: /text\.format|json_schema/i };

/** OpenAI's Responses API, with nothing stored on the server. */
export const responses: Protocol<ResponseInputItem> = {
  warmsCache: false,

  message: (role, text) => ({ role, content: text }),

  results: (results) =>
    results.map((result) => ({ type: "function_call_output", call_id: result.id, output: resultText(result) })),

  async exchange(request) {
    const response = await finalResponse(request);
    if (response.status === "failed") throw new Fault({ body: response.error });
    const { toResponseInputItems } = await import("openai/lib/responses/ResponseInputItems");
    const { usage, output } = response;
    return {
      outcome: outcomeOf(response),
      usage: openAiUsage(usage?.input_tokens, usage?.output_tokens, usage?.input_tokens_details),
      items: toResponseInputItems(output),
    };
  },
};

async function finalResponse(request: Request<ResponseInputItem>): Promise<Response> {
  const client = await openAiClient(request);
  for await (const event of await client.responses.create(parameters(request))) {
    switch (event.type) {
      case "response.completed":
      case "response.incomplete":
      case "response.failed":
        return event.response;
      case "error":
        throw new Fault({ body: event });
    }
  }
  throw new Fault({ body: "the stream ended early" });
}

function parameters(request: Request<ResponseInputItem>): ResponseCreateParamsStreaming {
  const { brief, history, uses } = request;
  const native = uses(NATIVE_SCHEMA);
  const caches = uses(CACHE_BREAKPOINT);
  // `instructions` cannot carry a cache breakpoint, so the system prompt is a message.
  const system = {
    type: "input_text" as const,
    text: native ? brief.system : systemWithSchema(brief),
    ...(caches && { prompt_cache_breakpoint: { mode: "explicit" as const } }),
  };
  const looping = brief.tools.length > 0 && history.length > 1 && !request.mustAnswer;
  return {
    model: request.id,
    stream: true,
    store: false,
    max_output_tokens: request.maxOutputTokens,
    input: [{ role: "developer", content: [system] }, ...history],
    // A cache write costs extra, so the messages are cached only once a tool loop is under way.
    ...(caches && { prompt_cache_options: { mode: looping ? "implicit" : "explicit" } }),
    ...(native && { text: { format: { type: "json_schema", ...openAiFormat(brief) } } }),
    ...(uses(EFFORT) && { reasoning: { effort: brief.effort } }),
    ...(brief.tools.length > 0 && {
      tools: brief.tools.map(({ name, description, parameters }) => {
        const { schema, strict } = openAiSchema(parameters);
        return { type: "function" as const, name, description, parameters: schema, strict };
      }),
      tool_choice: request.mustAnswer ? "none" : "auto",
    }),
  };
}

function outcomeOf({ status, incomplete_details, output }: Response): Outcome {
  if (incomplete_details?.reason === "content_filter") return { kind: "refused", reason: "content filter" };
  if (status === "incomplete") return { kind: "truncated" };
  const messages = output.filter((item) => item.type === "message");
  const refusal = messages.flatMap(({ content }) => content).find((part) => part.type === "refusal");
  if (refusal) return { kind: "refused", reason: refusal.refusal };
  const calls = output
    .filter((item) => item.type === "function_call")
    .map((call) => ({ id: call.call_id, name: call.name, input: jsonOrText(call.arguments) }));
  if (calls.length > 0) return { kind: "tools", calls };
  const parts = messages.findLast(({ phase }) => phase !== "commentary")?.content ?? [];
  return { kind: "answer", text: parts.map((part) => (part.type === "output_text" ? part.text : "")).join("") };
}
