import { plural } from "../common/text.ts";
import { ModelError, type Usage } from "./model.ts";
import { costOf, type Price } from "./prices.ts";

const DEFAULT_MAX_TOKENS = 2_000_000;

/** With less room than this, a call would pay for its prompt and be cut off. */
const USEFUL_OUTPUT_TOKENS = 1024;

export interface Call {
  inputTokens: number;
  maxOutputTokens: number;
  price: Price | null;
}

/** Room for one attempt. Exactly one of the two methods gives it back. */
export interface Reservation {
  /** Lower than was asked for when the budget is nearly spent. */
  maxOutputTokens: number;
  /** After a reply. Its cost is returned; `estimate` counts against the limits when usage is unknown. */
  settle(usage: Usage | null, estimate: Usage): number | null;
  /** After a fault, with an estimate of what may have been billed all the same. */
  release(estimate?: Usage): void;
}

interface Amount {
  tokens: number;
  usd: number;
}

/** The limits of a run. Each call holds its worst case until it ends, so parallel calls cannot overshoot. */
export class Budget {
  readonly #limit: Amount;
  readonly #charged: Amount = { tokens: 0, usd: 0 };
  readonly #held = new Set<Amount>();
  readonly #waiting: (() => void)[] = [];

  constructor(maxTokens = DEFAULT_MAX_TOKENS, maxCostUsd = Number.POSITIVE_INFINITY) {
    this.#limit = { tokens: maxTokens, usd: maxCostUsd };
  }

  /** What counts against the limits, with estimates where a server reported nothing. */
  get charged(): Readonly<Amount> {
    return this.#charged;
  }

  /** Waits while the call fits only without the others. Throws a ModelError when it cannot fit at all. */
  async reserve(call: Call): Promise<Reservation> {
    for (;;) {
      if (this.#room(call, []) < Math.min(call.maxOutputTokens, USEFUL_OUTPUT_TOKENS)) throw this.exhausted(call);
      const room = this.#room(call, [...this.#held]);
      if (room >= call.maxOutputTokens || this.#held.size === 0) {
        return this.#hold(call, Math.min(room, call.maxOutputTokens));
      }
      await new Promise<void>((wake) => this.#waiting.push(wake));
    }
  }

  /** The error that names the limit in the way of a call. */
  exhausted(call: Call): ModelError {
    const { tokens, usd } = this.#outputWithin(call, []);
    const [limit, input] =
      usd < tokens ? [`$${this.#limit.usd}`, "max-cost-usd"] : [plural(this.#limit.tokens, "token"), "max-tokens"];
    return new ModelError("budget", `The budget of ${limit} does not cover this call. Raise \`${input}\`.`);
  }

  #room(call: Call, held: Amount[]): number {
    const { tokens, usd } = this.#outputWithin(call, held);
    return Math.floor(Math.min(tokens, usd));
  }

  /** How many output tokens each limit leaves to a call. */
  #outputWithin(call: Call, held: Amount[]): Amount {
    const prompt = worstCase(call, 0);
    const left = (unit: keyof Amount): number =>
      [this.#charged, prompt, ...held].reduce((rest, amount) => rest - amount[unit], this.#limit[unit]);
    const usdPerToken = worstCase(call, 1).usd - prompt.usd;
    if (left("usd") < 0) return { tokens: left("tokens"), usd: Number.NEGATIVE_INFINITY };
    return { tokens: left("tokens"), usd: usdPerToken > 0 ? left("usd") / usdPerToken : Number.POSITIVE_INFINITY };
  }

  #hold(call: Call, maxOutputTokens: number): Reservation {
    const hold = worstCase(call, maxOutputTokens);
    this.#held.add(hold);
    const release = (used = uncachedUsage(0, 0)): void => {
      const { tokens, usd } = amountOf(used, call.price);
      this.#charged.tokens += tokens;
      this.#charged.usd += usd;
      this.#held.delete(hold);
      for (const wake of this.#waiting.splice(0)) wake();
    };
    const settle = (usage: Usage | null, estimate: Usage): number | null => {
      release(usage ?? estimate);
      return usage && call.price && costOf(usage, call.price);
    };
    return { maxOutputTokens, settle, release };
  }
}

export function uncachedUsage(inputTokens: number, outputTokens: number): Usage {
  return { inputTokens, cacheReadTokens: 0, cacheWriteTokens: 0, outputTokens };
}

/** A prompt costs most when all of it is written to the cache. */
function worstCase({ inputTokens, price }: Call, outputTokens: number): Amount {
  return amountOf({ ...uncachedUsage(inputTokens, outputTokens), cacheWriteTokens: inputTokens }, price);
}

function amountOf(usage: Usage, price: Price | null): Amount {
  return { tokens: usage.inputTokens + usage.outputTokens, usd: price ? costOf(usage, price) : 0 };
}
