import { callArgs, lastName, option, stringOf } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { closest, isOperation, walk } from "../../code/ast/walk.ts";
import type { CodeFile } from "../../code/model.ts";
import { methodNamed, type Request } from "./route.ts";

export interface PlacedRequest extends Request {
  path: string;
  line: number;
}

const URL_PATH = /^(?:https?:\/\/[^/\s]*|\*|%[sv]|\{\w*\})?(\/[^\s?#]*)(?:[?#].*)?$/;
const OPENS = /^(fetch|goto|visit|request|inject|open|Request)$/;
/** A URL that one of these is given is talked about, and not requested. */
const MENTIONS =
  /^(describe|context|it|test|suite|to[A-Z]\w*|assert\w*|equal|strictEqual|Equal|eq|include|expect|intercept|route|redirect_to|mock\w*)$/;

/** The URLs and the route names that a test file uses. */
export function requestsIn({ root, source, path }: CodeFile): PlacedRequest[] {
  const requests: PlacedRequest[] = [];
  walk(root, (expr) => {
    const name = routeNameOf(expr);
    const url = name === undefined ? URL_PATH.exec(textOf(expr) ?? "")?.[1] : undefined;
    if (name === undefined && url === undefined) return true;
    const call = closest(expr, "call", closest(expr, "block"));
    if (!MENTIONS.test(lastName(call))) {
      requests.push({
        name,
        url: url?.replace(/%\w|\{\w*\}/g, "*"),
        method: methodOf(expr, call),
        path,
        line: source.lineAt(expr.start),
      });
    }
    return false;
  });
  return requests;
}

/** A string, with `*` for each part that is computed. */
function textOf(expr: Expr): string | undefined {
  if (expr.kind === "literal") return stringOf(expr);
  const parts =
    expr.kind === "collection" && expr.type === "template"
      ? expr.items
      : isOperation(expr, "+")
        ? expr.operands
        : undefined;
  return parts
    ?.map((part) => textOf(part) ?? "*")
    .join("")
    .replace(/^\*+/, "*");
}

function routeNameOf(expr: Expr): string | undefined {
  if (expr.kind !== "call" && expr.kind !== "name") return undefined;
  const name = lastName(expr);
  if (name === "reverse" || name === "reverse_lazy") return stringOf(callArgs(expr)[0])?.replace(/^.*:/, "");
  return name.endsWith("_path") || name.endsWith("_url") ? name.replace(/_[a-z]+$/, "") : undefined;
}

/** Unset where nothing says, as for a URL in a constant or a table. */
function methodOf(url: Expr, call: Expr | undefined): string | undefined {
  const args = callArgs(call);
  const row = url.parent?.kind === "pair" ? url.parent.parent : url.parent;
  const beside = [option(args, "method"), ...args, ...(row?.kind === "collection" ? row.items : [])];
  const stated = beside.map((expr) => {
    const value = expr?.kind === "pair" ? expr.value : expr;
    return methodNamed(stringOf(value) ?? /^Method(\w+)$/.exec(lastName(value))?.[1]);
  });
  const callee = lastName(call);
  const method =
    stated.find(Boolean) ??
    methodNamed(/^(get|post|put|patch|delete|del|head|options)(?![a-z])/i.exec(callee)?.[1]) ??
    methodNamed(/^(get|post)For/.exec(callee)?.[1]);
  if (method) return method;
  if (/^(Sprintf|format|URL)$/.test(callee) && call)
    return methodOf(call, closest(call, "call", closest(call, "block")));
  const hasUnreadOptions =
    args.slice(1).some(({ kind }) => kind !== "collection") || option(args, "method") !== undefined;
  return OPENS.test(callee) && !hasUnreadOptions ? "GET" : undefined;
}
