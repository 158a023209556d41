import type { ChatCompletionChunk, ChatCompletionMessageFunctionToolCall } from "openai/resources/chat";
import { Fault } from "./fault.ts";

type Call = ChatCompletionMessageFunctionToolCall;
type Delta = ChatCompletionChunk.Choice.Delta;
type CallDelta = Partial<ChatCompletionChunk.Choice.Delta.ToolCall>;
/** A server that ignores `stream` sends a whole message, and OpenRouter puts errors in the choice. */
type Choice = Partial<ChatCompletionChunk.Choice> & { message?: Delta; error?: unknown };

export interface ChatReply {
  /** Holds every field that the server sent: some want their reasoning or signatures back. */
  message: { role: "assistant"; content: string; refusal?: string; tool_calls?: Call[] };
  finishReason: string;
  usage: ChatCompletionChunk["usage"];
}

/** Joins the chunks of a reply. The SDK's helper is stricter than compatible servers are. */
export async function readChatStream(chunks: AsyncIterable<ChatCompletionChunk>): Promise<ChatReply> {
  const fields: Record<string, unknown> = {};
  const calls = new Map<number, Call>();
  let finishReason: string | undefined;
  let usage: ChatReply["usage"];
  for await (const chunk of chunks) {
    const choice: Choice = chunk.choices?.[0] ?? {};
    if (choice.error) throw new Fault({ body: choice.error });
    const { role: _, tool_calls, ...rest } = choice.delta ?? choice.message ?? {};
    for (const [name, value] of Object.entries(rest)) {
      if (value !== null) fields[name] = append(fields[name], value);
    }
    for (const delta of tool_calls ?? []) addToCall(calls, delta);
    finishReason = choice.finish_reason || finishReason;
    usage = chunk.usage ?? usage;
  }
  if (!finishReason || finishReason === "error") throw new Fault({ body: "the stream ended early" });
  for (const call of calls.values()) call.function.arguments ||= "{}";
  const content = typeof fields.content === "string" ? fields.content : "";
  return {
    message: { ...fields, role: "assistant", content, ...(calls.size > 0 && { tool_calls: [...calls.values()] }) },
    finishReason,
    usage,
  };
}

function append(before: unknown, piece: unknown): unknown {
  if (typeof before === "string" && typeof piece === "string") return before + piece;
  return Array.isArray(before) ? before.concat(piece) : piece;
}

function addToCall(calls: Map<number, Call>, { index, id, function: piece, ...rest }: CallDelta): void {
  // Gemini sends no index. There, a name opens the next call.
  const position = index ?? (piece?.name ? calls.size : calls.size - 1);
  const call = calls.get(position);
  calls.set(position, {
    ...call,
    ...rest,
    type: "function",
    id: call?.id || id || "",
    function: {
      name: call?.function.name || piece?.name || "",
      arguments: (call?.function.arguments ?? "") + (piece?.arguments ?? ""),
    },
  });
}
