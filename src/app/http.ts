import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { describeError, UsageError } from "../support/errors.ts";
import type { Log } from "./log.ts";

export interface Answer {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

/** Handlers by method and path, such as `GET /healthz`. */
export type Routes = Record<string, (request: http.IncomingMessage, url: URL) => Answer | Promise<Answer>>;

export interface Listener {
  url: string;
  /** Takes no more requests, and lets those under way end. */
  close: () => Promise<void>;
}

export const WEBHOOK_PATH = "/api/github/webhooks";

const CLOSE_GRACE_MS = 2000;
const TIMEOUTS = {
  requestTimeout: 30_000,
  headersTimeout: 30_000,
  connectionsCheckingInterval: 5000,
  // Longer than a proxy's usual minute, or it would send a delivery down a connection that we are closing.
  keepAliveTimeout: 75_000,
};

export async function listen(
  routes: Routes,
  { host, port }: { host: string; port: number },
  log: Log,
): Promise<Listener> {
  const server = http.createServer(TIMEOUTS, (request, response) => {
    void route(routes, request, log).then(({ status, body, headers }) => {
      const closing = server.listening ? {} : { connection: "close" };
      const plain = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };
      response.writeHead(status, { ...plain, ...closing, ...headers }).end(`${body}\n`);
    });
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new UsageError(`Cannot listen on ${host}:${port} (${describeError(error)})`, "Set another PORT or HOST");
  }

  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      const deadline = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(deadline);
    },
  };
}

async function route(routes: Routes, request: http.IncomingMessage, log: Log): Promise<Answer> {
  const url = URL.parse(request.url ?? "", "http://server");
  if (!url) return { status: 400, body: "The address is not valid." };
  const method = request.method === "HEAD" ? "GET" : String(request.method);
  const handler = routes[`${method} ${url.pathname.replace(/(?<=.)\/$/, "")}`];
  try {
    return (await handler?.(request, url)) ?? { status: 404, body: "Not found." };
  } catch (error) {
    log("error", "A request failed", { path: url.pathname, error: describeError(error) });
    return { status: 503, body: "Not available now. The server's log says why." };
  }
}
