import { digest } from "../common/digest.ts";
import type { Brief } from "./model.ts";

/** About 512 tokens, below which nothing is cached. */
const CACHEABLE_CHARACTERS = 1500;

/** A cache entry can be read only once the response that writes it has begun, so one request goes ahead. */
export class CacheGate {
  readonly #opened = new Map<string, Promise<void>>();
  readonly #maxWaitMs: number;

  constructor(maxWaitMs: number) {
    this.#maxWaitMs = maxWaitMs;
  }

  /** Resolves when the request may start, with the function to call when its response has begun or failed. */
  async enter({ system, tools, answer }: Brief): Promise<() => void> {
    const prefix = digest([system, tools, answer]);
    const opened = this.#opened.get(prefix);
    let open = (): void => {};
    if (opened) await opened;
    else if (system.length >= CACHEABLE_CHARACTERS) {
      const opening = new Promise<void>((resolve) => {
        open = resolve;
        setTimeout(resolve, this.#maxWaitMs).unref();
      });
      this.#opened.set(prefix, opening);
    }
    return open;
  }
}
