import { setMaxListeners } from "node:events";
import { UserError } from "../common/errors.ts";
import { remember } from "../common/memo.ts";
import { Budget } from "./budget.ts";
import { Caller, type Run, type Target, type Timing } from "./caller.ts";
import { converse } from "./conversation.ts";
import type { Model, Models } from "./model.ts";
import { findPrice, parsePrices } from "./prices.ts";
import type { Endpoint, Protocol } from "./protocol.ts";
import {
  type Access,
  byVendor,
  endpointOf,
  type ModelName,
  parseModelName,
  VENDOR_NAMES,
  VENDORS,
  type Vendor,
} from "./providers.ts";

export interface ModelSettings extends Record<Vendor, Access> {
  model?: string;
  smallModel?: string;
  escalationModel?: string;
  maxTokens?: number;
  maxCostUsd?: number;
  /** Such as `my-model=1/0.1/5`: USD per million input, cache-read and output tokens. */
  prices?: string;
  fetch?: typeof fetch;
  timing?: Partial<Timing>;
}

type Endpoints = Record<Vendor, Endpoint>;
type Choice = Record<"main" | "small", ModelName> & { escalation: ModelName | null };

const TIMING: Timing = { retryDelayMs: 1000, stallMs: 300_000, cacheWaitMs: 5000 };

/** Checks the settings without calling anyone. Null means that there is no key, as on a fork's pull request. */
export function connectModels(settings: ModelSettings, signal: AbortSignal): { models: Models; budget: Budget } | null {
  const endpoints = byVendor((vendor) => endpointOf(vendor, settings[vendor]));
  const prices = parsePrices(settings.prices ?? "");
  const budget = new Budget(limit(settings.maxTokens, "max-tokens"), limit(settings.maxCostUsd, "max-cost-usd"));
  const choice = choose(settings, endpoints);
  if (!hasAccess(choice, endpoints)) return null;

  // Every call in flight listens for the end of the run.
  setMaxListeners(0, signal);
  const run: Run = { budget, signal, fetch: settings.fetch ?? fetch, timing: { ...TIMING, ...settings.timing } };
  // One model in two roles is connected once, so that what one role learns about it serves the other.
  const connected = new Map<string, Model>();
  const connect = ({ name, protocol, vendor, id }: ModelName): Model => {
    const price = findPrice(name, id, prices);
    if (!price && settings.maxCostUsd !== undefined) {
      throw new UserError(
        `\`max-cost-usd\` needs the price of ${name}. Set \`prices\` to ${id}=INPUT/CACHE-READ/OUTPUT, in USD per million tokens.`,
      );
    }
    return remember(connected, name, () => modelOf(protocol, { name, id, endpoint: endpoints[vendor], price }, run));
  };
  const { main, small, escalation } = choice;
  return {
    models: { main: connect(main), small: connect(small), escalation: escalation && connect(escalation) },
    budget,
  };
}

function modelOf(protocol: Protocol<unknown>, target: Target, run: Run): Model {
  const caller = new Caller(protocol, target, run);
  return { name: target.name, converse: (brief) => converse(caller, brief) };
}

function choose({ model, smallModel, escalationModel }: ModelSettings, endpoints: Endpoints): Choice {
  const fallback = VENDORS[firstWithKey(endpoints) ?? "anthropic"];
  const main = parseModelName(model || fallback.strong, "model");
  // Another endpoint is only known to serve the model that was named.
  const cheap = model && isCustom(main.vendor, endpoints) ? main.name : VENDORS[main.vendor].cheap;
  return {
    main,
    small: parseModelName(smallModel || cheap, "small-model"),
    escalation: escalationModel ? parseModelName(escalationModel, "escalation-model") : null,
  };
}

function hasAccess({ main, small, escalation }: Choice, endpoints: Endpoints): boolean {
  const names = escalation ? [main, small, escalation] : [main, small];
  const compatible = names.find(({ provider }) => provider === "compatible");
  if (compatible && !isCustom("openai", endpoints)) {
    throw new UserError(
      `${compatible.name} needs its server's address. Set \`openai-base-url\` (OPENAI_BASE_URL), such as http://localhost:11434/v1.`,
    );
  }
  const keyless = names.find(({ provider, vendor }) => provider !== "compatible" && !endpoints[vendor].apiKey);
  if (!keyless) return true;
  if (!firstWithKey(endpoints)) return false;
  const { name, vendor } = keyless;
  throw new UserError(
    `${name} needs \`${vendor}-api-key\` (${vendor.toUpperCase()}_API_KEY). Set it, or name a model that your key serves.`,
  );
}

function firstWithKey(endpoints: Endpoints): Vendor | undefined {
  return VENDOR_NAMES.find((vendor) => endpoints[vendor].apiKey);
}

function isCustom(vendor: Vendor, endpoints: Endpoints): boolean {
  return endpoints[vendor].baseUrl !== VENDORS[vendor].baseUrl;
}

function limit(value: number | undefined, input: string): number | undefined {
  if (value === undefined || value >= 0) return value;
  throw new UserError(`\`${input}\` is ${value}. Give a number that is not negative.`);
}
