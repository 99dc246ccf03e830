import {
  argsOf,
  callbackOf,
  type Chain,
  chainOf,
  isChainTop,
  type Link,
  option,
  pathOf,
  stringOf,
} from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Call, Expr, Routine } from "../../ast/expr.ts";
import { findVariable, originOf } from "../../ast/variables.ts";
import { eachChild, closest } from "../../ast/walk.ts";
import type { Focus, Hook, Module, Skip, Suite, Test } from "../../model.ts";
import { isTestCode } from "../../paths.ts";
import { fileSuite, skipIf, skipInBody, strongest } from "../../suites.ts";

const TEST = /^[xf]?(it|test|specify)$/;
const SUITE = /^[xf]?(describe|context|suite)$/;
const HOOK = /^(before|after|around)(Each|All)?$|^(setup|teardown)$/;
const MODIFIER =
  /^(only|skip|todo|each|for|concurrent|sequential|serial|parallel|fails|failing|fail|fixme|ignore|skipIf|runIf|if|shuffle|cb|always|prop|)$/;
const NESTS_TESTS = /\b(it|test|(before|after)(Each)?)[.(]/;
const RUNNERS =
  /^(vitest|@jest\/globals|node:test|ava|@playwright\/|bun:test|mocha|tap$|tape$|uvu$|(jsr:)?@std\/testing)/;
/** Runners whose default export is the function that declares a test. */
const DEFAULT_IS_TEST = /^(ava|tape|node:test)$/;

interface Declaration {
  role: "test" | "suite" | "hook";
  /** The link that names it, such as `xit`. */
  head: Link;
  modifiers: Link[];
  call: Call;
  /** The expression that picks between running it and skipping it. */
  choice?: Expr;
}

export function tests(module: Module): Test[] {
  const found: Test[] = [];

  function visit(expr: Expr, suite: Suite, enclosing?: Test): void {
    const declaration =
      expr.kind === "call" && isChainTop(expr)
        ? (declarationOf(chainOf(expr), module, enclosing) ?? chosenDeclarationOf(expr, module, enclosing))
        : undefined;
    if (declaration?.role === "hook") {
      suite.hooks.push(hookOf(declaration));
      return;
    }
    const test = declaration?.role === "test" ? testOf(declaration, suite, module) : undefined;
    if (test) found.push(test);
    const inner = declaration?.role === "suite" ? suiteOf(declaration, suite, module) : test && subtestsOf(test);
    // Most tests hold no others, and need not be searched for them.
    if (test && !NESTS_TESTS.test(module.source.slice(test.routine ?? test.title))) return;
    eachChild(expr, (child) => visit(child, inner ?? suite, test ?? enclosing));
  }

  visit(module.root, fileSuite(module));
  return found;
}

function subtestsOf({ name, suite, at, skip }: Test): Suite {
  return { name, parent: suite, at, hooks: [], skip };
}

function declarationOf(
  { links, root, top }: Chain,
  module: Module,
  enclosing: Test | undefined,
): Declaration | undefined {
  const [first, second] = links;
  if (!first || root || top.kind !== "call") return undefined;
  // `test.describe(…)` and `test.beforeEach(…)`, or a subtest by `t.test(…)`.
  const isQualified =
    second && (SUITE.test(second.name) || HOOK.test(second.name) || TEST.test(second.name)) && !first.call;
  const isContext = first.name === enclosing?.routine?.params[0] || isRunnerObject(first, module);
  const [head, ...modifiers] =
    isQualified && (isContext || TEST.test(runnerName(first, module))) ? links.slice(1) : links;
  if (!head || !modifiers.every(({ name }) => MODIFIER.test(name))) return undefined;

  const name = head === first ? runnerName(head, module) : head.name;
  const title = titleIn(top);
  const isHook = HOOK.test(name) && (callbackOf(top.args) ?? (name.endsWith("Each") && title));
  if (isHook) return { role: "hook", head, modifiers, call: top };
  const role = TEST.test(name) ? "test" : SUITE.test(name) ? "suite" : undefined;
  const isTitled = stringOf(title) !== undefined || title?.kind === "collection";
  const isConditionalSkip =
    !isTitled && modifiers.some((link) => /^(skip|fixme|fail)$/.test(link.name) && link.call === top);
  const isWellFormed =
    title !== undefined &&
    title.kind !== "function" &&
    (top.args.length > 1 || title !== top.args[0] || (isTitled && !enclosing));
  if (!role || !isWellFormed || (isConditionalSkip && !callbackOf(top.args))) return undefined;
  return { role, head: { ...head, name }, modifiers, call: top };
}

/** `(isUnix ? it : it.skip)(…)`, also through a variable. */
function chosenDeclarationOf(call: Call, module: Module, enclosing: Test | undefined): Declaration | undefined {
  const choice = call.args.length > 1 ? originOf(call.callee) : undefined;
  const [, ...branches] = choice?.kind === "other" && choice.parts.length === 3 ? choice.parts : [];
  const running = branches.filter((branch) => !/^x|\.(skip|todo)$/.test(pathOf(branch)));
  const declaration = running[0] && declarationOf({ ...chainOf(running[0]), top: call }, module, enclosing);
  return declaration && running.length === 1 ? { ...declaration, choice } : undefined;
}

function isRunnerObject({ name }: Link, { imports }: Module): boolean {
  return /^(Deno|QUnit)$/.test(name) || imports.some(({ local, from }) => local === name && from === "tap");
}

/** A test's title and its function are its arguments, or in Deno the entries of one object. */
function titleIn({ args }: Call): Expr | undefined {
  return option(args.slice(0, 1), "name") ?? args[0];
}

function routineIn({ args }: Call): Routine | undefined {
  const methods = args.flatMap((arg) => (arg.kind === "collection" && option([arg], "name") ? arg.items : []));
  return callbackOf(args) ?? callbackOf(methods.map((item) => (item.kind === "pair" ? item.value : item)));
}

/** What the runner calls this function, or nothing if the name is the project's own. */
function runnerName({ name, expr }: Link, { imports, routines }: Module): string {
  if (!TEST.test(name) && !SUITE.test(name) && !HOOK.test(name)) {
    const imported = imports.find(({ local, from }) => local === name && RUNNERS.test(from));
    if (imported) return imported.name === "*" && DEFAULT_IS_TEST.test(imported.from) ? "test" : imported.name;
    // In uvu, `suite()` gives the function that declares the suite's tests.
    const isUvu = imports.some(({ from }) => from === "uvu");
    return isUvu && pathOf(findVariable(name, expr)?.writes[0]?.value) === "suite" ? "test" : "";
  }
  const from = imports.find(({ local }) => local === name)?.from;
  const isCommon = /^(it|test|describe)$/.test(name);
  if (from !== undefined) return isCommon || RUNNERS.test(from) || isTestCode(from) ? name : "";
  return !routines.has(name) && (isCommon || !findVariable(name, expr)) ? name : "";
}

function hookOf({ head: { name }, modifiers, call }: Declaration): Hook {
  const when = name.startsWith("around") ? "around" : /^(before|setup)/.test(name) ? "before" : "after";
  const isEach = /Each$|^setup$|^teardown$/.test(name) || modifiers[0]?.name === "each";
  return { when, isEach, body: callbackOf(call.args) ?? call };
}

function titleOf({ call }: Declaration, { source }: Module) {
  const title = titleIn(call) ?? call;
  return { title, name: stringOf(title) ?? source.slice(title).replace(/^`|`$/g, "") };
}

function suiteOf(declaration: Declaration, parent: Suite, module: Module): Suite {
  const { call, modifiers } = declaration;
  const routine = callbackOf(call.args);
  return {
    name: titleOf(declaration, module).name,
    parent,
    at: call,
    hooks: [],
    skip: skipOf(declaration, routine),
    focus: focusOf(declaration),
    isOrdered: modifiers.some(({ name }) => name === "serial"),
  };
}

function testOf(declaration: Declaration, suite: Suite, module: Module): Test {
  const { call, modifiers } = declaration;
  const { name, title } = titleOf(declaration, module);
  const routine = routineIn(call);
  const table = argsOf(modifiers.find((link) => /^(each|for|prop)$/.test(link.name)))[0];
  const isComputed = stringOf(title) === undefined || closest(call, "loop") !== undefined;
  const isDelegated = !routine && call.args.length > 1;
  return {
    name,
    suite,
    at: call,
    title,
    routine,
    declaredChecks: isDelegated ? [{ kind: "opaque", at: call }] : undefined,
    cases: table ?? (isComputed || undefined),
    skip: routine || isDelegated ? skipOf(declaration, routine) : skipIf(call, undefined),
    focus: focusOf(declaration),
  };
}

function skipOf({ head, modifiers, call, choice }: Declaration, routine: Routine | undefined): Skip | undefined {
  const fromOption = option(call.args, "skip", "todo", "ignore");
  return strongest([
    head.name.startsWith("x") ? skipIf(call.callee, undefined) : undefined,
    ...modifiers.map((link) => modifierSkip(link, link.call === call ? undefined : argsOf(link)[0])),
    choice && skipIf(call.callee, choice),
    fromOption && skipIf(fromOption, fromOption),
    skipInBody(routine?.body, ({ links }) => {
      if (links.length > 2) return undefined;
      const [owner, link] = links;
      if (owner?.name === "pending" && owner.call && !link) return skipIf(owner.call, undefined);
      const isRunner =
        owner && !owner.call && (/^(this|test|testInfo)$/.test(owner.name) || owner.name === routine?.params[0]);
      const isSkipCall = link?.call && !callbackOf(argsOf(link)) && (link.name !== "fail" || owner?.name === "test");
      return isRunner && isSkipCall ? modifierSkip(link, argsOf(link)[0]) : undefined;
    }),
  ]);
}

function modifierSkip({ name, expr, call }: Link, condition: Expr | undefined): Skip | undefined {
  const at = call && !condition ? call.callee : expr;
  if (/^(skip|todo|fixme|ignore|skipIf)$/.test(name)) return skipIf(at, condition);
  if (/^(runIf|if)$/.test(name)) return skipIf(at, condition, "skipped", false);
  return /^fail(s|ing)?$/.test(name) ? skipIf(at, condition, "expected to fail") : undefined;
}

function focusOf({ head, modifiers, call }: Declaration): Focus | undefined {
  const { start } = head.expr;
  if (head.name.startsWith("f")) return { at: call.callee, remove: { start, end: start + 1 } };
  const only = modifiers.find(({ name }) => name === "only");
  if (only?.receiver)
    return { at: call.callee, remove: { start: only.receiver.end, end: (only.call?.callee ?? only.expr).end } };
  const flag = option(call.args, "only");
  return flag?.parent && constantOf(flag) === true ? { at: flag.parent, remove: flag.parent } : undefined;
}
