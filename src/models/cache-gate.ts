import { digest } from "../common/digest.ts";
import type { Brief } from "./model.ts";

/** About 4,000 tokens. Sharing a shorter prompt saves too little to be worth the wait for a response. */
const SHARED_CHARACTERS = 12_000;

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
    else if (system.length >= SHARED_CHARACTERS) {
      const opening = new Promise<void>((resolve) => {
        open = resolve;
        setTimeout(resolve, this.#maxWaitMs).unref();
      });
      this.#opened.set(prefix, opening);
    }
    return open;
  }
}
