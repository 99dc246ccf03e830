import { type Chain, chainOf, isChainTop } from "./ast/chain.ts";
import { constantOf } from "./ast/constants.ts";
import type { Block, Class, Expr, Routine } from "./ast/expr.ts";
import { isOperation, walk } from "./ast/walk.ts";
import type { Hook, Module, Skip, Suite, Test } from "./model.ts";
import type { Span } from "./source.ts";

export function fileSuite({ root }: Module): Suite {
  return { name: "", at: root, hooks: [] };
}

/** The suites that a test is in, innermost first. */
export function suitesOf(test: Test): Suite[] {
  const suites: Suite[] = [];
  for (let suite: Suite | undefined = test.suite; suite; suite = suite.parent) suites.push(suite);
  return suites;
}

export function fullName(test: Test): string {
  const names = suitesOf(test).map(({ name }) => name);
  return [...names.reverse(), test.name].filter(Boolean).join(" › ");
}

export function hooksOf(test: Test): Hook[] {
  return suitesOf(test).flatMap(({ hooks }) => hooks);
}

/** What keeps the test from running everywhere, if anything does. */
export function outrightSkip(test: Test): Skip | undefined {
  return outrightSkipOf(test, test.suite);
}

function outrightSkipOf({ skip }: Test | Suite, outer: Suite | undefined): Skip | undefined {
  return skip && !skip.isConditional ? skip : outer && outrightSkipOf(outer, outer.parent);
}

/** A skip that holds where `condition` is `skipsWhen`. A constant condition is no condition. */
export function skipIf(
  at: Span,
  condition: Expr | undefined,
  kind: Skip["kind"] = "skipped",
  skipsWhen = true,
): Skip | undefined {
  const value = condition ? constantOf(condition) : skipsWhen;
  if (value === undefined) return { at, kind, isConditional: true };
  return Boolean(value) === skipsWhen ? { at, kind, isConditional: false } : undefined;
}

/** Of several skips, one that always holds, or else the first. */
export function strongest(skips: (Skip | undefined)[]): Skip | undefined {
  return skips.find((skip) => skip && !skip.isConditional) ?? skips.find(Boolean);
}

/** A skip made by a statement of the body itself. One inside a branch or a handler is not found, so does not count. */
export function skipInBody(body: Block | undefined, skipOf: (chain: Chain) => Skip | undefined): Skip | undefined {
  const skips = body?.statements.map((statement) => {
    const expr = isOperation(statement, "throw", "return") ? statement.operands[0] : statement;
    return expr && isChainTop(expr) ? skipOf(chainOf(expr)) : undefined;
  });
  return skips && strongest(skips);
}

/** The functions and classes that a body declares itself, also under an `if`. */
export function declarationsIn(body: Block): (Routine | Class)[] {
  const found: (Routine | Class)[] = [];
  walk(body, (expr) => {
    if (expr.kind !== "function" && expr.kind !== "class") return true;
    found.push(expr);
    return false;
  });
  return found;
}

/** A test that is declared as a function. */
export function routineTest(routine: Routine, suite: Suite, { source }: Module): Test {
  const name = routine.name ?? "";
  const start = Math.max(routine.start, source.text.lastIndexOf(name, routine.body.start - name.length));
  return { name, suite, at: routine, title: { start, end: start + name.length }, routine };
}
