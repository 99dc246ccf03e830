import { callArgs, chainOf, markOf, option, pathOf, positional, stringOf } from "../../ast/chain.ts";
import { constantOf } from "../../ast/constants.ts";
import type { Block, Expr, Routine } from "../../ast/expr.ts";
import { keyOf } from "../../ast/print.ts";
import { originOf } from "../../ast/variables.ts";
import { closest, hasPart, isOperation } from "../../ast/walk.ts";
import type { Hook, Module, Skip, Suite, Test } from "../../model.ts";
import { declarationsIn, fileSuite, routineTest, skipIf, skipInBody, strongest } from "../../suites.ts";

const HOOK = /^(async)?(set_?up|tear_?down)(_?(method|function|class|module))?$/i;
const FIXTURE = /(^|\.)(fixture|yield_fixture)$/;

export function tests(module: Module): Test[] {
  return testsIn(module.root, { ...fileSuite(module), skip: moduleSkip(module.root) }, module);
}

function testsIn(body: Block, suite: Suite, module: Module): Test[] {
  return declarationsIn(body).flatMap((declaration) => {
    const { name = "", marks } = declaration;
    if (declaration.kind === "class") {
      const isCollected =
        /^Test|Tests?$|TestCase|Mixin$/.test(name) ||
        declaration.bases.some((base) => /Test|Case|Base|Mixin/.test(base));
      const skip = strongest([...marks.map(markSkip), moduleSkip(declaration.body)]);
      return isCollected
        ? testsIn(declaration.body, { name, parent: suite, at: declaration, hooks: [], skip }, module)
        : [];
    }
    const hook = hookOf(declaration);
    if (hook) suite.hooks.push(hook);
    const isTest =
      name.startsWith("test") &&
      !markOf(declaration, FIXTURE) &&
      !markOf(declaration, /^(property|abstractmethod)$|\.(route|command)$/);
    return isTest ? [testOf(declaration, suite, module)] : [];
  });
}

function testOf(routine: Routine, suite: Suite, module: Module): Test {
  const table = markOf(routine, /parametrize$|parameterized|(^|\.)(given|data|expand)$/);
  const inBody = skipInBody(routine.body, ({ top, path }) => {
    if (/^(pytest\.)?xfail$/.test(path)) return skipIf(top, undefined, "expected to fail");
    return /^(pytest\.skip|skip|self\.skipTest|(unittest\.)?SkipTest)$/.test(path) && endsTestEarly(top, routine)
      ? skipIf(top, undefined)
      : undefined;
  });
  return {
    ...routineTest(routine, suite, module),
    cases: table,
    // A benchmark's result is its timing, and a fixture may be there to check something.
    declaredChecks:
      routine.params.includes("benchmark") || /check|assert|verify/.test(keyOf(markOf(routine, /usefixtures$/)))
        ? [{ kind: "opaque", at: routine }]
        : undefined,
    skip: strongest([...routine.marks.map(markSkip), inBody]),
    // Under an `if`, each of two tests of one name may be the only one that is defined.
    canBeHidden: closest(routine, "if") === undefined,
  };
}

/** A skip after the test has had a chance to return is only a fallback. */
function endsTestEarly(skip: Expr, { body }: Routine): boolean {
  return !hasPart(body, (part) => part.end <= skip.start && isOperation(part, "return"));
}

function hookOf(routine: Routine): Hook | undefined {
  const fixture = markOf(routine, FIXTURE);
  if (fixture)
    return {
      when: "around",
      isEach: (stringOf(option(callArgs(fixture), "scope")) ?? "function") === "function",
      body: routine,
    };
  const name = routine.name ?? "";
  return HOOK.test(name)
    ? { when: /tear/i.test(name) ? "after" : "before", isEach: !/class|module/i.test(name), body: routine }
    : undefined;
}

export function markSkip(mark: Expr): Skip | undefined {
  const resolved = originOf(mark);
  const name = chainOf(resolved).links.at(-1)?.name;
  const args = callArgs(resolved);
  const given = option(args, "condition") ?? positional(args)[0];
  // pytest evaluates a condition that is given as a string.
  const condition = typeof constantOf(given) === "string" ? mark : given;
  if (name === "skip") return skipIf(mark, undefined);
  if (name === "skipif" || name === "skipIf") return skipIf(mark, condition ?? mark);
  if (name === "skipUnless") return skipIf(mark, condition, "skipped", false);
  return name === "xfail" || name === "expectedFailure" ? skipIf(mark, condition, "expected to fail") : undefined;
}

/** `pytestmark = …`, `__test__ = False` and a bare `pytest.skip(…)` apply to all the tests beside them. */
function moduleSkip({ statements }: Block): Skip | undefined {
  return strongest(
    statements.flatMap((statement) => {
      if (statement.kind !== "assign") return pathOf(statement) === "pytest.skip" ? skipIf(statement, undefined) : [];
      const { targets, value } = statement;
      if (pathOf(targets[0]) === "__test__") return skipIf(statement, value, "skipped", false);
      return pathOf(targets[0]) === "pytestmark" && value
        ? (value.kind === "collection" ? value.items : [value]).map(markSkip)
        : [];
    }),
  );
}
