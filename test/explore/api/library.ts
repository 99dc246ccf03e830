// A small API that keeps the contract in fixtures/openapi.yaml, until faults are planted in it.
import fs from "node:fs";
import http from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const SPEC = fs.readFileSync(new URL("fixtures/openapi.yaml", import.meta.url), "utf8");
export const SECRETS = { ASSAY_API_TOKEN: "open-sesame", ASSAY_API_KEY: "skeleton/key" };

/** Each fault, with the rule that should report it and words of that finding. */
export const FAULTS = {
  "pages-as-text": ["contract-violation", /^`GET \/books` answers 200 .*\$\[0\]\.pages must be integer, and is "310"/],
  "missing-title": ["contract-violation", /^`GET \/books\/\{bookId\}` answers 200 .*\$\.title is missing/],
  "unknown-state": ["contract-violation", /^`GET \/loans` .*state must be one of/],
  "html-health": ["contract-violation", /^`GET \/health` answers 200 with `text\/html`/],
  "created-as-200": ["contract-violation", /^`POST \/books` answers 200 for valid input, and the spec lists only 201/],
  "limit-off-by-one": ["contract-violation", /^`GET \/books` refuses `limit` = `50`/],
  "takes-empty-title": ["contract-violation", /^`POST \/books` accepts `title` = `""` in the body/],
  "quote-crashes-search": ["server-error", /^`GET \/books` answers 500 for `q` = /],
  "unknown-id-crashes": ["server-error", /^`GET \/books\/\{bookId\}` answers 500 for `bookId` = `0`/],
  "bad-json-crashes": ["server-error", /^`POST \/books` answers 500 for a body that is not JSON/],
  "open-loans": ["missing-auth", /^`GET \/loans` answers 200 to a call with no credentials/],
  "any-key-opens": ["missing-auth", /^`GET \/members` answers 200 to a call with made-up credentials/],
  "renamed-count": ["response-change", /^`GET \/stats` .*\$\.books is gone/],
} as const;
type Fault = keyof typeof FAULTS;

/** A server on loopback for the length of the test. */
export async function listen(handler: http.RequestListener) {
  const requests: string[] = [];
  const server = http.createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    handler(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(async () => void (await close()));
  return { url: `http://127.0.0.1:${(server.address() as { port: number }).port}`, requests, close };
}

export function json(response: http.ServerResponse, status: number, body?: unknown) {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(body));
}

export async function startLibrary(planted: Fault[] = []) {
  const faults = new Set(planted);
  const books = new Map<number, Record<string, unknown>>([[41, { id: 41, title: "Tides", pages: 310, sequel: null }]]);
  let nextId = 100;
  const refusal = (status: number, error = "no") => [status, { error }];

  function listBooks(query: URLSearchParams) {
    const limit = Number(query.get("limit") ?? 10);
    if (!Number.isInteger(limit) || limit < 1 || limit > (faults.has("limit-off-by-one") ? 49 : 50))
      return refusal(400);
    if (faults.has("quote-crashes-search") && query.get("q")?.includes("'")) return refusal(500, "syntax error");
    const shown = (book) => (faults.has("pages-as-text") ? { ...book, pages: String(book.pages) } : book);
    return [200, [...books.values()].slice(0, limit).map(shown)];
  }

  function addBook(body: string) {
    let title, pages;
    try {
      ({ title, pages } = JSON.parse(body || "{}") ?? {});
    } catch {
      return refusal(faults.has("bad-json-crashes") ? 500 : 400);
    }
    const isTitle =
      typeof title === "string" && title.length <= 40 && (title !== "" || faults.has("takes-empty-title"));
    if (!isTitle || !Number.isInteger(pages) || pages < 1) return refusal(400);
    books.set(++nextId, { id: nextId, title, pages });
    return [faults.has("created-as-200") ? 200 : 201, books.get(nextId)];
  }

  function answer({ method, url, headers }: http.IncomingMessage, body: string) {
    const { pathname, searchParams: query } = new URL(url, "http://localhost");
    const isSignedIn = headers.authorization === `Bearer ${SECRETS.ASSAY_API_TOKEN}`;
    const id = Number(pathname.split("/")[3]);
    switch (`${method} ${pathname.replace(/(?<=books\/).+/, "ID")}`) {
      case "GET /v1/books":
        return listBooks(query);
      case "POST /v1/books":
        return isSignedIn ? addBook(body) : refusal(401);
      case "GET /v1/books/ID":
        if (!books.has(id)) return refusal(faults.has("unknown-id-crashes") ? 500 : 404);
        return [200, { ...books.get(id), ...(faults.has("missing-title") && { title: undefined }) }];
      case "DELETE /v1/books/ID":
        if (!isSignedIn) return refusal(401);
        return books.delete(id) ? [204] : refusal(404);
      case "GET /v1/loans":
        if (!isSignedIn && !faults.has("open-loans")) return refusal(401);
        return [
          200,
          [{ due: "2030-01-31", state: faults.has("unknown-state") ? "lost" : "open", by: headers.authorization }],
        ];
      case "GET /v1/members":
        return query.get("access") === SECRETS.ASSAY_API_KEY || (faults.has("any-key-opens") && query.has("access"))
          ? [200, []]
          : refusal(401);
      case "GET /v1/stats":
        return [200, { [faults.has("renamed-count") ? "total" : "books"]: books.size, at: new Date() }];
      case "GET /v1/health":
        return [200, { ok: true }];
      case "GET /v1/logout":
        return [204];
      default:
        return refusal(404);
    }
  }

  const server = await listen(async (request, response) => {
    const [status, body] = answer(request, await text(request));
    if (request.url === "/v1/health" && faults.has("html-health"))
      response.writeHead(200, { "content-type": "text/html" }).end("ok");
    else json(response, status as number, body);
  });
  return { ...server, faults, books };
}
