import { memoizeWeakly } from "../../support/memo.ts";
import type { Call, Chain, Expr, Link, Routine } from "./expr.ts";
import { walk } from "./walk.ts";

export type { Chain, Link };

export function chainOf(top: Expr): Chain {
  return (top.chain ??= readChain(top));
}

function readChain(top: Expr): Chain {
  const links: Link[] = [];
  let root: Expr | undefined = top;
  while (root) {
    const call: Call | undefined = root.kind === "call" ? root : undefined;
    const target: Expr = call?.callee ?? root;
    const expr = root;
    if (target.kind === "name") {
      root = undefined;
      links.push({ name: target.name, call, expr });
    } else if (target.kind === "member" || target.kind === "index") {
      root = target.object;
      links.push({
        name: target.kind === "member" ? target.name : (stringOf(target.key) ?? "[]"),
        call,
        expr,
        receiver: root,
      });
    } else if (call) {
      root = target;
      links.push({ name: "", call, expr, receiver: root });
    } else break;
  }
  links.reverse();
  return {
    top,
    root,
    links,
    path: links.reduce((path, { name }, index) => (index > 0 ? `${path}.${name}` : name), ""),
  };
}

/** Whether a longer chain goes on from `expr`. */
function isContinued(expr: Expr): boolean {
  const { parent } = expr;
  if (parent?.kind === "call") return parent.callee === expr;
  return (parent?.kind === "member" || parent?.kind === "index") && parent.object === expr;
}

export function isChainTop(expr: Expr): boolean {
  const isLink = expr.kind === "call" || expr.kind === "member" || expr.kind === "index" || expr.kind === "name";
  return isLink && !isContinued(expr);
}

export function topOf(expr: Expr): Expr {
  return expr.parent && isContinued(expr) ? topOf(expr.parent) : expr;
}

/** Every whole chain below `root`. */
export const chainsIn = memoizeWeakly((root: Expr): readonly Chain[] => {
  const chains: Chain[] = [];
  walk(root, (expr) => !isChainTop(expr) || chains.push(chainOf(expr)));
  return chains;
});

export function pathOf(expr: Expr | undefined): string {
  return expr ? chainOf(expr).path : "";
}

/** The last name in `expr`: `c` for `a.b.c(d)`. */
export function lastName(expr: Expr | undefined): string {
  if (expr?.kind === "call") return lastName(expr.callee);
  return expr?.kind === "name" || expr?.kind === "member" ? expr.name : "";
}

export function stringOf(expr: Expr | undefined): string | undefined {
  return expr?.kind === "literal" && expr.type === "string" ? expr.value : undefined;
}

export function argsOf(link: Link | undefined): Expr[] {
  return link?.call?.args ?? [];
}

/** The arguments of `expr`, if it is a call. */
export function callArgs(expr: Expr | undefined): Expr[] {
  return expr?.kind === "call" ? expr.args : [];
}

export function positional(args: readonly Expr[]): Expr[] {
  return args.filter(({ kind }) => kind !== "pair");
}

/** A named argument, or an entry of an options object among the arguments. */
export function option(args: readonly Expr[], ...keys: string[]): Expr | undefined {
  for (const arg of args) {
    for (const entry of arg.kind === "collection" && arg.type === "map" ? arg.items : [arg]) {
      if (entry.kind === "pair" && keys.includes(entry.key)) return entry.value;
    }
  }
  return undefined;
}

export function callbackOf(args: readonly Expr[]): Routine | undefined {
  return args.findLast((arg) => arg.kind === "function");
}

/** The decorator, annotation or modifier whose dotted name matches. */
export function markOf({ marks }: { marks: Expr[] }, pattern: RegExp): Expr | undefined {
  return marks.find((mark) => pattern.test(pathOf(mark)));
}
