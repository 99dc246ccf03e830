/** GitHub asks for a longer pause than the client may sit out. A queue should try again after `seconds`. */
export class RateLimitError extends Error {
  override name = "RateLimitError";

  constructor(readonly seconds: number) {
    super(`GitHub's rate limit is used up. Try again in ${Math.ceil(seconds / 60)} min.`);
  }
}

interface HttpError extends Error {
  status: number;
  response?: { headers: Record<string, string | number | undefined> };
}

const DEFAULT_PAUSE_SECONDS = 60;

function isHttpError(error: unknown): error is HttpError {
  return error instanceof Error && "status" in error && typeof error.status === "number";
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return isHttpError(error) && statuses.includes(error.status);
}

/** A server error, a time-out or a dropped connection. A write that ended so may or may not have been applied. */
export function isTransient(error: unknown): boolean {
  return isHttpError(error) && error.status >= 500;
}

/** The token lacks a permission. The client has dealt with the 403s that are rate limits before this is asked. */
export function isForbidden(error: unknown): boolean {
  return hasStatus(error, 403);
}

/** How many seconds GitHub asks us to wait, if the error is a rate limit. */
export function pauseAskedBy(error: unknown): number | undefined {
  if (!isHttpError(error) || !hasStatus(error, 403, 429)) return undefined;
  const headers = error.response?.headers ?? {};
  const retryAfter = Number(headers["retry-after"]);
  if (retryAfter >= 0) return retryAfter;
  if (headers["x-ratelimit-remaining"] === "0") {
    // The time is in whole seconds, so the limit may last for one more.
    const untilReset = Number(headers["x-ratelimit-reset"]) - Date.now() / 1000;
    return Number.isNaN(untilReset) ? DEFAULT_PAUSE_SECONDS : Math.max(untilReset, 0) + 1;
  }
  return error.status === 429 || /rate limit/i.test(error.message) ? DEFAULT_PAUSE_SECONDS : undefined;
}

/** The answer to a call that the work can do without: nothing where GitHub refuses it or does not know it. */
export async function optional<Value>(call: Promise<Value>): Promise<Value | undefined> {
  try {
    return await call;
  } catch (error) {
    const isRefusal = isHttpError(error) ? !isTransient(error) || error.status === 501 : isUnexpectedAnswer(error);
    if (isRefusal) return undefined;
    throw error;
  }
}

function isUnexpectedAnswer(error: unknown): boolean {
  return error instanceof Error && ["GraphqlResponseError", "ZodError"].includes(error.name);
}
