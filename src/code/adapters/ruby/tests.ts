import { callbackOf, chainOf, option, positional, stringOf } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Call, Expr, Routine } from "../../ast/expr.ts";
import { keyOf } from "../../ast/print.ts";
import { ancestors, eachChild } from "../../ast/walk.ts";
import type { Focus, Hook, Module, Skip, Suite, Test } from "../../model.ts";
import { fileSuite, routineTest, skipIf, skipInBody, strongest } from "../../suites.ts";

const EXAMPLE = /^([xf]?(it|specify|example|scenario)|test|should|its|focus|skip|pending)$/;
const GROUP = /^(RSpec\.)?([xf]?(describe|context|feature)|shared_(examples(_for)?|context))$/;
const HOOK = /^(before|after|around|setup|teardown)$/;

export function tests(module: Module): Test[] {
  const found: Test[] = [];

  function visit(expr: Expr, suite: Suite): void {
    const name = expr.kind === "call" ? chainOf(expr).path : expr.kind === "function" ? (expr.name ?? "") : "";
    if (HOOK.test(name)) {
      addHook(name, expr, suite);
    } else if (expr.kind === "function" && name) {
      if (name.startsWith("test_") && expr.params.length === 0 && suite.parent) {
        found.push({
          ...routineTest(expr, suite, module),
          skip: skipInRoutine(expr),
          focus: focusAbove(expr),
          canBeHidden: true,
        });
      }
    } else if (expr.kind === "call" && EXAMPLE.test(name) && suite.parent) {
      found.push(exampleOf(name, expr, suite, module));
    } else {
      const inner = suiteOf(name, expr, suite, module) ?? suite;
      eachChild(expr, (child) => visit(child, inner));
    }
  }

  visit(module.root, fileSuite(module));
  return found;
}

function addHook(name: string, expr: Expr, suite: Suite): void {
  const body = expr.kind === "call" ? callbackOf(expr.args) : expr;
  const scope = expr.kind === "call" ? stringOf(expr.args[0]) : undefined;
  const when: Hook["when"] = name === "around" ? "around" : /^(before|setup)$/.test(name) ? "before" : "after";
  if (body?.kind !== "function") return;
  suite.hooks.push({ when, isEach: !/^(all|context|suite)$/.test(scope ?? ""), body });
  if (when === "before") suite.skip = strongest([suite.skip, skipInRoutine(body)]);
}

function suiteOf(name: string, expr: Expr, parent: Suite, { source }: Module): Suite | undefined {
  if (expr.kind === "class") return { name: expr.name, parent, at: expr, hooks: [] };
  if (expr.kind !== "call" || !GROUP.test(name)) return undefined;
  const [title = expr.callee] = expr.args;
  const keyword = name.replace("RSpec.", "");
  return {
    name: stringOf(title) ?? source.slice(title),
    parent,
    at: expr,
    hooks: [],
    skip: skipOf(keyword, expr),
    focus: focusOf(keyword, expr),
  };
}

function exampleOf(keyword: string, call: Call, suite: Suite, { source }: Module): Test {
  const routine = callbackOf(call.args);
  const [title] = positional(call.args).filter((arg) => arg !== routine);
  const isGenerated = ancestors(call).some(
    (outer) => outer.kind === "call" && /\.(each\w*|times|map)$/.test(chainOf(outer).path),
  );
  return {
    // A one-liner is known by what it says.
    name: title
      ? (stringOf(title) ?? source.slice(title).replace(/^"|"$/g, ""))
      : source.slice(routine?.body ?? call).trim() || keyOf(call),
    suite,
    at: call,
    title: title ?? call.callee,
    routine,
    cases: isGenerated || stringOf(title) === undefined || undefined,
    skip: routine ? strongest([skipOf(keyword, call), skipInRoutine(routine)]) : skipIf(call, undefined),
    focus: focusOf(keyword, call),
  };
}

/** Metadata is written as `:name` or as `name: value`. */
function metadata({ args }: Call, name: string): Expr | undefined {
  return args.slice(1).find((arg) => stringOf(arg) === name) ?? option(args, name);
}

function skipOf(keyword: string, call: Call): Skip | undefined {
  if (/^(x|skip$|pending$)/.test(keyword)) return skipIf(call.callee, undefined);
  const [skip, pending, onlyIf] = ["skip", "pending", "if"].map((name) => metadata(call, name));
  return strongest([
    skip && skipIf(skip, skip),
    pending && skipIf(pending, pending, "expected to fail"),
    onlyIf && skipIf(onlyIf, onlyIf, "skipped", false),
  ]);
}

function skipInRoutine({ body }: Routine): Skip | undefined {
  return skipInBody(body, ({ top, path }) =>
    /^(skip|omit|pending)$/.test(path)
      ? skipIf(top, undefined, path === "pending" ? "expected to fail" : "skipped")
      : undefined,
  );
}

function focusOf(keyword: string, call: Call): Focus | undefined {
  const { callee, args } = call;
  const start = callee.end - keyword.length;
  if (/^f(?!eature$|ocus$)/.test(keyword)) return { at: callee, remove: { start, end: start + 1 } };
  if (keyword === "focus") return { at: callee };
  const flag = metadata(call, "focus");
  if (!flag || !constantOf(flag)) return undefined;
  const index = args.findIndex((arg) => arg === flag || arg === flag.parent);
  return { at: flag, remove: index > 0 ? { start: args[index - 1]?.end ?? flag.start, end: flag.end } : undefined };
}

/** minitest-focus marks a test by a `focus` on the line above it. */
function focusAbove(test: Routine): Focus | undefined {
  const siblings = test.parent?.kind === "block" ? test.parent.statements : [];
  const above = siblings[siblings.indexOf(test) - 1];
  return above?.kind === "name" && above.name === "focus" ? { at: above, remove: above } : undefined;
}
