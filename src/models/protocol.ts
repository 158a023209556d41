import type { Brief, Outcome, ToolResult, Usage } from "./model.ts";

export interface Endpoint {
  baseUrl: string;
  /** Only a compatible server may have none. */
  apiKey: string | undefined;
}

/** A part of a request that some servers refuse, and that a request can do without. */
export interface Feature {
  /** Matches the error of a server that lacks it. */
  refusal: RegExp;
  /** Set when a refusal says something about one conversation, not about the server. */
  perConversation?: boolean;
}

export interface Request<Item> {
  id: string;
  brief: Brief;
  history: Item[];
  mustAnswer: boolean;
  maxOutputTokens: number;
  /** Whether to send a feature. Of those asked about, the first that an error matches is dropped. */
  uses(feature: Feature): boolean;
  /** Spelled out in full, or the SDKs would fill the gaps from the environment and from profiles on disk. */
  client: { baseURL: string; apiKey: string; fetch: typeof fetch; maxRetries: 0; logLevel: "off" };
}

export interface Exchange<Item> {
  outcome: Outcome;
  usage: Usage | null;
  /** The model's turn, as the next request must repeat it. */
  items: Item[];
  /** The server cut the prompt to fit, and answered what was left. */
  promptWasCut?: boolean;
}

/** One wire format, whose history is a list of `Item`. It makes single attempts and keeps no state. */
export interface Protocol<Item> {
  /** Whether parallel requests should let one go first, to write the cache that the others read. */
  warmsCache: boolean;
  message(role: "user" | "assistant", text: string): Item;
  results(results: ToolResult[]): Item[];
  exchange(request: Request<Item>): Promise<Exchange<Item>>;
}

export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** For the protocols whose tool results have no error flag. */
export function resultText({ content, isError }: ToolResult): string {
  return isError ? `Error: ${content}` : content;
}
