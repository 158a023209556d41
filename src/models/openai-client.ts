import type { OpenAI } from "openai";
import type { Usage } from "./model.ts";
import type { Request } from "./protocol.ts";

export async function openAiClient({ client }: Request<unknown>): Promise<OpenAI> {
  const { OpenAI } = await import("openai");
  return new OpenAI({ ...client, adminAPIKey: null, organization: null, project: null, webhookSecret: null });
}

interface CacheDetails {
  cached_tokens?: number | null;
  cache_write_tokens?: number | null;
}

/** A prompt is never empty, so a server that reports zero has not counted. */
export function openAiUsage(input?: number, output?: number, cache?: CacheDetails | null): Usage | null {
  if (!input || typeof output !== "number") return null;
  return {
    inputTokens: input,
    cacheReadTokens: cache?.cached_tokens ?? 0,
    cacheWriteTokens: cache?.cache_write_tokens ?? 0,
    outputTokens: output,
  };
}
