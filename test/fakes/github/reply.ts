/** What a route returns when a plain value with the operation's first success status will not do. */
export class Reply {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** Ends the request with one of GitHub's errors. */
export function refuse(status: number, message: string, errors?: unknown[]): never {
  throw new Reply(status, { message, errors, status: String(status) });
}

export function found<Value>(value: Value | undefined): Value {
  return value ?? refuse(404, "Not Found");
}

export function refuseLongBody(body: string | undefined) {
  const message = "Body is too long (maximum is 65536 characters)";
  if (body && [...body].length > 65_536) refuse(422, "Validation Failed", [{ code: "custom", field: "body", message }]);
}

/** One page of a list, and the `Link` header that leads to the next. */
export function paginate<Item>(items: Item[], url: URL): { items: Item[]; link?: string } {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const page = Number(url.searchParams.get("page") ?? url.searchParams.get("cursor") ?? 1);
  const next = new URL(url);
  next.searchParams.set(url.pathname.endsWith("/deliveries") ? "cursor" : "page", String(page + 1));
  const link = page * size < items.length ? `<${next}>; rel="next"` : undefined;
  return { items: items.slice((page - 1) * size, page * size), link };
}
