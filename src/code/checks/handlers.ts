import { chainOf, lastName, pathOf, topOf } from "../ast/chain.ts";
import type { Call, Expr, If, Other, Try, With } from "../ast/expr.ts";
import { keyOf } from "../ast/print.ts";
import { originOf } from "../ast/variables.ts";
import { isOperation, isStatement, walk } from "../ast/walk.ts";
import type { Module } from "../model.ts";
import type { Span } from "../source.ts";
import { mayHold } from "../traces.ts";

/** Code that runs only when other code fails: a `catch` clause or anything that works like one. */
export interface Handler {
  at: Span;
  /** The whole construct. */
  owner: Expr;
  /** The code whose errors it gets. */
  guarded?: Span;
  body?: Expr;
  /** What it calls the error. */
  variable?: string;
  /** A failed assertion in the guarded code would end up here. */
  catchesFailure: boolean;
  /** The types of error that it names. */
  types?: string[];
}

/** The only calls that `rejectionHandler` and `ignoredPanic` know. */
const HANDLING_CALLS = new Set(["catch", "then", "catch_unwind"]);

export function handlersIn(body: Expr, module: Module): Handler[] {
  if (!mayHold("handler", module)) return [];
  const handlers: Handler[] = [];
  walk(body, (expr) => {
    if (expr.kind === "try") handlers.push(...catchClauses(expr, module), ...returnInCleanUp(expr));
    else if (expr.kind === "with") handlers.push(...suppressions(expr, module));
    else if (expr.kind === "call" && HANDLING_CALLS.has(lastName(expr)))
      handlers.push(...rejectionHandler(expr), ...ignoredPanic(expr));
    else if (expr.kind === "if") handlers.push(...errorBranch(expr, module));
    else if (expr.kind === "other" && module.language === "rust") handlers.push(...errorArm(expr));
  });
  return handlers;
}

function catchClauses(owner: Try, { adapter }: Module): Handler[] {
  const taker = owner.catches.find(({ types }) => adapter.catchesFailure(types));
  return owner.catches.map((at) => ({
    at,
    owner,
    guarded: owner.body,
    body: at.body,
    variable: at.variable,
    types: at.types,
    catchesFailure: at === taker,
  }));
}

/** A `return` in `finally` drops the error that was on its way out. */
function returnInCleanUp(owner: Try): Handler[] {
  const at = owner.cleanup?.statements.find((statement) => isOperation(statement, "return"));
  return at ? [{ at, owner, guarded: owner.body, catchesFailure: true }] : [];
}

function suppressions(owner: With, { adapter }: Module): Handler[] {
  return owner.items
    .filter((item): item is Call => item.kind === "call" && lastName(item) === "suppress")
    .map((at) => ({ at, owner, guarded: owner.body, catchesFailure: adapter.catchesFailure(at.args.map(pathOf)) }));
}

/** A promise's `.catch(handler)` or `.then(_, handler)`. */
function rejectionHandler(owner: Call): Handler[] {
  const { callee } = owner;
  if (callee.kind !== "member") return [];
  const handler = callee.name === "catch" ? owner.args[0] : callee.name === "then" ? owner.args[1] : undefined;
  if (!handler) return [];
  const at = { start: callee.end - callee.name.length, end: owner.end };
  const routine = handler.kind === "function" ? handler : undefined;
  return [
    {
      at,
      owner,
      guarded: callee.object,
      body: routine?.body ?? handler,
      variable: routine?.params[0],
      catchesFailure: true,
    },
  ];
}

/** Rust's `if let Err(e) = …` and Go's `if err != nil` and `if r := recover(); r != nil`, where no `else` covers success. */
function errorBranch(owner: If, { language }: Module): Handler[] {
  if (owner.otherwise) return [];
  const { condition } = owner;
  const matchesError = isOperation(condition, "let") && chainOf(condition.operands[0] ?? condition).path === "Err";
  const [value, other] = language === "go" && isOperation(condition, "!=") ? condition.operands : [];
  const hasError =
    value && keyOf(other) === "nil" && (keyOf(value) === "err" || keyOf(originOf(value)) === "recover )");
  return matchesError || hasError ? [{ at: owner, owner, body: owner.then, catchesFailure: false }] : [];
}

/** The `Err(e) => …` arm of a Rust `match`. */
function errorArm(owner: Other): Handler[] {
  const [pattern, body, ...more] = owner.parts;
  const isError = pattern?.kind === "other" && pathOf(pattern.parts[0]) === "Err" && more.length === 0;
  return isError && body ? [{ at: owner, owner, body, catchesFailure: false }] : [];
}

/** Rust's `catch_unwind`, where nothing looks at what it gives. */
function ignoredPanic(owner: Call): Handler[] {
  if (lastName(owner) !== "catch_unwind") return [];
  const top = topOf(owner);
  const isDropped =
    isStatement(top) ||
    (top.parent?.kind === "assign" && top.parent.targets.every((name) => lastName(name).startsWith("_")));
  return isDropped && /^(catch_unwind|ok)$/.test(lastName(top))
    ? [{ at: owner.callee, owner, guarded: owner, catchesFailure: true }]
    : [];
}
