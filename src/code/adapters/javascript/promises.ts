import { chainOf, lastName, markOf, topOf } from "../../ast/chain.ts";
import type { Expr, Routine } from "../../ast/expr.ts";
import { variableOf } from "../../ast/variables.ts";
import { ancestors, closest, findAll, hasPart, isOperation, isStatement } from "../../ast/walk.ts";
import { type Dead, insertAt } from "../../checks/check.ts";
import type { Module } from "../../model.ts";

// A runner ends a test when its function returns, or its promise settles. An assertion that runs later is lost.

export const DONE = /^(done|cb|callback|next|finish(ed)?|end)$/;

/** Whether nothing waits for the promise that `top` gives. */
export function isFloating(top: Expr): boolean {
  const { parent } = top;
  if (isStatement(top) || isOperation(parent, "void")) return true;
  const target = parent?.kind === "assign" && parent.mode === "declare" ? parent.targets[0] : undefined;
  const scope = target?.kind === "name" ? variableOf(target)?.scope : undefined;
  return scope !== undefined && findAll(scope, "name").filter(({ name }) => name === lastName(target)).length === 1;
}

export function notAwaited(top: Expr, reason: string): Dead {
  const routine = closest(top, "function");
  const canAwait = routine && markOf(routine, /^async$/) && isStatement(top);
  const cure = canAwait ? "Put `await` before it" : "Await it in an `async` test, or return it";
  const isLast = routine?.body.statements.at(-1) === top;
  const keyword = canAwait ? "await " : isLast ? "return " : undefined;
  return {
    reason: `${reason}, so the test ends before it can fail`,
    cure,
    at: top,
    edit: keyword ? insertAt(top.start, keyword) : undefined,
  };
}

/** Whether the test has its own way to stay open, or to notice that an assertion did not run. */
export function isHeldOpen(expr: Expr, { source }: Module): boolean {
  const routines = ancestors(expr).filter((ancestor) => ancestor.kind === "function");
  const test = routines.find(isTestBody) ?? routines.at(-1);
  if (!test) return true;
  const isExecutor = (routine: Routine) => lastName(routine.parent) === "Promise";
  return (
    routines.some((routine) => isExecutor(routine) || routine.params.some((param) => DONE.test(param))) ||
    /\.(assertions|hasAssertions|plan|end)\(|\b(fakeAsync|waitForAsync|assert\.async)\(/.test(source.slice(test))
  );
}

function isTestBody({ parent }: Routine): boolean {
  return parent?.kind === "call" && /^((Deno|QUnit)\.)?[xf]?(it|test|specify)(\.|$)/.test(chainOf(parent).path);
}

/** Why an assertion inside a callback is lost, if it is. */
export function lostInCallback(assertion: Expr, module: Module): Dead | undefined {
  for (
    let callback = closest(assertion, "function");
    callback && !isTestBody(callback);
    callback = closest(callback, "function")
  ) {
    const call = callback.parent;
    if (call?.kind !== "call") return undefined;
    const dead = lostBy(lastName(call), topOf(call), callback);
    if (dead && chainOf(call).links[0]?.name !== "cy" && !isHeldOpen(call, module) && !usesCypress(module)) return dead;
  }
  return undefined;
}

function lostBy(name: string, top: Expr, callback: Routine): Dead | undefined {
  if (name === "waitFor" && isFloating(top)) return notAwaited(top, "is in a `waitFor` that is not awaited");
  if (waitsLater(top)) return undefined;
  if (/^(then|catch|finally)$/.test(name) && isFloating(top))
    return notAwaited(top, "is in a promise chain that is neither awaited nor returned");
  if (
    (name === "forEach" || (name === "map" && isStatement(top))) &&
    hasPart(callback.body, (part) => isOperation(part, "await"))
  ) {
    return {
      reason: `is in an async \`${name}\` callback, which nothing waits for`,
      cure: "Use a `for…of` loop",
      at: top,
    };
  }
  if (/^(setTimeout|setImmediate|nextTick)$/.test(name) && isStatement(top)) {
    return {
      reason: `is in a \`${name}\` callback that runs after the test has ended`,
      cure: "Await it, or use fake timers",
    };
  }
  return undefined;
}

/** A later wait or tick of the clock, or a call of the function that holds `expr`, may still give the callback its turn. */
function waitsLater(expr: Expr): boolean {
  const routine = closest(expr, "function");
  if (!routine || !isTestBody(routine)) return true;
  const yields = (part: Expr) =>
    isOperation(part, "await", "return") || /^(advanceTimers|run\w*Timers|runAll|tick|flush)/.test(lastName(part));
  return hasPart(routine.body, (part) => part.start >= expr.end && yields(part));
}

function usesCypress({ source }: Module): boolean {
  return /\bcy\.\w+\(/.test(source.text);
}
