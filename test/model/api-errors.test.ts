import { APIError } from "@anthropic-ai/sdk";
import { expect, it } from "vitest";
import { explainApiError } from "../../src/model/api-errors.ts";

function explain(status: number | undefined, { code = "", type = "api_error", headers = {} }) {
  const body = { error: { type, message: "No.", details: { error_code: code } } };
  return explainApiError(new APIError(status, body, undefined, new Headers(headers)), "claude-sonnet-5-5", 60);
}

it.each([
  [
    429,
    { code: "enforced_spend_limit_reached" },
    { fault: "account", message: expect.stringContaining("spend limit") },
  ],
  [429, { code: "ramp_limit_exceeded" }, { fault: "outage" }],
  [400, { code: "organization_on_hold" }, { fault: "account" }],
  [400, { headers: { "x-should-retry": "true" } }, { fault: "outage" }],
  [500, { headers: { "x-should-retry": "false", "retry-after": "1" } }, { retryAfterMs: Infinity }],
  [429, { headers: { "retry-after-ms": "250", "retry-after": "1" } }, { retryAfterMs: 250 }],
  [undefined, { type: "not_found_error" }, { fault: "request", message: expect.stringContaining("knows no model") }],
])("reads status %s with %j as the SDK means it", (status, error, expected) => {
  expect(explain(status, error)).toMatchObject(expected);
});
