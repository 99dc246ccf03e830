import { describeError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { essenceOf, isSafe } from "./operation.ts";
import type { Request } from "./request.ts";

export interface Reply {
  problem?: undefined;
  status: number;
  /** Without its parameters. */
  contentType: string;
  headers: Headers;
  body: Buffer;
  /** Where it came from, after redirects. */
  url: URL;
  /** Set for a redirect that was not followed. */
  location?: URL;
  ms: number;
}

/** Why there is nothing to check. `reason` is a clause about the server, such as "it redirects in a loop". */
export interface NoReply {
  problem: "unreachable" | "dropped" | "timeout" | "too-large" | "redirect-loop";
  reason: string;
}

export type Answer = Reply | NoReply;

interface SendOptions {
  maxBytes?: number;
  /** Whether a redirect with this status is to be followed. None ever is to another origin. */
  follows?: (status: number) => boolean;
}

const MAX_BODY_BYTES = 10 * 2 ** 20;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const DROPPED = /^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_\w+|HPE_\w+|Z_\w+)$/;

/** The only way to the API. It talks to one origin, and bounds each answer in time and size. */
export class Client {
  /** How many responses have at least begun. */
  responses = 0;

  constructor(
    readonly origin: string,
    private readonly timeoutSeconds: number,
    private readonly signal: AbortSignal,
  ) {}

  async send(request: Request, options: SendOptions = {}): Promise<Answer> {
    const answer = await this.#attempt(request, options);
    // A server may close an idle connection just as it is used again.
    return answer.problem === "dropped" && isSafe(request.method) ? this.#attempt(request, options) : answer;
  }

  async #attempt(first: Request, { maxBytes = MAX_BODY_BYTES, follows = () => true }: SendOptions): Promise<Answer> {
    const started = performance.now();
    const timeout = AbortSignal.timeout(Math.ceil(this.timeoutSeconds * 1000));
    let request = first;
    let hasBegun = false;
    try {
      for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
        const response = await this.#fetch(request, AbortSignal.any([timeout, this.signal]));
        this.responses++;
        const { status, headers } = response;
        const location = REDIRECTS.includes(status) ? locationOf(headers, request.url) : undefined;
        if (location?.origin === this.origin && follows(status) && (isSafe(request.method) || status >= 307)) {
          await response.body?.cancel();
          request = { ...request, url: location };
          continue;
        }
        hasBegun = true;
        const contentType = essenceOf(headers.get("content-type") ?? "");
        const body = await bodyOf(response, contentType, maxBytes);
        if (!body) return { problem: "too-large", reason: `its body is over ${maxBytes / 2 ** 20} MB` };
        return { status, contentType, headers, body, url: request.url, location, ms: performance.now() - started };
      }
      return { problem: "redirect-loop", reason: `it redirects in a loop (more than ${MAX_REDIRECTS} times)` };
    } catch (error) {
      this.signal.throwIfAborted();
      if (!timeout.aborted) return noReplyFor(error);
      return {
        problem: "timeout",
        reason: `${hasBegun ? "its body did not end" : "it did not answer"} within ${this.timeoutSeconds} s`,
      };
    }
  }

  #fetch({ method, url: shown, headers: given, body, secrets }: Request, signal: AbortSignal): Promise<Response> {
    if (shown.origin !== this.origin) throw new Error(`${shown.origin} is not the origin under test`);
    const url = new URL(shown);
    const headers = new Headers({ "User-Agent": "assay", ...given });
    for (const { in: place, name, prefix = "", value } of secrets) {
      if (place === "query") url.searchParams.set(name, value);
      else if (place === "cookie") headers.append("Cookie", `${name}=${value}`);
      else headers.set(name, place === "user" ? `Basic ${Buffer.from(value).toString("base64")}` : prefix + value);
    }
    return fetch(url, { method, headers, body, signal, redirect: "manual" });
  }
}

function locationOf(headers: Headers, from: URL): URL | undefined {
  const location = headers.get("location");
  return location !== null && URL.canParse(location, from.href) ? new URL(location, from) : undefined;
}

/** Nothing for a body over the limit. An event stream is meant to be endless, and is not read. */
async function bodyOf({ body }: Response, contentType: string, maxBytes: number): Promise<Buffer | undefined> {
  if (!body || contentType === "text/event-stream") {
    await body?.cancel();
    return Buffer.alloc(0);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function noReplyFor(error: unknown): NoReply {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const code = cause instanceof Error && "code" in cause ? String(cause.code) : describeError(cause);
  if (DROPPED.test(code)) return { problem: "dropped", reason: `it broke off the connection (${code})` };
  return { problem: "unreachable", reason: `it is unreachable (${/^\w+$/.test(code) ? code : quote(code)})` };
}

/** The body as JSON. Nothing where it is not. */
export function jsonOf({ body }: Reply): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}
