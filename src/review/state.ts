import { argsOf, type Chain, chainOf, chainsIn, lastName, type Link, stringOf } from "../code/ast/chain.ts";
import type { Expr } from "../code/ast/expr.ts";
import { findVariable, type Variable } from "../code/ast/variables.ts";
import { closest, contains, isOperation, isStatement } from "../code/ast/walk.ts";
import type { Module } from "../code/model.ts";
import { qualifiedPath } from "./effects.ts";

/** A use of state that outlives a test. */
export interface Access {
  /** The variable, or for the environment and for globals their name. */
  state: Variable | string;
  name: string;
  /** The entry or property, where only one is used. */
  key?: string;
  /** `replace` leaves nothing of what was there; `change` builds on it; `remove` takes something out. */
  kind: "read" | "replace" | "change" | "remove";
  at: Expr;
}

const ADDS =
  /^(push|push_\w+|unshift|splice|add|add[A-Z_]\w*|enqueue|set|put|putAll|append|extend|insert|update|setdefault|[sS]tore|concat|merge!|increment\w*|register|fetch_add|pop|shift|Setenv|set_var|setProperty|putenv)$/;
const REMOVES =
  /^(clear|reset\w*|delete|remove|discard|mockClear|mockReset|Unsetenv|remove_var|clearProperty|unsetenv)$/;

/** The uses in `body` of the environment and of variables declared outside it. */
export function accessesIn(body: Expr, module: Module): Access[] {
  return chainsIn(body).flatMap((chain) => accessOf(chain, body, module) ?? []);
}

/** Those that change it. Most tests have none, which is quicker to tell than what they read. */
export function writesIn(body: Expr, module: Module): Access[] {
  return chainsIn(body)
    .filter((chain) => effectOf(chain) !== "read")
    .flatMap((chain) => accessOf(chain, body, module) ?? []);
}

function accessOf(chain: Chain, body: Expr, module: Module): Access | undefined {
  const access = environmentAccess(chain, module) ?? variableAccess(chain, body, module);
  return access && !runsInABrowser(chain.top, body) ? access : undefined;
}

/** The globals of a page are not those of the test. */
function runsInABrowser(expr: Expr, body: Expr): boolean {
  return /^(evaluate\w*|\$?\$eval|waitForFunction|addInitScript)$/.test(
    lastName(closest(expr, "function", body)?.parent),
  );
}

/** What a chain does to the value at its head, whatever that is. */
function effectOf({ top, links }: Chain): Access["kind"] {
  const assigned = assignmentKind(top);
  if (assigned) return assigned;
  const isResultDropped = isStatement(top) || (isOperation(top.parent, "await") && isStatement(top.parent));
  if (links.length < 2 || (top.kind !== "call" && !isResultDropped)) return "read";
  const method = (links.findLast(({ call }) => call) ?? links.at(-1))?.name ?? "";
  if (REMOVES.test(method)) return "remove";
  return isResultDropped && ADDS.test(method) ? "change" : "read";
}

function assignmentKind(top: Expr): Access["kind"] | undefined {
  const { parent } = top;
  if (isOperation(parent, "delete")) return "remove";
  if (isOperation(parent, "<<") && parent.operands[0] === top) return "change";
  if (parent?.kind !== "assign" || !parent.targets.includes(top)) return undefined;
  if (parent.mode === "declare" && top.kind === "name") return undefined;
  // A counter whose value is used, as in `id++`, only hands out fresh numbers.
  if (parent.mode === "update") return isStatement(parent) ? "change" : "read";
  const buildsOnItself =
    parent.value !== undefined && chainsIn(parent.value).some(({ path }) => path === chainOf(top).path);
  return buildsOnItself ? "change" : "replace";
}

function environmentAccess(chain: Chain, module: Module): Access | undefined {
  if (!/env|Propert/i.test(chain.path)) return undefined;
  for (const link of chain.links.slice(0, 4).reverse()) {
    const match = module.adapter.effects.environment.exec(qualifiedPath(chainOf(link.expr), module));
    const name = match && (match[1] ?? stringOf(argsOf(link)[0]));
    if (!name || (link.call && match[1])) continue;
    const effect = link.name === "pop" ? "remove" : effectOf(chain);
    const kind = effect === "change" && link.call ? "replace" : effect;
    return { state: `environment ${name}`, name, kind, at: chain.top };
  }
  return undefined;
}

function variableAccess(chain: Chain, body: Expr, module: Module): Access | undefined {
  const { top, links: all, root } = chain;
  const owner = closest(top, "class");
  const isOfClass =
    all.length > 1 &&
    owner !== undefined &&
    [owner.name, "self", "cls"].includes(all[0]?.name ?? "") &&
    module.language === "python";
  const [head, ...rest] = isOfClass ? all.slice(1) : all;
  if (!head || head.call || root) return undefined;
  // Setting `self.x` makes an attribute of this test's own instance.
  if (isOfClass && all[0]?.name === "self" && rest.length === 0 && assignmentKind(top)) return undefined;

  const variable = findVariable(head.name, isOfClass ? owner : top);
  const isGlobal =
    module.language === "ruby"
      ? /^(\$(?!std)|@@)/.test(head.name)
      : !variable && isSettingOfModule(head.name, rest, module);
  if (
    !isGlobal &&
    (!variable ||
      variable.isParameter ||
      head.name.startsWith("@") ||
      (variable.scope.parent && contains(body.parent, variable.scope)))
  )
    return undefined;

  const base = { state: isGlobal || !variable ? head.name : variable, name: head.name, at: top };
  const kind = effectOf(chain);
  const first = rest[0];
  const key =
    first &&
    (first.call ? stringOf(argsOf(first)[0]) : /^(\[\]|length|size|count)$/.test(first.name) ? undefined : first.name);
  if (assignmentKind(top)) {
    const isWhole = rest.length === 0 || key !== undefined;
    return { ...base, key, kind: isWhole ? kind : lastName(top) === "length" ? "replace" : "change" };
  }
  const isOfOneEntry =
    kind === "read"
      ? !first?.call || /^(get|has|fetch)$/.test(first.name)
      : /^(set|put|insert|store)$/.test(lastName(top));
  return { ...base, key: isOfOneEntry ? key : undefined, kind };
}

/** `settings.DEBUG`, where `settings` is imported or is the global object. */
function isSettingOfModule(name: string, [property]: Link[], { imports }: Module): boolean {
  return (
    property !== undefined &&
    !property.call &&
    (/^global(This)?$/.test(name) || imports.some(({ local }) => local === name))
  );
}
