import { callArgs, lastName, option, stringOf } from "../../code/ast/chain.ts";
import type { Expr } from "../../code/ast/expr.ts";
import { closest, isOperation, walk } from "../../code/ast/walk.ts";
import type { CodeFile } from "../../code/model.ts";
import { actionName, methodNamed, type Request } from "./route.ts";

export interface PlacedRequest extends Request {
  path: string;
  line: number;
}

const URL_PATH = /^(?:https?:\/\/[^/\s]*|\*|%[sv]|\{\w*\})?(\/[^\s?#]*)(?:[?#].*)?$/;
const VERB = /^(get|Get|GET|[Pp]ost|POST|[Pp]ut|[Pp]atch|[Dd]elete|del|[Hh]ead|options)(?![a-z])/;
const OPENS = /^(fetch|goto|visit|request|inject|open|Request)$/;
/** A URL that one of these is given is talked about, and not requested. */
const MENTIONS =
  /^(describe|context|it|test|suite|to[A-Z]\w*|assert\w*|equal|strictEqual|Equal|eq|include|expect|intercept|route|redirect_to|mock\w*)$/;

/** The URLs and the route names that a test file uses. */
export function requestsIn({ root, source, path }: CodeFile): PlacedRequest[] {
  const requests: PlacedRequest[] = [];
  const controller = /(\w+)_controller_(?:test|spec)\.rb$/.exec(path)?.[1];
  walk(root, (expr) => {
    const isVerb = controller && expr.kind === "call" && methodNamed(lastName(expr));
    const [action] = isVerb ? callArgs(expr) : [];
    if (controller && action?.kind === "literal") {
      requests.push({
        name: actionName(controller, action.value.replace(/^:/, "")),
        path,
        line: source.lineAt(expr.start),
      });
    }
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

function methodStated(expr: Expr | undefined): string | undefined {
  if (expr?.kind === "pair") return /^(method|verb)$/i.test(expr.key) ? methodStated(expr.value) : undefined;
  return methodNamed(stringOf(expr) ?? /^Method(\w+)$/.exec(lastName(expr))?.[1]);
}

/** Unset where nothing says, as for a URL in a constant or a table. */
function methodOf(url: Expr, call: Expr | undefined): string | undefined {
  const [callee, args] = [lastName(call), callArgs(call)];
  const row = url.parent?.kind === "pair" ? url.parent.parent : url.parent;
  const beside = [option(args, "method"), ...args, ...(row?.kind === "collection" ? row.items : [])];
  const method = methodNamed(VERB.exec(callee)?.[1]) ?? beside.map(methodStated).find(Boolean);
  if (method) return method;
  if (/^(Sprintf|format|URL)$/.test(callee) && call)
    return methodOf(call, closest(call, "call", closest(call, "block")));
  const hasUnreadOptions =
    args.slice(1).some(({ kind }) => kind !== "collection") || option(args, "method") !== undefined;
  return OPENS.test(callee) && !hasUnreadOptions ? "GET" : undefined;
}
