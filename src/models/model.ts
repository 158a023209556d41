export type JsonSchema = Record<string, unknown>;

export interface ToolSpec {
  name: string;
  description: string;
  parameters: JsonSchema;
}

export interface ToolCall {
  id: string;
  name: string;
  /** As the model sent it: the raw text when that was not JSON. */
  input: unknown;
}

export interface ToolResult {
  id: string;
  content: string;
  isError: boolean;
}

/** What stays the same through a conversation, and so is worth caching. */
export interface Brief {
  system: string;
  /** Bounds that a provider refuses are left out on the wire, so the caller validates the answer. */
  answer: { name: string; schema: JsonSchema };
  tools: ToolSpec[];
  effort: "low" | "medium" | "high";
  maxOutputTokens: number;
}

export type Turn = ({ text: string } | { results: ToolResult[] }) & {
  /** Forbids further tool calls. */
  mustAnswer?: boolean;
};

export interface Usage {
  /** The whole prompt, cached tokens included. */
  inputTokens: number;
  cacheReadTokens: number;
  cacheWriteTokens: number;
  outputTokens: number;
}

/** How a model's turn ended. */
export type Outcome =
  | { kind: "answer"; text: string }
  | { kind: "tools"; calls: ToolCall[] }
  | { kind: "truncated" }
  | { kind: "refused"; reason: string };

export type Reply = Outcome & {
  /** Null when the server did not say. */
  usage: Usage | null;
  /** Null when the usage or the price is unknown. */
  costUsd: number | null;
};

/** An append-only exchange. Each protocol keeps the history in its own form. */
export interface Conversation {
  /** Throws a ModelError when no reply could be had. */
  send(turn: Turn): Promise<Reply>;
}

export interface Model {
  /** `anthropic/<id>`, `openai/<id>` or `compatible/<id>`. */
  name: string;
  converse(brief: Brief): Conversation;
}

export interface Models {
  main: Model;
  small: Model;
  escalation: Model | null;
}

export type ModelFailure =
  "too-long" | "credentials" | "quota" | "unknown-model" | "rejected" | "unavailable" | "budget" | "cancelled";

/** The message is one plain sentence or two, with the remedy, and is fit for a summary. */
export class ModelError extends Error {
  override name = "ModelError";
  readonly failure: ModelFailure;

  constructor(failure: ModelFailure, message: string) {
    super(message);
    this.failure = failure;
  }
}
