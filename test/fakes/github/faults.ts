import { Reply } from "./reply.ts";

/** "before" leaves the state as it was; "after" applies the write and loses the answer; "cut-short" loses its end. */
export type Fault =
  | "error-before"
  | "error-after"
  | "drop-before"
  | "drop-after"
  | "cut-short"
  | "rate-limit"
  | "secondary-rate-limit"
  | { status: number; message?: string; body?: object; headers?: Record<string, string> };

export const strikesAfter = (fault: Fault) => ["error-after", "drop-after", "cut-short"].includes(fault);

/** What the client gets instead of its answer. Nothing means a dropped connection. */
export function faultReply(fault: Fault): Reply | undefined {
  switch (fault) {
    case "drop-before":
    case "drop-after":
    case "cut-short":
      return undefined;
    case "error-before":
    case "error-after":
      return new Reply(502, { message: "Server Error" });
    case "rate-limit": {
      const reset = String(Math.ceil(Date.now() / 1000) + 1);
      const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset };
      return new Reply(403, { message: "API rate limit exceeded for installation" }, headers);
    }
    case "secondary-rate-limit":
      return new Reply(403, { message: "You have exceeded a secondary rate limit." }, { "retry-after": "1" });
    default:
      return new Reply(fault.status, fault.body ?? { message: fault.message ?? "Injected fault" }, fault.headers);
  }
}
