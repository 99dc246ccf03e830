import { callArgs, chainOf, lastName, option, pathOf, positional, stringOf } from "../../code/ast/chain.ts";
import type { Call, Expr, Routine } from "../../code/ast/expr.ts";
import { findVariable } from "../../code/ast/variables.ts";
import { ancestors, closest, findAll, walk } from "../../code/ast/walk.ts";
import type { CodeFile } from "../../code/model.ts";
import { joinUrl, methodNamed, type Route } from "./route.ts";

/** Only a file with one of these is parsed for routes. */
export const MAY_ROUTE =
  /(?:\.|^\s*|#\[)(?:get|post|put|patch|delete|all|any|route|handle|handlefunc|use|mount|register)\s*(?:<[^()\n]*>)?[( ]\s*(?:["'`](?:[A-Z]+ )?\/|\{\s*(?:method|url)\b)|@\w*(?:Mapping|Controller|Path)\b|\b(?:include_router|register_blueprint|APIRouter)\(/im;

const CLIENT =
  /^(axios|https?|\$http|ky|got|superagent|request|requests|httpx|fetch|cy|page|cache|map|\w*([cC]lient|[sS]ession))$/;
const ANY_METHOD = /^(all|any|route|api_route|handle|handlefunc|requestmapping)$/i;
const ROOT_APP = /^(app|server|fastify|application|mux|http|engine)$/;
const GROUPS = /^(Group|Route|PathPrefix|basePath|namespace|scope)$/;

type Found = Pick<Route, "method" | "pattern" | "isRelative"> & { at: Expr };

/** A router that another file declares, put below a prefix here. */
export interface Mount {
  prefix: string;
  /** The name that this file imports it by, or the module that it requires on the spot. */
  local?: string;
  module?: string;
}

/** The routes that a file declares by calls, as Express and Gin do, or by decorators, as Flask and Spring do. */
export function declaredRoutes(file: CodeFile): { routes: Route[]; mounts: Mount[] } {
  const calls = findAll(file.root, "call");
  const mounts = calls.flatMap(mountOf);
  const prefixOf = (receiver: Expr | undefined) => [
    mounts.find(({ local }) => local === pathOf(receiver))?.prefix,
    ownPrefix(receiver),
  ];
  const found: Found[] = [];
  walk(file.root, (expr) => {
    if (expr.kind === "function") found.push(...decorated(expr, file, prefixOf));
    else if (expr.kind === "call" && !isMark(expr)) found.push(...called(expr, file, prefixOf));
  });
  return {
    mounts,
    routes: found.map(({ at, ...route }) => ({ ...route, path: file.path, line: file.source.lineAt(at.start) })),
  };
}

type PrefixOf = (receiver: Expr | undefined) => (string | undefined)[];

const receiverOf = (call: Expr) =>
  call.kind === "call" && call.callee.kind === "member" ? call.callee.object : undefined;

function isMark(call: Call): boolean {
  return (call.parent?.kind === "function" || call.parent?.kind === "class") && call.parent.marks.includes(call);
}

function mountOf(call: Call): Mount[] {
  const name = lastName(call);
  const args = positional(call.args);
  const leads = /^(use|route|mount|Mount|nest)$/.test(name);
  if (!leads && !/^(register|include_router|register_blueprint)$/.test(name)) return [];
  const prefix = stringOf(leads ? args[0] : option(call.args, "prefix", "url_prefix"));
  const router = leads ? args.slice(1).at(-1) : args[0];
  if (!prefix?.startsWith("/") || !router) return [];
  const module = lastName(router) === "require" ? stringOf(callArgs(router)[0]) : undefined;
  return [{ prefix, module, local: chainOf(router).links[0]?.name }];
}

/** The prefix that a router was made with, as by `APIRouter(prefix=…)` or `parent.Group(…)`. */
function ownPrefix(receiver: Expr | undefined, hops = 8): string | undefined {
  const made = receiver?.kind === "name" ? findVariable(receiver.name, receiver)?.writes[0]?.value : receiver;
  if (made?.kind !== "call" || hops === 0) return undefined;
  const own = stringOf(GROUPS.test(lastName(made)) ? made.args[0] : option(made.args, "prefix", "url_prefix"));
  return joinUrl(ownPrefix(receiverOf(made), hops - 1), own);
}

function methodsIn(expr: Expr | undefined): string[] {
  const items = expr?.kind === "collection" ? expr.items : expr?.kind === "other" ? expr.parts : expr ? [expr] : [];
  return items.flatMap((item) => methodNamed(stringOf(item) ?? lastName(item).replace(/^Method/, "")) ?? []);
}

function called(call: Call, { language }: CodeFile, prefixOf: PrefixOf): Found[] {
  const [name, receiver, args] = [lastName(call), receiverOf(call), positional(call.args)];
  const method = methodNamed(name);
  if (!method && !ANY_METHOD.test(name)) return [];
  // chi's `Route` only groups the routes in its function.
  if (name === "Route" && args.at(-1)?.kind === "function") return [];
  const owner =
    receiver &&
    chainOf(receiver)
      .links.filter((link) => !link.call)
      .at(-1)?.name;
  const isSinatra = language === "ruby" && !receiver && args.at(-1)?.kind === "function";
  if (!isSinatra && (!receiver || CLIENT.test(owner ?? "") || language === "python" || language === "ruby")) return [];

  // `router.route("/a").get(handler)` names its path further up the chain.
  const shared = method && chainOf(call).links.find((link) => link.name === "route" && link.call?.args.length === 1);
  const written = stringOf(shared ? shared.call?.args[0] : (option(call.args, "url", "path") ?? args[0]));
  const [, verb, url] = /^(?:([A-Z]+) +)?(\/\S*)$/.exec(written ?? "") ?? [];
  const handlers = shared ? args : args.slice(1);
  const hasHandler = option(call.args, "handler") !== undefined || handlers.some((arg) => isHandler(arg, owner));
  if (url === undefined || !hasHandler || (name === "route" && language === "javascript" && args.length > 1)) return [];

  const around = ancestors(call).filter((outer, index, all) => isGroupAround(outer, all[index - 1] ?? call));
  const router = shared ? shared.receiver : receiver;
  const pattern = joinUrl(...prefixOf(router), ...around.reverse().map((outer) => stringOf(callArgs(outer)[0])), url);
  const methods = method ? [method] : verb ? [verb] : otherMethods(call);
  const isRelative = !ROOT_APP.test(owner ?? "app") || closest(call, "function") !== undefined;
  return (methods.length > 0 ? methods : [undefined]).map((one) => ({ method: one, pattern, isRelative, at: call }));
}

/** Whether a call gives its prefix to `inner`, one of its arguments: chi's and Sinatra's block, or axum's router. */
function isGroupAround(outer: Expr, inner: Expr): boolean {
  if (outer.kind !== "call" || !outer.args.includes(inner)) return false;
  return lastName(outer) === "nest" || (GROUPS.test(lastName(outer)) && inner.kind === "function");
}

/** A client's `api.post("/a", body)` has a second argument too, so on anything but a router it must be a function. */
function isHandler(arg: Expr, owner = ""): boolean {
  const isRouter = ROOT_APP.test(owner) || /route|group|^(r|e|g|v\d+|)$/i.test(owner);
  if (arg.kind === "function") return true;
  return (
    arg.kind !== "literal" &&
    arg.kind !== "collection" &&
    (isRouter || /handle|controller|^[a-z]\w*\.[A-Z]/i.test(pathOf(arg)) || arg.parent?.parent?.kind === "block")
  );
}

/** Fastify's `method` option, gorilla's `.Methods(…)` and axum's `get(a).post(b)`. */
function otherMethods(call: Call): string[] {
  const next = call.parent?.parent;
  if (next?.kind === "call" && lastName(next) === "Methods") return next.args.flatMap(methodsIn);
  const routed =
    call.args[1]?.kind === "call" ? chainOf(call.args[1]).links.flatMap(({ name }) => methodNamed(name) ?? []) : [];
  return [...methodsIn(option(call.args, "method")), ...routed];
}

const urlIn = (mark: Expr | undefined) => {
  const given = option(callArgs(mark), "value", "path") ?? positional(callArgs(mark))[0];
  return stringOf(given?.kind === "collection" ? given.items[0] : given?.kind === "other" ? given.parts[0] : given);
};

function decorated(routine: Routine, { language }: CodeFile, prefixOf: PrefixOf): Found[] {
  const base = closest(routine, "class")?.marks.find((mark) => /^(RequestMapping|Path)$/.test(lastName(mark)));
  return routine.marks.flatMap((mark): Found[] => {
    const name = lastName(mark);
    const method = methodNamed(name.replace(/Mapping$/, ""));
    const own = urlIn(mark) ?? urlIn(routine.marks.find((other) => lastName(other) === "Path"));
    const receiver = receiverOf(mark);
    const isRoute =
      language === "java"
        ? routine.body.statements.length > 0
        : own?.startsWith("/") === true || (own === "" && receiver !== undefined);
    if (!isRoute || (!method && !ANY_METHOD.test(name))) return [];
    const listed = method ? [method] : methodsIn(option(callArgs(mark), "methods", "method"));
    const methods = listed.length > 0 ? listed : [language === "python" ? "GET" : undefined];
    const pattern = joinUrl(...prefixOf(receiver), urlIn(base), own);
    return methods.map((one) => ({ method: one, pattern, isRelative: !ROOT_APP.test(pathOf(receiver)), at: mark }));
  });
}
