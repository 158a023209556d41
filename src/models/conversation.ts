import type { Caller, Question } from "./caller.ts";
import type { Brief, Conversation, ToolCall, ToolResult } from "./model.ts";

const NO_ANSWER = "(No complete answer was given.)";

/** A history that only grows, and is valid after every turn. A turn that throws leaves no trace in it. */
export function converse<Item>(caller: Caller<Item>, brief: Brief): Conversation {
  const { protocol } = caller;
  const dropped: Question<Item>["dropped"] = new Set();
  let past: Item[] = [];
  let openCalls: ToolCall[] = [];

  return {
    async send(turn) {
      const results = openCalls.map((call) => resultFor(call, "results" in turn ? turn.results : []));
      const history = [
        ...past,
        ...(results.length > 0 ? protocol.results(results) : []),
        ...("text" in turn ? [protocol.message("user", turn.text)] : []),
      ];
      const { reply, items } = await caller.ask({ brief, history, mustAnswer: turn.mustAnswer ?? false, dropped });

      // Half a tool call, or a turn with nothing in it, would be refused in the next request.
      const isWhole = reply.kind === "tools" || (reply.kind === "answer" && reply.text.trim() !== "");
      past = [...history, ...(isWhole ? items : [protocol.message("assistant", NO_ANSWER)])];
      openCalls = reply.kind === "tools" ? reply.calls : [];
      return reply;
    },
  };
}

/** Every provider wants a result for every call. */
function resultFor({ id }: ToolCall, results: ToolResult[]): ToolResult {
  return results.find((result) => result.id === id) ?? { id, content: "This call was not run.", isError: true };
}
