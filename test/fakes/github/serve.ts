import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { identify } from "./auth.ts";
import { faultReply, strikesAfter } from "./faults.ts";
import type { Call, FakeGitHub } from "./github.ts";
import { serveGraphql } from "./graphql.ts";
import { refuse, Reply } from "./reply.ts";
import { findOperation, serveRest } from "./rest.ts";
import { GIT_PATH, serveGit } from "./smart-http.ts";

function operationOf(github: FakeGitHub, method: string, pathname: string): string {
  if (/^(\/api)?\/graphql$/.test(pathname)) return "graphql";
  if (GIT_PATH.test(pathname)) return "git";
  return findOperation(github.routes, method, pathname) ?? "unknown";
}

async function answer(github: FakeGitHub, call: Call, request): Promise<Reply> {
  try {
    const caller = identify(github, call.headers.authorization);
    call.login = caller.login;
    if (call.operation === "unknown") {
      github.violations.push(`No route for ${call.method} ${call.path}`);
      refuse(404, "Not Found");
    }
    const serve = { git: serveGit, graphql: serveGraphql }[call.operation] ?? serveRest;
    return await serve(github, { ...request, ...call, caller });
  } catch (thrown) {
    if (thrown instanceof Reply) return thrown;
    github.violations.push(`${call.operation}: ${thrown.stack}`);
    return new Reply(500, { message: "The fake GitHub crashed" });
  }
}

function send(response: ServerResponse, { status, body, headers }: Reply, { isWhole = true } = {}) {
  const isRaw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
  const type = isRaw ? "text/plain; charset=utf-8" : "application/json; charset=utf-8";
  const content = (isRaw ? body : JSON.stringify(body)) ?? "";
  response.writeHead(status, { "content-type": type, ...headers });
  if (isWhole) response.end(content);
  else response.write(content.slice(0, content.length / 2), () => response.destroy());
}

/** Records one request, lets the interceptors see it, and answers it. */
export async function serve(github: FakeGitHub, request: IncomingMessage, response: ServerResponse) {
  const { method, headers } = request;
  const received = await buffer(request).catch(() => undefined);
  if (!received) return;
  const bytes = headers["content-encoding"] === "gzip" ? gunzipSync(received) : received;
  const url = new URL(request.url, github.url);
  const pathname = url.pathname.replace(/^\/api\/v3/, "");
  const operation = operationOf(github, method, pathname);
  const body = operation !== "git" && bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;

  const call: Call = { operation, method, path: pathname + url.search, headers, body };
  (operation === "git" ? github.gitCalls : github.calls).push(call);
  for (const intercept of github.interceptors) call.fault ??= await intercept(call);

  const isApplied = !call.fault || strikesAfter(call.fault);
  const applied = isApplied ? await answer(github, call, { url, pathname, bytes }) : undefined;
  const reply = call.fault ? faultReply(call.fault) : applied;
  call.status = reply?.status;
  if (reply) send(response, reply);
  else if (call.fault === "cut-short" && applied.body) send(response, applied, { isWhole: false });
  else response.destroy();
}
