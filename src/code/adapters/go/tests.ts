import { callbackOf, chainOf, stringOf } from "../../ast/chain.ts";
import type { Routine } from "../../ast/expr.ts";
import { closest, walk } from "../../ast/walk.ts";
import type { Module, Skip, Suite, Test } from "../../model.ts";
import { declarationsIn, fileSuite, routineTest, skipIf, skipInBody } from "../../suites.ts";
import { ginkgoSpecs } from "./ginkgo.ts";

const TEST_NAME = /^Test(?!Main$)([^a-z]|$)/;
const SUITE_HOOK = /^(Setup|TearDown|Before|After)(Test|SubTest|Suite)$/;

export function tests(module: Module): Test[] {
  const file: Suite = { ...fileSuite(module), skip: buildIgnore(module) };
  const suites = new Map<string | undefined, Suite>([[undefined, file]]);

  const functions = declarationsIn(module.root).flatMap((routine) => {
    if (routine.kind !== "function") return [];
    const { name = "", receiver, params } = routine;
    const suite = suites.get(receiver) ?? { name: receiver ?? "", parent: file, at: module.root, hooks: [] };
    suites.set(receiver, suite);
    if (SUITE_HOOK.test(name))
      suite.hooks.push({
        when: /^(Setup|Before)/.test(name) ? "before" : "after",
        isEach: !name.endsWith("Suite"),
        body: routine,
      });
    if (!TEST_NAME.test(name) || params.length !== (receiver ? 0 : 1)) return [];
    return withSubtests({ ...routineTest(routine, suite, module), skip: skipOf(routine) }, routine);
  });
  return [...functions, ...ginkgoSpecs(module, file)];
}

/** A `t.Run` with a written-out name is a test of its own. One in a table's loop is a part of its parent. */
function withSubtests(test: Test, routine: Routine): Test[] {
  const suite: Suite = { name: test.name, parent: test.suite, at: test.at, hooks: [], skip: test.skip };
  const found = [test];
  walk(routine.body, (call) => {
    if (call.kind !== "call" || !/^\w+\.Run$/.test(chainOf(call).path)) return true;
    const [title] = call.args;
    const name = stringOf(title);
    const body = callbackOf(call.args);
    if (!title || name === undefined || !body) return true;
    const cases = closest(call, "loop", routine) ? true : undefined;
    found.push(...withSubtests({ name, suite, at: call, title, routine: body, cases, skip: skipOf(body) }, body));
    return false;
  });
  return found;
}

function skipOf({ body }: Routine): Skip | undefined {
  return skipInBody(body, ({ top, path }) =>
    /^\w+(\.T)?\.Skip(f|Now)?$/.test(path) ? skipIf(top, undefined) : undefined,
  );
}

function buildIgnore({ comments, source }: Module): Skip | undefined {
  const constraint = comments.find((comment) => /^\/\/go:build ignore\b/.test(source.slice(comment)));
  return constraint && skipIf(constraint, undefined);
}
