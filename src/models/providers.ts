import { UserError } from "../common/errors.ts";
import type { Endpoint } from "./protocol.ts";

export interface Access {
  apiKey?: string;
  baseUrl?: string;
}

export const VENDORS = {
  anthropic: {
    baseUrl: "https://api.anthropic.com",
    strong: "anthropic/claude-opus-5-5",
    cheap: "anthropic/claude-haiku-5-5",
  },
  openai: { baseUrl: "https://api.openai.com/v1", strong: "openai/gpt-6.2-sol", cheap: "openai/gpt-6-luna" },
} as const;

export type Vendor = keyof typeof VENDORS;

export interface ModelName {
  name: string;
  provider: Vendor | "compatible";
  /** Whose key and base URL it uses. */
  vendor: Vendor;
  id: string;
}

export function parseModelName(text: string, input: string): ModelName {
  const [, prefix, id] = /^(anthropic|openai|compatible)\/(\S+)$/i.exec(text.trim()) ?? [];
  if (!prefix || !id) {
    throw new UserError(
      `\`${input}\` is "${text}". Write it as anthropic/<id>, openai/<id> or compatible/<id>, such as ${VENDORS.anthropic.strong}.`,
    );
  }
  const provider = prefix.toLowerCase() as ModelName["provider"];
  return { name: `${provider}/${id}`, provider, vendor: provider === "anthropic" ? "anthropic" : "openai", id };
}

/** Blank settings count as absent. The messages repeat neither value, since either may be a secret. */
export function endpointOf(vendor: Vendor, access: Access): Endpoint {
  const apiKey = access.apiKey?.trim() || undefined;
  if (apiKey && /[^!-~]/.test(apiKey)) {
    throw new UserError(`\`${vendor}-api-key\` holds a space, a line break or a non-ASCII character. Copy it again.`);
  }
  const text = access.baseUrl?.trim() || VENDORS[vendor].baseUrl;
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw new UserError(
      `\`${vendor}-base-url\` must be an http or https URL with no login or query, such as ${VENDORS[vendor].baseUrl}.`,
    );
  }
  const baseUrl = url.href.replace(/\/+$/, "");
  // Anthropic's SDK adds the version itself, unlike OpenAI's.
  return { apiKey, baseUrl: vendor === "anthropic" ? baseUrl.replace(/\/v1$/, "") : baseUrl };
}
