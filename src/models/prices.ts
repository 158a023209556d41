import { UserError } from "../common/errors.ts";
import type { Usage } from "./model.ts";

/** USD per million tokens. */
export interface Price {
  input: number;
  cacheRead: number;
  output: number;
  /** Factors for the whole of a request whose prompt is longer than `above` tokens. */
  surcharge?: { above: number; input: number; output: number };
}

const CACHE_WRITE_FACTOR = 1.25;
const LONG_HAIKU = { above: 100_000, input: 5, output: 5 };
const LONG_GPT = { above: 272_000, input: 2, output: 1.5 };

/** List prices on 2026-12-21. */
const LIST_PRICES = new Map<string, Price>([
  ["claude-fable-5-2", { input: 8, cacheRead: 0.2, output: 40 }],
  ["claude-opus-5-5", { input: 4, cacheRead: 0.2, output: 20 }],
  ["claude-sonnet-5-5", { input: 2, cacheRead: 0.1, output: 10 }],
  ["claude-haiku-5-5", { input: 0.1, cacheRead: 0.01, output: 0.5, surcharge: LONG_HAIKU }],
  ["gpt-6.3-astra", { input: 8, cacheRead: 0.4, output: 40, surcharge: LONG_GPT }],
  ["gpt-6.2-astra", { input: 8, cacheRead: 0.4, output: 40, surcharge: LONG_GPT }],
  ["gpt-6.2-sol", { input: 2, cacheRead: 0.1, output: 10, surcharge: LONG_GPT }],
  ["gpt-6.1-sol", { input: 2, cacheRead: 0.1, output: 10, surcharge: LONG_GPT }],
  ["gpt-6.1-terra", { input: 1, cacheRead: 0.05, output: 5, surcharge: LONG_GPT }],
  ["gpt-6-luna", { input: 0.1, cacheRead: 0.01, output: 0.5, surcharge: LONG_GPT }],
]);

/** Reads the `prices` input: `name=input/cache-read/output`, separated by commas or lines. */
export function parsePrices(text: string): Map<string, Price> {
  const entries = text.split(/[,\n]/).map((entry) => entry.trim());
  return new Map(entries.filter(Boolean).map(parsePrice));
}

function parsePrice(entry: string): [string, Price] {
  const [name = "", rates = "", ...extra] = entry.split("=").map((part) => part.trim());
  const numbers = rates.split("/").map((rate) => (/^\d*\.?\d+$/.test(rate.trim()) ? Number(rate) : Number.NaN));
  if (!name || extra.length > 0 || numbers.length !== 3 || numbers.some(Number.isNaN)) {
    throw new UserError(
      `\`prices\` has "${entry}". Write each price as my-model=1/0.1/5: USD per million input, cache-read and output tokens.`,
    );
  }
  const [input, cacheRead, output] = numbers as [number, number, number];
  return [name, { input, cacheRead, output }];
}

export function findPrice(name: string, id: string, overrides: Map<string, Price>): Price | null {
  const undated = id.replace(/-\d{4}-?\d\d-?\d\d$/, "");
  return overrides.get(name) ?? overrides.get(id) ?? overrides.get(undated) ?? LIST_PRICES.get(undated) ?? null;
}

/** The cost of one request. Surcharges depend on its size, so usage must not be summed first. */
export function costOf(usage: Usage, { input, cacheRead, output, surcharge }: Price): number {
  const factor = surcharge && usage.inputTokens > surcharge.above ? surcharge : { input: 1, output: 1 };
  const uncached = Math.max(0, usage.inputTokens - usage.cacheReadTokens - usage.cacheWriteTokens);
  const prompt = (uncached + usage.cacheWriteTokens * CACHE_WRITE_FACTOR) * input + usage.cacheReadTokens * cacheRead;
  return (prompt * factor.input + usage.outputTokens * output * factor.output) / 1e6;
}
