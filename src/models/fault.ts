import { messageOf } from "../common/errors.ts";
import { isRecord } from "../common/record.ts";
import type { ModelFailure } from "./model.ts";

/** "policy" is a refusal that arrives as an error. */
export type FaultKind = Exclude<ModelFailure, "budget" | "cancelled"> | "policy";

interface Report {
  /** Absent when the fault came in a stream or a 200, or when there was no response. */
  status?: number;
  headers?: Headers;
  body: unknown;
}

/** Codes and phrases that say more than the status does. The first match wins. */
const SIGNS: [FaultKind, RegExp][] = [
  ["quota", /insufficient_quota|(?:spend|usage)_limit|credit.balance|billing_error|budget_exceeded/i],
  ["too-long", /prompt is too long|context.(?:length|size|window|limit)|request.too.large|input token count/i],
  ["policy", /invalid_prompt|(?:bio|cyber|content)_policy|content_filter|was flagged/i],
  ["credentials", /authentication_error|permission_error|invalid_api_key|api key not valid|valid api key/i],
  ["unknown-model", /model_not_found|not_found_error|model not exist|(?:invalid|not a valid) model/i],
];

const STATUSES: Record<number, FaultKind> = {
  401: "credentials",
  402: "quota",
  403: "credentials",
  404: "unknown-model",
  408: "unavailable",
  409: "unavailable",
  413: "too-long",
  429: "unavailable",
};

/** One failed attempt, read from whichever shape its server gives to errors. */
export class Fault extends Error {
  override name = "Fault";
  readonly kind: FaultKind;
  readonly status: number | undefined;
  /** The message with every code and parameter name, for matching. */
  readonly details: string;
  readonly isPassing: boolean;
  readonly retryAfterMs: number | undefined;

  constructor({ status, headers, body }: Report) {
    const error = innermost(body);
    super(typeof error.message === "string" ? error.message : JSON.stringify(error));
    // Gateways that answer 200 give the real status as the code.
    this.status = status ?? (/^[45]\d\d$/.test(String(error.code)) ? Number(error.code) : undefined);
    this.details = JSON.stringify(error);
    this.kind = classify(this.status, this.details);
    this.isPassing = this.kind === "unavailable" && headers?.get("x-should-retry") !== "false";
    this.retryAfterMs = headers && retryAfter(headers);
  }

  /** From whatever an SDK threw: an error event in the stream, or a failure of the connection. */
  static from(thrown: unknown): Fault {
    if (thrown instanceof Fault) return thrown;
    if (isRecord(thrown) && thrown.error) return new Fault({ body: thrown.error });
    if (thrown instanceof Error && thrown.cause instanceof Error && thrown.cause.message)
      return Fault.from(thrown.cause);
    return new Fault({ body: messageOf(thrown) });
  }
}

function classify(status: number | undefined, details: string): FaultKind {
  const sign = SIGNS.find(([, pattern]) => pattern.test(details));
  if (sign) return sign[0];
  if (status === undefined) return /invalid_request/.test(details) ? "rejected" : "unavailable";
  return STATUSES[status] ?? (status >= 500 ? "unavailable" : "rejected");
}

function innermost(body: unknown): Record<string, unknown> {
  if (Array.isArray(body)) return innermost(body[0]);
  if (!isRecord(body)) return { message: String(body || "no details given") };
  return body.error ? innermost(body.error) : body;
}

function retryAfter(headers: Headers): number | undefined {
  const value = headers.get("retry-after") ?? "";
  const readings = [
    Number.parseFloat(headers.get("retry-after-ms") ?? ""),
    value === "" ? Number.NaN : Number(value) * 1000,
    Date.parse(value) - Date.now(),
  ];
  return readings.find((milliseconds) => milliseconds >= 0);
}
