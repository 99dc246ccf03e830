import type { Response } from "playwright-core";
import { describeError } from "../../support/errors.ts";

export const REDIRECT_LOOP = "it redirects in a loop";
export const NEEDS_BASIC = "it wants a valid name and password in the URL, as in `https://NAME:PASSWORD@HOST`";

const NETWORK_ERRORS: Partial<Record<string, string>> = {
  ERR_TOO_MANY_REDIRECTS: REDIRECT_LOOP,
  ERR_CONNECTION_REFUSED: "the connection was refused",
  ERR_CONNECTION_RESET: "the connection was reset",
  ERR_EMPTY_RESPONSE: "the server closed the connection without an answer",
  ERR_NAME_NOT_RESOLVED: "its host name does not resolve",
  ERR_INVALID_AUTH_CREDENTIALS: NEEDS_BASIC,
  ERR_UNSAFE_PORT: "browsers refuse to connect to that port",
  ERR_SSL_PROTOCOL_ERROR: "the server does not speak HTTPS",
  ERR_CERT_AUTHORITY_INVALID: "its certificate is not trusted",
  ERR_CERT_DATE_INVALID: "its certificate has expired",
};

export function wantsBasic(response: Response): boolean {
  return response.status() === 401 && /^basic\b/i.test(response.headers()["www-authenticate"] ?? "");
}

/** Why a navigation or a request failed, as a clause. */
export function whyUnreachable(error: unknown): string {
  if (error instanceof Error && error.name === "TimeoutError") return "it did not answer in time";
  const text = describeError(error);
  const code = /net::(\w+)/.exec(text)?.[1];
  return code ? (NETWORK_ERRORS[code] ?? `the browser says ${code}`) : text.replace(/^\w+\.\w+: /, "");
}
