import { isRecord } from "../common/record.ts";
import { Fault } from "./fault.ts";
import { jsonOrText } from "./protocol.ts";

interface LineOptions {
  fetch: typeof fetch;
  apiKey: string | undefined;
  signal: AbortSignal;
  stallMs: number;
  onData(): void;
}

/** The SDKs add headers from the environment whatever their options say, so only these pass. */
const HEADERS = ["accept", "content-type", "user-agent", "anthropic-version"];

/**
 * The connection under one attempt. It sits below the SDKs because they hide pings, lose error
 * bodies of unfamiliar shapes, and take any 200 for a success.
 */
export class Line {
  receivedBytes = 0;
  /** What went wrong down here, which is more exact than what the SDK makes of it. */
  fault: Fault | undefined;
  readonly #options: LineOptions;
  readonly #hangUp = new AbortController();
  #watchdog: NodeJS.Timeout | undefined;

  constructor(options: LineOptions) {
    this.#options = options;
    options.signal.addEventListener("abort", this.close);
  }

  readonly close = (): void => {
    clearTimeout(this.#watchdog);
    this.#options.signal.removeEventListener("abort", this.close);
    this.#hangUp.abort();
  };

  readonly fetch: typeof fetch = async (url, init) => {
    const { fetch, apiKey, stallMs } = this.#options;
    const headers = new Headers([...new Headers(init?.headers)].filter(([name]) => HEADERS.includes(name)));
    if (apiKey) headers.set("authorization", `Bearer ${apiKey}`);
    this.#watchdog = setTimeout(() => {
      this.fault = new Fault({ body: `no data for ${stallMs / 1000} seconds` });
      this.close();
    }, stallMs);

    const response = await fetch(url, { ...init, headers, signal: this.#hangUp.signal });
    const isDocument = /json|html/i.test(response.headers.get("content-type") ?? "");
    const events = response.ok && !isDocument ? response.body : await this.#asEvents(response);
    return new Response(events?.pipeThrough(this.#monitor()), { headers: { "content-type": "text/event-stream" } });
  };

  /** A response that is no stream is a fault, unless it is a whole completion from a server that cannot stream. */
  async #asEvents(response: Response): Promise<ReadableStream<Uint8Array>> {
    const text = await response.text();
    const body = /^\s*</.test(text) ? "a web page came back instead of an API response" : jsonOrText(text);
    if (response.ok && isRecord(body) && body.choices && !body.error) {
      return new Blob([`data: ${JSON.stringify(body)}\n\n`]).stream();
    }
    this.fault = new Fault({ status: response.ok ? undefined : response.status, headers: response.headers, body });
    throw this.fault;
  }

  #monitor(): TransformStream<Uint8Array, Uint8Array> {
    return new TransformStream({
      transform: (chunk, stream) => {
        this.#watchdog?.refresh();
        this.receivedBytes += chunk.length;
        this.#options.onData();
        stream.enqueue(chunk);
      },
    });
  }
}
