import { GitHubError, isOutage } from "./errors.ts";

export type Wait = (ms: number) => Promise<void>;

const OUTAGE_PAUSES_MS = [200, 1000, 4000];
const MAX_RATE_LIMIT_RETRIES = 3;
/** Waiting longer than this for one request costs more runner time than a later run would. */
const MAX_RATE_LIMIT_WAIT_MS = 180_000;

/** With these, no minute holds more than the 80 content writes that GitHub allows. */
const BURST_WRITES = 30;
const WRITE_INTERVAL_MS = 1200;

/** A rate-limited request had no effect, so any request can be sent again. */
export async function outlastRateLimits<T>(wait: Wait, send: () => Promise<T>): Promise<T> {
  let waited = 0;
  for (let retry = 0; ; retry++) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof GitHubError) || error.retryAfterMs === null) throw error;
      const pause = error.retryAfterMs * 2 ** retry;
      waited += pause;
      if (retry === MAX_RATE_LIMIT_RETRIES || waited > MAX_RATE_LIMIT_WAIT_MS) throw error;
      await wait(pause);
    }
  }
}

/**
 * Sends again after a 5xx or a lost connection. A write that is not safe to repeat passes `findEffect`, which looks
 * whether the failed attempt took effect all the same, and returns its result if so.
 */
export async function outlastOutage<T>(
  wait: Wait,
  send: () => Promise<T>,
  findEffect?: () => Promise<T | undefined>,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await send();
    } catch (error) {
      if (!isOutage(error)) throw error;
      const pause = OUTAGE_PAUSES_MS[retry];
      if (pause !== undefined) await wait(pause);
      const effect = await findEffect?.();
      if (effect !== undefined) return effect;
      if (pause === undefined) throw error;
    }
  }
}

/** Lets a burst of writes through at once, and spaces out the rest. Await the result before each write. */
export function writePacer(wait: Wait): () => Promise<void> {
  let paidUntil = 0;
  return async () => {
    const now = Date.now();
    paidUntil = Math.max(paidUntil, now) + WRITE_INTERVAL_MS;
    const pause = paidUntil - now - BURST_WRITES * WRITE_INTERVAL_MS;
    if (pause > 0) await wait(pause);
  };
}
