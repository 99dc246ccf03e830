import { APIConnectionError, APIConnectionTimeoutError, APIError, APIUserAbortError } from "@anthropic-ai/sdk";
import { describeError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { ModelError } from "./error.ts";
import { plainText } from "./plain-text.ts";

/** An error inside a stream has a type and no status. */
const STATUS_BY_TYPE = new Map([
  ["invalid_request_error", 400],
  ["authentication_error", 401],
  ["billing_error", 402],
  ["permission_error", 403],
  ["not_found_error", 404],
  ["rate_limit_error", 429],
  ["overloaded_error", 529],
]);
const NO_CREDIT = /credit balance|(spend|usage) limit/i;
/** These come as 400 or 429, though neither another request nor waiting helps. */
const SPENT_CODE = /_spend_limit_reached$/;
const ACCOUNT_CODE = /^(organization_on_hold|inference_geo_required|cmek_key_(disabled|network_blocked))$/;

/** Names the cause and the cure of whatever the SDK threw. */
export function explainApiError(error: unknown, model: string, silenceSeconds: number): ModelError {
  if (error instanceof APIUserAbortError) return new ModelError("cancelled", "The call was cancelled.");
  if (error instanceof APIConnectionTimeoutError) {
    return new ModelError("silence", `The Anthropic API timed out after ${silenceSeconds} s of silence. Try again.`);
  }
  const said = plainText(describeError(error), 160);
  if (error instanceof APIConnectionError) {
    return new ModelError(
      "outage",
      `Cannot reach the Anthropic API (${said}). Check the network and ANTHROPIC_BASE_URL.`,
    );
  }
  if (error instanceof APIError) return explainStatus(error as APIError, model);
  return new ModelError("outage", `The Anthropic API's reply broke off or is invalid (${said}). Try again.`);
}

function explainStatus(error: APIError, model: string): ModelError {
  const status = error.status ?? STATUS_BY_TYPE.get(error.type ?? "") ?? 500;
  const said = plainText(typeof error.apiMessage === "string" ? error.apiMessage : "no reason given", 160);
  const code = error.errorCode ?? "";
  const outage = (message: string) => new ModelError("outage", message, retryAfterMs(error.headers));

  if (status === 401) return new ModelError("account", "Anthropic refused the API key (401). Check ANTHROPIC_API_KEY.");
  if (status === 402 || SPENT_CODE.test(code) || NO_CREDIT.test(said)) {
    return new ModelError("account", "The Anthropic account has no credit left. Add credit, or raise its spend limit.");
  }
  if (status === 403) {
    return new ModelError("account", `Anthropic denied the API key access (403: ${said}). Check its permissions.`);
  }
  if (ACCOUNT_CODE.test(code)) {
    return new ModelError("account", `Anthropic refuses this account's calls (${said}). Check the account's settings.`);
  }
  if (status === 404) {
    const cure = "Check `model.roles` and ANTHROPIC_BASE_URL";
    return new ModelError("request", `The Anthropic API knows no model ${quote(model)} (404). ${cure}.`);
  }
  if (status === 429) return outage("Anthropic's rate limit was reached (429). Wait, or lower `model.concurrency`.");
  if (status === 529) return outage("The Anthropic API is overloaded (529). Try again later.");
  if (status >= 500 || status === 408 || status === 409 || error.headers?.get("x-should-retry") === "true") {
    return outage(`The Anthropic API failed (${status}: ${said}). Try again later.`);
  }
  return new ModelError("request", `The Anthropic API rejected the request (${status}: ${said}).`);
}

/** Infinite where the API says that another try would fail too. */
function retryAfterMs(headers: Headers | undefined): number | undefined {
  if (headers?.get("x-should-retry") === "false") return Infinity;
  const exact = Number.parseFloat(headers?.get("retry-after-ms") ?? "");
  if (exact >= 0) return exact;
  const value = headers?.get("retry-after");
  if (!value) return undefined;
  const wait = Number.isNaN(Number(value)) ? Date.parse(value) - Date.now() : Number(value) * 1000;
  return wait >= 0 ? wait : undefined;
}
