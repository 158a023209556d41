import { UserError } from "../common/errors.ts";
import { anthropic } from "./anthropic.ts";
import { chat } from "./chat.ts";
import type { Endpoint, Protocol } from "./protocol.ts";
import { responses } from "./responses.ts";

export interface Access {
  apiKey?: string;
  baseUrl?: string;
}

/** Each has the options `<vendor>-api-key` and `<vendor>-base-url`. The first with a key gives the default models. */
export const VENDORS = {
  anthropic: {
    baseUrl: "https://api.anthropic.com",
    strong: "anthropic/claude-opus-5-5",
    cheap: "anthropic/claude-haiku-5-5",
  },
  openai: { baseUrl: "https://api.openai.com/v1", strong: "openai/gpt-6.2-sol", cheap: "openai/gpt-6-luna" },
} as const;

export type Vendor = keyof typeof VENDORS;

export const VENDOR_NAMES = Object.keys(VENDORS) as Vendor[];

export function byVendor<Value>(valueFor: (vendor: Vendor) => Value): Record<Vendor, Value> {
  const entries = VENDOR_NAMES.map((vendor) => [vendor, valueFor(vendor)]);
  return Object.fromEntries(entries);
}

interface Provider {
  /** Whose key and base URL it uses. */
  vendor: Vendor;
  protocol: Protocol<unknown>;
}

/** By the prefix of a model's name. */
const PROVIDERS = new Map<string, Provider>([
  ["anthropic", { vendor: "anthropic", protocol: anthropic }],
  ["openai", { vendor: "openai", protocol: responses }],
  ["compatible", { vendor: "openai", protocol: chat }],
]);

export interface ModelName extends Provider {
  name: string;
  provider: string;
  id: string;
}

export function parseModelName(text: string, input: string): ModelName {
  const [, prefix = "", id] = /^(\w+)\/(\S+)$/.exec(text.trim()) ?? [];
  const provider = prefix.toLowerCase();
  const known = PROVIDERS.get(provider);
  if (known && id) return { ...known, name: `${provider}/${id}`, provider, id };
  const forms = [...PROVIDERS.keys()].map((each) => `${each}/<id>`);
  throw new UserError(
    `\`${input}\` is "${text}". Write it as ${forms.slice(0, -1).join(", ")} or ${forms.at(-1)}, such as ${VENDORS.anthropic.strong}.`,
  );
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
