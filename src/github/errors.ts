import { UserError } from "../common/errors.ts";

/** Spelled as the line of a workflow's `permissions:` that grants it. */
export type Permission = `${"contents" | "pull-requests"}: ${"read" | "write"}`;

export interface Failure {
  /** Null when no answer came. An error in a GraphQL answer has the status that REST gives the same fault. */
  status: number | null;
  /** GitHub's own words, or the network's. */
  reason: string;
  missingPermission?: Permission | null;
  /** How long a rate limit asks us to wait. */
  retryAfterMs?: number | null;
}

export class GitHubError extends UserError {
  override name = "GitHubError";
  readonly status: number | null;
  readonly reason: string;
  readonly missingPermission: Permission | null;
  readonly retryAfterMs: number | null;

  constructor(message: string, failure: Failure) {
    super(message);
    this.status = failure.status;
    this.reason = failure.reason;
    this.missingPermission = failure.missingPermission ?? null;
    this.retryAfterMs = failure.retryAfterMs ?? null;
  }
}

export function isRefusal(error: unknown, status: number, reason?: RegExp): error is GitHubError {
  return error instanceof GitHubError && error.status === status && (reason?.test(error.reason) ?? true);
}

/** A 5xx or a lost connection. A write that ends this way may have taken effect. */
export function isOutage(error: unknown): error is GitHubError {
  return error instanceof GitHubError && (error.status === null || error.status >= 500);
}

export async function unlessMissing<T>(request: Promise<T>): Promise<T | null> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error, 404)) return null;
    throw error;
  }
}

export interface Answer {
  status: number;
  headers: Record<string, string | number | undefined>;
  data: unknown;
}

interface ErrorBody {
  message?: string;
  errors?: (string | { message?: string; field?: string; code?: string; type?: string })[];
}

const GRAPHQL_STATUSES: Record<string, number> = {
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  NOT_FOUND: 404,
  RATE_LIMIT: 429,
  RATE_LIMITED: 429,
  SERVICE_UNAVAILABLE: 503,
};

/** GraphQL reports its faults, rate limits and timeouts included, inside a 200. */
export function graphqlStatus(data: unknown): number {
  const body = data as (ErrorBody & { data?: unknown }) | null;
  const first = body?.errors?.[0];
  if (typeof first !== "object") return body?.data ? 200 : 502;
  return GRAPHQL_STATUSES[first.type ?? ""] ?? (/something went wrong|timeout/i.test(first.message ?? "") ? 502 : 422);
}

/** Turns GitHub's answer to `action` into an error that says what to do about it. */
export function explain(action: string, needs: Permission | null, answer: Answer): GitHubError {
  const { status } = answer;
  const reason = reasonIn(answer.data);
  const retryAfterMs = rateLimitWait(answer, reason);
  const missingPermission = status === 403 && /resource not accessible|scopes/i.test(reason) ? needs : null;
  const failure = { status, reason, missingPermission, retryAfterMs };
  return new GitHubError(`GitHub answered ${action} with ${status}: ${reason}.${remedy(failure)}`, failure);
}

function remedy({ status, missingPermission, retryAfterMs }: Required<Failure>): string {
  if (retryAfterMs !== null) return ` Run again in ${Math.max(1, Math.ceil(retryAfterMs / 60_000))} min.`;
  if (missingPermission) return ` Add \`${missingPermission}\` under \`permissions:\` in the workflow.`;
  if (status === 401) return " Check that the GitHub token is right and has not expired.";
  if (status === 404) return " Check that it exists and that the token may see it.";
  return status !== null && status >= 500 ? " Run again when GitHub has recovered." : "";
}

function reasonIn(data: unknown): string {
  // A gateway's error page is HTML, and says nothing that its status does not.
  const { message, errors } = (typeof data === "object" && data !== null ? data : {}) as ErrorBody;
  const details = (Array.isArray(errors) ? errors : []).map((error) =>
    typeof error === "string" ? error : [error.field, error.message ?? error.code].filter(Boolean).join(" "),
  );
  return [message, ...details].filter(Boolean).join(": ").replace(/\.$/, "") || "no reason given";
}

function rateLimitWait({ status, headers }: Answer, reason: string): number | null {
  if (status >= 500) return null;
  const after = Number(headers["retry-after"]);
  const exhausted = String(headers["x-ratelimit-remaining"]) === "0";
  const limited =
    status === 429 || /rate limit|submitted too quickly/i.test(reason) || (status === 403 && (exhausted || after >= 0));
  if (!limited) return null;
  if (after >= 0) return after * 1000;
  const reset = Number(headers["x-ratelimit-reset"]) * 1000;
  return exhausted && reset > 0 ? Math.max(0, reset - Date.now()) + 1000 : 60_000;
}
