export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

/** An endpoint or a page of the product. */
export interface Route {
  /** Unset where it answers any. */
  method?: string;
  /** As its framework writes it, such as `/users/:id`. */
  pattern: string;
  path: string;
  line: number;
  /** It may be mounted below a prefix that its own file does not show. */
  isRelative?: boolean;
  /** What a test may call it in place of its URL, as Django's `reverse` and Rails' helpers and controller tests do. */
  names?: string[];
}

/** A URL, or a route's name, that a test uses. */
export interface Request {
  method?: string;
  /** Parts that are computed are `*`. */
  url?: string;
  name?: string;
}

const PARAMETER = /[:{<[(*$%]/;
const CATCH_ALL = /^\*|\*\}?$|\.\.\.|^<path:/;

export function methodNamed(word: string | undefined): string | undefined {
  const upper = word?.toUpperCase().replace(/^DEL$/, "DELETE");
  return METHODS.find((method) => method === upper);
}

export function joinUrl(...parts: (string | undefined)[]): string {
  return `/${parts.flatMap((part) => segmentsOf(part ?? "")).join("/")}`;
}

function segmentsOf(url: string): string[] {
  return url.split("/").filter(Boolean);
}

export function singular(word: string): string {
  return word.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
}

/** Names a Rails action, whichever number its controller is given in. */
export function actionName(controller: string, action: string): string {
  return `${singular(controller.replace(/^.*\//, ""))}#${action}`;
}

/** Equal for one route in any framework's notation. */
export function keyOf({ method = "", pattern }: Route): string {
  return [method, ...segmentsOf(pattern).map((segment) => (PARAMETER.test(segment) ? "*" : segment))].join("/");
}

export function labelOf({ method, pattern }: Route): string {
  return method ? `${method} ${pattern}` : pattern;
}

/** How well a request fits a route: 0 for not at all, and more for each literal segment, as routers prefer those. */
export function fit(route: Route, request: Request): number {
  if (route.method && request.method && route.method !== request.method) return 0;
  if (request.url === undefined) return Number(route.names?.includes(request.name ?? "") === true);
  const [wanted, given] = [segmentsOf(route.pattern), segmentsOf(request.url)];
  const exact = fitFrom(wanted, given);
  if (exact > 0 || !route.isRelative) return exact;
  // Below an unknown prefix, a pattern of parameters alone would fit everything, so the file's name must stand before it.
  const hasLiteral = wanted.some((segment) => !PARAMETER.test(segment));
  const start = given.length - wanted.length;
  const isAnchored = hasLiteral || route.path.toLowerCase().includes(given[start - 1]?.replace(/s$/, "") ?? "\0");
  return start > 0 && isAnchored ? fitFrom(wanted, given.slice(start)) - 0.5 : 0;
}

function fitFrom(wanted: string[], given: string[]): number {
  let score = 1;
  for (const [index, segment] of wanted.entries()) {
    const actual = given[index];
    if (CATCH_ALL.test(segment)) return actual === undefined ? 0 : score - 0.25;
    if (actual === undefined) return segment.endsWith("?") ? score : 0;
    if (segment === actual) score++;
    else if (!PARAMETER.test(segment)) return 0;
  }
  return given.length === wanted.length ? score : 0;
}
