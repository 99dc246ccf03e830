import { argsOf, callArgs, markOf, option } from "../../ast/chain.ts";
import type { Block, Class, Routine } from "../../ast/expr.ts";
import type { Check } from "../../checks/check.ts";
import { errorDetails } from "../../checks/matchers.ts";
import type { Module, Skip, Suite, Test } from "../../model.ts";
import { declarationsIn, fileSuite, routineTest, skipIf, skipInBody, strongest } from "../../suites.ts";

const TEST = /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory|Property)$/;
const HOOK = /^(Before|After)(Each|Method|All|Class)?$/;

export function tests(module: Module): Test[] {
  return testsIn(module.root, fileSuite(module), false, module);
}

function testsIn(body: Block, suite: Suite, isJUnit3: boolean, module: Module): Test[] {
  return declarationsIn(body).flatMap((declaration) => {
    const name = declaration.name ?? "";
    if (declaration.kind === "class") {
      const isOrdered = markOf(declaration, /MethodOrder$/) !== undefined;
      const inner = { name, parent: suite, at: declaration, hooks: [], skip: disabling(declaration), isOrdered };
      return testsIn(declaration.body, inner, declaration.bases.includes("TestCase"), module);
    }
    const hook = markOf(declaration, HOOK);
    if (hook ?? /^(setUp|tearDown)$/.test(name)) {
      const when = (markOf(declaration, /^After/) ?? name === "tearDown") ? "after" : "before";
      suite.hooks.push({ when, isEach: !markOf(declaration, /(All|Class)$/), body: declaration });
    }
    const isTest = markOf(declaration, TEST) ?? (isJUnit3 && name.startsWith("test"));
    return isTest && !markOf(declaration, /^abstract$/) ? [testOf(declaration, suite, module)] : [];
  });
}

function testOf(routine: Routine, suite: Suite, module: Module): Test {
  const assumption = skipInBody(routine.body, ({ top, links, path }) => {
    const name = /(?:^|\.)(assumeTrue|assumeFalse|abort|SkipException)$/.exec(path)?.[1];
    return name
      ? skipIf(top, name.startsWith("assume") ? argsOf(links.at(-1))[0] : undefined, "skipped", name !== "assumeTrue")
      : undefined;
  });
  return {
    ...routineTest(routine, suite, module),
    declaredChecks: declaredChecks(routine),
    cases: markOf(routine, /Source$/) ?? (routine.params.length > 0 || undefined),
    skip: strongest([disabling(routine), assumption]),
  };
}

function declaredChecks(routine: Routine): Check[] {
  const at = markOf(routine, TEST);
  const error = option(callArgs(at), "expected", "expectedExceptions");
  if (at && error) return [{ kind: "throws", at, error: errorDetails([error]) }];
  return at && markOf(routine, /^(TestFactory|Property)$/) ? [{ kind: "opaque", at }] : [];
}

function disabling(declaration: Routine | Class): Skip | undefined {
  const disabled = markOf(declaration, /^(Disabled|Ignore)$/);
  const enabled = option(callArgs(markOf(declaration, TEST)), "enabled");
  return disabled ? skipIf(disabled, undefined) : enabled && skipIf(enabled, enabled, "skipped", false);
}
