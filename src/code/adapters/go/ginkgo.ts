import { callbackOf, lastName, pathOf, stringOf } from "../../ast/chain.ts";
import type { Call, Expr } from "../../ast/expr.ts";
import { closest, eachChild } from "../../ast/walk.ts";
import type { Focus, Module, Skip, Suite, Test } from "../../model.ts";
import { skipIf, skipInBody } from "../../suites.ts";

const SPEC = /^[FPX]?(It|Specify|DescribeTable)$/;
const CONTAINER = /^[FPX]?(Describe|Context|When)$/;
const HOOK = /^(Just)?(Before|After)(Each|All|Suite)$/;

/** The specs that a file declares with Ginkgo's `Describe` and `It`. */
export function ginkgoSpecs(module: Module, file: Suite): Test[] {
  const found: Test[] = [];

  function visit(expr: Expr, suite: Suite): void {
    const routine = expr.kind === "call" ? callbackOf(expr.args) : undefined;
    if (expr.kind !== "call" || !routine) {
      eachChild(expr, (child) => visit(child, suite));
      return;
    }
    const keyword = lastName(expr);
    const [title = expr] = expr.args;
    const name = stringOf(title) ?? module.source.slice(title);
    const declared = { name, at: expr, skip: skipOf(expr), focus: focusOf(expr) };

    if (HOOK.test(keyword)) {
      const when = keyword.includes("Before") ? "before" : "after";
      suite.hooks.push({ when, isEach: keyword.endsWith("Each"), body: routine });
    } else if (SPEC.test(keyword)) {
      const isComputed = keyword.endsWith("Table") || stringOf(title) === undefined || closest(expr, "loop");
      found.push({ ...declared, suite, title, routine, cases: isComputed ? true : undefined });
    } else {
      const isOrdered = decorator(expr, "Ordered") !== undefined;
      visit(routine, CONTAINER.test(keyword) ? { ...declared, parent: suite, hooks: [], isOrdered } : suite);
    }
  }

  if (module.imports.some(({ from }) => from.includes("ginkgo"))) visit(module.root, file);
  return found;
}

function decorator({ args }: Call, name: string): Expr | undefined {
  return args.find((arg) => arg.kind !== "call" && lastName(arg) === name);
}

function skipOf(call: Call): Skip | undefined {
  const mark = /^[PX]/.test(lastName(call)) ? call.callee : decorator(call, "Pending");
  if (mark) return skipIf(mark, undefined);
  return skipInBody(callbackOf(call.args)?.body, ({ top }) =>
    /^(ginkgo\.)?Skip$/.test(pathOf(top)) ? skipIf(top, undefined) : undefined,
  );
}

function focusOf(call: Call): Focus | undefined {
  const keyword = lastName(call);
  const start = call.callee.end - keyword.length;
  if (keyword.startsWith("F")) return { at: call.callee, remove: { start, end: start + 1 } };
  const mark = decorator(call, "Focus");
  return mark && { at: mark };
}
