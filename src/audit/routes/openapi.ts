import { isMap, isScalar, LineCounter, parseDocument } from "yaml";
import { methodNamed, type Route } from "./route.ts";

export const OPENAPI_FILE =
  /(^|\/)([^/]*(openapi|swagger)[^/]*|api([-_.](spec|docs?))?|(openapi|swagger)\/[^/]+)\.(ya?ml|json)$/i;

/** The operations of an OpenAPI or Swagger document, in YAML or JSON. Throws for one that does not parse. */
export function openApiRoutes(path: string, text: string): Route[] {
  if (!/["']?\b(openapi|swagger)["']?\s*:/.test(text)) return [];
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw new Error(`it does not parse at line ${lineCounter.linePos(error.pos[0]).line}`);
  return entriesOf(document.get("paths")).flatMap(({ name: pattern, value }) =>
    entriesOf(value).flatMap(({ name, offset }) => {
      const method = methodNamed(name);
      // A server's base path may stand before it.
      return method ? [{ method, pattern, path, line: lineCounter.linePos(offset).line, isRelative: true }] : [];
    }),
  );
}

function entriesOf(node: unknown): { name: string; offset: number; value: unknown }[] {
  if (!isMap(node)) return [];
  return node.items.flatMap(({ key, value }) =>
    isScalar(key) ? [{ name: String(key.value), offset: key.range?.[0] ?? 0, value }] : [],
  );
}
