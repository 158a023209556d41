import { setTimeout as sleep } from "node:timers/promises";
import { type Budget, type Call, type Reservation, uncachedUsage } from "./budget.ts";
import { CacheGate } from "./cache-gate.ts";
import { explain, quote } from "./explain.ts";
import { Fault, type FaultKind } from "./fault.ts";
import { Line } from "./line.ts";
import { type Brief, ModelError, type Reply } from "./model.ts";
import type { Price } from "./prices.ts";
import type { Endpoint, Exchange, Feature, Protocol } from "./protocol.ts";

export interface Timing {
  /** Before the first retry. It doubles each time, and no wait is longer than 60 times this. */
  retryDelayMs: number;
  /** How long a connection may carry nothing, not even a ping. */
  stallMs: number;
  /** How long parallel requests wait for the first to write the prompt cache. */
  cacheWaitMs: number;
}

export interface Target {
  name: string;
  id: string;
  endpoint: Endpoint;
  price: Price | null;
}

/** What the models of one run share. */
export interface Run {
  budget: Budget;
  signal: AbortSignal;
  fetch: typeof fetch;
  timing: Timing;
}

export interface Question<Item> {
  brief: Brief;
  history: Item[];
  mustAnswer: boolean;
  /** The features that this conversation has had to give up. */
  dropped: Set<Feature>;
}

interface Answered<Item> {
  reply: Reply;
  items: Item[];
}

const MAX_RETRIES = 4;
const LASTING: FaultKind[] = ["credentials", "quota", "unknown-model"];

/** Gets replies from one model. Budgeting, retries and fallbacks happen here and nowhere else. */
export class Caller<Item> {
  readonly protocol: Protocol<Item>;
  readonly #target: Target;
  readonly #run: Run;
  readonly #gate: CacheGate;
  readonly #unsupported = new Set<Feature>();
  #lastingError: ModelError | undefined;

  constructor(protocol: Protocol<Item>, target: Target, run: Run) {
    this.protocol = protocol;
    this.#target = target;
    this.#run = run;
    this.#gate = new CacheGate(run.timing.cacheWaitMs);
  }

  async ask(question: Question<Item>): Promise<Answered<Item>> {
    const onData = this.protocol.warmsCache ? await this.#gate.enter(question.brief) : (): void => {};
    try {
      return await this.#persist(question, onData);
    } finally {
      onData();
    }
  }

  async #persist(question: Question<Item>, onData: () => void): Promise<Answered<Item>> {
    const dropped = new Set(question.dropped);
    for (let retries = 0; ; ) {
      const used = new Set<Feature>();
      const result = await this.#attempt({ ...question, dropped }, used, onData);
      if (!(result instanceof Fault)) {
        // Only a reply shows that what was dropped was really in the way.
        for (const feature of dropped) (feature.perConversation ? question.dropped : this.#unsupported).add(feature);
        return result;
      }
      this.#throwIfStopped();

      const refused = [...used].find((feature) => isRefusalOf(feature, result));
      if (refused) dropped.add(refused);
      else if (result.isPassing && retries < MAX_RETRIES) await this.#pause(result, retries++);
      else return this.#giveUp(result);
    }
  }

  async #attempt(question: Question<Item>, used: Set<Feature>, onData: () => void): Promise<Answered<Item> | Fault> {
    const { brief, history, mustAnswer, dropped } = question;
    const { id, endpoint, price } = this.#target;
    const { budget, signal, fetch, timing } = this.#run;
    const uses = (feature: Feature): boolean => {
      if (!this.#unsupported.has(feature) && !dropped.has(feature)) used.add(feature);
      return used.has(feature);
    };

    this.#throwIfStopped();
    const call = { inputTokens: estimateTokens([brief, history]), maxOutputTokens: brief.maxOutputTokens, price };
    const reservation = await budget.reserve(call);
    const { maxOutputTokens } = reservation;
    const line = new Line({ fetch, signal, apiKey: endpoint.apiKey, stallMs: timing.stallMs, onData });
    // The line sends the key. The SDKs only need one so as not to look for their own.
    const client = {
      baseURL: endpoint.baseUrl,
      apiKey: "-",
      fetch: line.fetch,
      maxRetries: 0,
      logLevel: "off",
    } as const;
    let exchange: Exchange<Item>;
    try {
      this.#throwIfStopped();
      exchange = await this.protocol.exchange({ id, brief, history, mustAnswer, maxOutputTokens, uses, client });
    } catch (error) {
      // A stream that broke is billed, but never says for how much.
      const outputTokens = Math.min(maxOutputTokens, Math.ceil(line.receivedBytes / 4));
      reservation.release(outputTokens > 0 ? uncachedUsage(call.inputTokens, outputTokens) : undefined);
      return line.fault ?? Fault.from(error);
    } finally {
      line.close();
    }
    return this.#accept(exchange, call, reservation);
  }

  #accept({ outcome, usage, items, promptWasCut }: Exchange<Item>, call: Call, held: Reservation): Answered<Item> {
    const wasCutOff = outcome.kind === "truncated";
    const outputTokens = wasCutOff ? held.maxOutputTokens : Math.min(held.maxOutputTokens, estimateTokens(items));
    const costUsd = held.settle(usage, uncachedUsage(call.inputTokens, outputTokens));
    if (promptWasCut) {
      throw explain(this.#target.name, "too-long", `the server read only ${usage?.inputTokens} tokens of it`);
    }
    if (wasCutOff && held.maxOutputTokens < call.maxOutputTokens) throw this.#run.budget.exhausted(call);
    return { reply: { ...outcome, usage, costUsd }, items };
  }

  async #pause({ retryAfterMs }: Fault, retries: number): Promise<void> {
    const { signal, timing } = this.#run;
    const backoff = timing.retryDelayMs * 2 ** retries * (1 + Math.random());
    const delay = Math.min(retryAfterMs ?? backoff, timing.retryDelayMs * 60);
    await sleep(delay, undefined, { signal }).catch(() => this.#throwIfStopped());
  }

  #giveUp(fault: Fault): Answered<Item> {
    const detail = quote(fault, this.#target.endpoint.apiKey);
    if (fault.kind === "policy") {
      return { reply: { kind: "refused", reason: detail, usage: uncachedUsage(0, 0), costUsd: 0 }, items: [] };
    }
    const error = explain(this.#target.name, fault.kind, detail);
    if (LASTING.includes(fault.kind)) this.#lastingError = error;
    throw error;
  }

  #throwIfStopped(): void {
    if (this.#run.signal.aborted) throw new ModelError("cancelled", "The run was cancelled before the model answered.");
    if (this.#lastingError) throw this.#lastingError;
  }
}

/** Servers refuse a feature with 400, 404, 422 or 500. An over-long prompt says nothing about the server. */
function isRefusalOf({ refusal, perConversation = false }: Feature, { status, kind, details }: Fault): boolean {
  return status !== 429 && (kind !== "too-long" || perConversation) && refusal.test(details);
}

/** Errs high: code takes about three bytes a token. */
function estimateTokens(value: unknown): number {
  return Math.ceil(Buffer.byteLength(JSON.stringify(value)) / 2);
}
