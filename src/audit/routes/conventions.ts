import { callArgs, lastName, option, positional, stringOf } from "../../code/ast/chain.ts";
import type { Call, Expr } from "../../code/ast/expr.ts";
import { ancestors, findAll } from "../../code/ast/walk.ts";
import type { CodeFile } from "../../code/model.ts";
import { Source } from "../../code/source.ts";
import { actionName, joinUrl, METHODS, methodNamed, type Route, singular } from "./route.ts";

const FILE_ROUTE =
  /(?:^|\/)(?:app\/(.*?)\/?(?:route|page)\.[jt]sx?|routes\/(.*?)\/?\+server\.[jt]s|pages\/(api\/.*?)(?:\/index)?\.[jt]s)$/;
const EXPORTED_METHOD = new RegExp(String.raw`^export (?:async )?(?:function|const) (${METHODS.join("|")})\b`, "gm");

/** Next.js and SvelteKit: a file's place is its URL. */
export function fileRoutes(path: string, text: string): Route[] {
  const match = FILE_ROUTE.exec(path);
  if (!match) return [];
  const folders = (match[1] ?? match[2] ?? match[3] ?? "").split("/").filter((folder) => !/^[(@]/.test(folder));
  const route = { pattern: joinUrl(...folders), path, line: 1 };
  if (match[3] !== undefined) return [route];
  if (/page\.\w+$/.test(path)) return /^export default/m.test(text) ? [{ ...route, method: "GET" }] : [];
  const source = new Source(path, text);
  return [...text.matchAll(EXPORTED_METHOD)].map(({ 1: method, index }) => ({
    ...route,
    method,
    line: source.lineAt(index),
  }));
}

const NEST_DECORATOR =
  /^\s*@(Controller|Get|Post|Put|Patch|Delete|Head|Options|All)\((?:[^()'"`]*?["'`]([^"'`]*)["'`])?/gm;

export function nestRoutes(path: string, text: string): Route[] {
  if (!text.includes("@nestjs/")) return [];
  const source = new Source(path, text);
  let base: string | undefined;
  return [...text.matchAll(NEST_DECORATOR)].flatMap(({ 0: whole, 1: name, 2: url, index }) => {
    if (name === "Controller") base = url;
    const line = source.lineAt(index + whole.indexOf("@"));
    return name === "Controller"
      ? []
      : [{ method: methodNamed(name), pattern: joinUrl(base, url), path, line, isRelative: true }];
  });
}

export const isRouteTable = (path: string) => /(^|\/)(urls\.py|config\/routes\.rb)$/.test(path);

/** Django's `urls.py` and Rails' `routes.rb`. */
export function tableRoutes(file: CodeFile): Route[] {
  return findAll(file.root, "call").flatMap((call) => {
    const found = file.language === "python" ? djangoRoutes(call) : railsRoutes(call);
    return found.map((route) => ({ ...route, path: file.path, line: file.source.lineAt(call.start) }));
  });
}

type Found = Omit<Route, "path" | "line">;

function djangoRoutes(call: Call): Found[] {
  const [url, view] = positional(call.args);
  const written = stringOf(url);
  if (lastName(call) !== "path" || written === undefined || /^(include|urls)$/.test(lastName(view))) return [];
  const names = [stringOf(option(call.args, "name")) ?? written];
  return [{ pattern: `/${written}`, names, isRelative: true }];
}

/** The modules that a Django `urls.py` includes, each with its prefix. */
export function djangoIncludes(file: CodeFile): { module: string; prefix: string }[] {
  return findAll(file.root, "call").flatMap((call) => {
    const [url, view] = positional(call.args);
    const [prefix, module] = [stringOf(url), stringOf(callArgs(view)[0])];
    const isInclude = lastName(call) === "path" && lastName(view) === "include";
    return isInclude && prefix !== undefined && module ? [{ module, prefix }] : [];
  });
}

/** `new` and `edit` only show forms, and an API has neither. */
const ACTIONS = [
  { action: "index", method: "GET", isMember: false },
  { action: "create", method: "POST", isMember: false },
  { action: "show", method: "GET", isMember: true },
  { action: "update", method: "PATCH", isMember: true },
  { action: "destroy", method: "DELETE", isMember: true },
];

const wordOf = (expr: Expr | undefined) => (expr?.kind === "literal" ? expr.value.replace(/^:/, "") : undefined);

function railsRoutes(call: Call): Found[] {
  const verb = lastName(call);
  const [first] = call.args;
  const word = first?.kind === "pair" ? first.key : wordOf(first);
  if (word === undefined) return [];
  const outer = ancestors(call)
    .filter((expr) => expr.kind === "call")
    .reverse();
  const isOnCollection =
    outer.some((expr) => lastName(expr) === "collection") || wordOf(option(call.args, "on")) === "collection";
  const scopes = outer.flatMap((expr) => {
    const name = /^(namespace|scope|resources?)$/.test(lastName(expr)) ? wordOf(expr.args[0]) : undefined;
    return name === undefined
      ? []
      : [{ name, hasId: lastName(expr) === "resources", controller: wordOf(option(expr.args, "controller")) ?? name }];
  });
  const prefix = scopes.map(({ name, hasId }, index) =>
    hasId && !(isOnCollection && index === scopes.length - 1) ? `${name}/:id` : name,
  );
  const helper = (last: string) =>
    [...scopes.map(({ name, hasId }) => (hasId ? singular(name) : name)), last].join("_");

  const method = methodNamed(verb);
  if (method) {
    const last = wordOf(option(call.args, "as")) ?? word.replace(/^\//, "");
    const target = wordOf(first?.kind === "pair" ? first.value : option(call.args, "to", "action")) ?? word;
    const [action = "", controller = scopes.at(-1)?.controller ?? ""] = target.split("#").reverse();
    // An action on a resource stands before the resource in its helper's name.
    const onResource = [singular, String].map(
      (number) => `${last}_${scopes.map(({ name }) => number(name)).join("_")}`,
    );
    return [
      {
        method,
        pattern: joinUrl(...prefix, word),
        names: [last, helper(last), ...onResource, actionName(controller, action)],
      },
    ];
  }
  if (verb !== "resources") return [];
  const listed = (key: string) => {
    const list = option(call.args, key);
    return list && findAll(list, "literal").map(wordOf);
  };
  return ACTIONS.filter(
    ({ action }) => (listed("only")?.includes(action) ?? true) && !listed("except")?.includes(action),
  ).map((one) => ({
    method: one.method,
    pattern: joinUrl(...prefix, word, one.isMember ? ":id" : ""),
    names: [
      helper(one.isMember ? singular(word) : word),
      actionName(wordOf(option(call.args, "controller")) ?? word, one.action),
    ],
  }));
}
