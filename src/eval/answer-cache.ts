import { z } from "zod";
import { digest } from "../common/digest.ts";
import { rememberSuccess } from "../common/memo.ts";
import type { Brief, Conversation, Model, Reply, Turn } from "../models/model.ts";
import type { Format } from "../state/journal.ts";

const billing = {
  usage: z
    .object({ inputTokens: z.int(), cacheReadTokens: z.int(), cacheWriteTokens: z.int(), outputTokens: z.int() })
    .nullable(),
  costUsd: z.number().nullable(),
};
const callSchema = z.object({ id: z.string(), name: z.string(), input: z.unknown() });
const replySchema: z.ZodType<Reply> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("answer"), text: z.string(), ...billing }),
  z.object({ kind: z.literal("tools"), calls: z.array(callSchema), ...billing }),
  z.object({ kind: z.literal("truncated"), ...billing }),
  z.object({ kind: z.literal("refused"), reason: z.string(), ...billing }),
]);
const recordingSchema = z.object({ reply: replySchema, latency_ms: z.int() });

export type Recording = z.infer<typeof recordingSchema>;
export const RECORDINGS: Format<Recording> = { name: "answers", version: 1, schema: recordingSchema };

export interface Shelf {
  get(key: string): Promise<Recording | null>;
  put(key: string, recording: Recording): Promise<void>;
}

/** How long one conversation waited for the model, when its answers were first given. */
export interface Wait {
  role: string;
  ms: number;
}

type Exchange = { turn: Turn; reply: Reply };

/** Asks each question once, across variants and across runs. A call that throws is not remembered. */
export class AnswerCache {
  readonly #shelf: Shelf;
  readonly #answers = new Map<string, Promise<Recording>>();
  /** The provider's conversations, by the key of their last answer. Whoever continues from there takes it. */
  readonly #live = new Map<string, Conversation>();

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** The model behind this cache. Each of its conversations adds one item to `waits`. */
  wrap(model: Model, waits: Wait[]): Model {
    return { ...model, converse: (brief) => this.#converse(model, brief, waits) };
  }

  #converse(model: Model, brief: Brief, waits: Wait[]): Conversation {
    const wait = { role: brief.answer.name, ms: 0 };
    waits.push(wait);
    const past: Exchange[] = [];
    let lastKey = digest([model.name, brief], 32);

    const askLive = async (turn: Turn, key: string): Promise<Recording> => {
      const held = this.#live.get(lastKey);
      this.#live.delete(lastKey);
      const conversation = held ?? model.converse(brief);
      const started = performance.now();
      const reply = await conversation.send(held || past.length === 0 ? turn : retell(past, turn));
      const recording = { reply, latency_ms: Math.round(performance.now() - started) };
      this.#live.set(key, conversation);
      await this.#shelf.put(key, recording);
      return recording;
    };

    return {
      send: async (turn) => {
        const key = digest([lastKey, said(past.at(-1)?.reply), turn], 32);
        const { reply, latency_ms } = await rememberSuccess(
          this.#answers,
          key,
          async () => (await this.#shelf.get(key)) ?? askLive(turn, key),
        );
        past.push({ turn, reply });
        lastKey = key;
        wait.ms += latency_ms;
        return reply;
      },
    };
  }
}

/**
 * A provider's conversation holds only the turns that it made itself, and asking for the earlier ones again would
 * cost again and give other answers. So a new conversation is told them in its first message.
 */
function retell(past: Exchange[], next: Turn): Turn {
  const parts = past.flatMap(({ turn, reply }) => [
    told(turn),
    `## Your earlier reply\n${said(reply)}`,
    "## The response to it",
  ]);
  return { text: [...parts, told(next)].join("\n\n"), mustAnswer: next.mustAnswer };
}

function told(turn: Turn): string {
  if ("text" in turn) return turn.text;
  return turn.results
    .map(({ id, content, isError }) => `${isError ? "Error" : "Result"} of ${id}:\n${content}`)
    .join("\n\n");
}

function said(reply: Reply | undefined): string {
  if (reply?.kind !== "tools") return reply?.kind === "answer" ? reply.text : "(No complete answer was given.)";
  return reply.calls.map(({ id, name, input }) => `Call ${id}: ${name} ${JSON.stringify(input)}`).join("\n");
}
