import { memoize } from "../../../src/support/memo.ts";
import { authorize, type Caller } from "./auth.ts";
import type { FakeGitHub } from "./github.ts";
import { found, paginate, refuse, Reply } from "./reply.ts";
import type { FakeRepository } from "./repository.ts";
import { restApi } from "./schemas.ts";

export interface RouteRequest {
  github: FakeGitHub;
  repo: FakeRepository;
  caller: Caller;
  /** Path and query parameters, with numbers and booleans converted. */
  params: Record<string, never>;
  body: Record<string, never>;
  accept: string;
  /** Cuts a list down to the page that was asked for, and sets the `Link` header. */
  page<Item>(items: Item[]): Item[];
}

/** By OpenAPI operation id: the permission that it needs (see `authorize`), and its answer. */
export type Routes = Record<string, [needs: string, answer: (request: RouteRequest) => unknown]>;

const HOLDS_SLASHES = new Set(["ref", "path", "branch", "base", "head", "tree_sha"]);

const matcherOf = memoize((operation: string) => {
  const { method, template, parameters } = restApi().operations[operation];
  const source = template.replaceAll(".", "\\.").replace(/\{([\w-]+)\}/g, (_, name) => {
    const isNumber = parameters.find((parameter) => parameter.name === name)?.schema.type === "integer";
    return `(?<${name}>${isNumber ? "\\d+" : HOLDS_SLASHES.has(name) ? ".*" : "[^/]+"})`;
  });
  return { operation, method, pattern: new RegExp(`^${source}$`), weight: template.replace(/\{.*?\}/g, "").length };
});

/** The most specific route that matches. */
export function findOperation(routes: Routes, method: string, pathname: string): string | undefined {
  const matchers = Object.keys(routes).map(matcherOf);
  const matching = matchers.filter((matcher) => matcher.method === method && matcher.pattern.test(pathname));
  return matching.sort((a, b) => b.weight - a.weight)[0]?.operation;
}

function readParameters(github: FakeGitHub, operation: string, url: URL, pathname: string) {
  const { parameters } = restApi().operations[operation];
  const inPath = Object.entries(matcherOf(operation).pattern.exec(pathname).groups ?? {});
  const texts = [...url.searchParams, ...inPath.map(([name, text]) => [name, decodeURIComponent(text)])];
  const entries = texts.map(([name, text]) => {
    const schema = parameters.find((parameter) => parameter.name === name)?.schema;
    const value =
      ["integer", "boolean"].includes(schema?.type) && /^(\d+|true|false)$/.test(text) ? JSON.parse(text) : text;
    const isPlain = schema && !schema.enum && schema.type === (typeof value === "number" ? "integer" : typeof value);
    const problem = isPlain ? undefined : schema ? restApi().problem(schema, value) : "no such parameter";
    if (problem) github.violations.push(`${operation}: ${name}: ${problem}`);
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** Runs a route, holding the request and the reply to GitHub's published description. */
export async function serveRest(github: FakeGitHub, { operation, url, pathname, headers, body, caller }) {
  const api = restApi();
  const { body: bodySchema, replies } = api.operations[operation];
  const [needs, answer] = github.routes[operation];
  const params = readParameters(github, operation, url, pathname);
  const repo = params.repo && found(github.repositories.get(`${params.owner}/${params.repo}`));
  authorize(caller, needs, repo);

  const invalid = bodySchema && api.problem(bodySchema, body ?? {});
  if (invalid) {
    github.violations.push(`${operation}: request: ${invalid}`);
    refuse(422, `Invalid request.\n\n${invalid}`);
  }

  const links = {};
  const page = (all) => {
    const { items, link } = paginate(all, url);
    if (link) links.link = link;
    return items;
  };
  const result = await answer({ github, repo, caller, params, body: body ?? {}, accept: headers.accept ?? "", page });
  const reply = result instanceof Reply ? result : new Reply(Number(Object.keys(replies)[0]), result);
  if (!(reply.status in replies)) github.violations.push(`${operation}: GitHub never answers ${reply.status}`);

  const schema = replies[reply.status];
  if (!schema || typeof reply.body === "string" || reply.body instanceof Uint8Array) return reply;
  const completed = api.complete(schema, reply.body);
  const wrong = api.problem(schema, completed);
  if (wrong) github.violations.push(`${operation}: reply: ${wrong}`);
  return new Reply(reply.status, completed, { ...reply.headers, ...links });
}
