import type { Chain } from "../code/ast/chain.ts";
import { findVariable } from "../code/ast/variables.ts";
import type { Module, Test } from "../code/model.ts";
import { hooksOf } from "../code/suites.ts";
import { memoizeWeakly } from "../support/memo.ts";
import type { Subject } from "./rule.ts";

const importsByLocal = memoizeWeakly(({ imports }: Module) => new Map(imports.map((entry) => [entry.local, entry])));

/** A chain's dotted name with its import resolved: `time.sleep` for a `sleep` that comes from `time`. */
export function qualifiedPath({ path, links: [head], root, top }: Chain, module: Module): string {
  if (!head || root) return `?.${path}`;
  const imported = importsByLocal(module).get(head.name);
  if (!imported) return module.language === "javascript" || !findVariable(head.name, top) ? path : `?.${path}`;
  const { from, name } = imported;
  if (module.language === "java" && name === "*") return path;
  const owner = from.replaceAll("::", ".");
  return (name === "*" || name === "default" ? owner : `${owner}.${name}`) + path.slice(head.name.length);
}

/** Whether the test, its hooks, the code around the file's tests, or the project's set-up matches a pattern. */
export async function isControlled(pattern: RegExp, { test, file, project }: Subject): Promise<boolean> {
  const spans = [test.at, ...hooksOf(test).map(({ body }) => body)];
  if (spans.some((span) => pattern.test(file.source.slice(span)))) return true;
  return pattern.test(textOutsideTests(file)) || pattern.test(await project.setUpText(file));
}

const textOutsideTests = memoizeWeakly(({ source, tests }: Module & { tests: Test[] }) => {
  let text = "";
  let from = 0;
  for (const { at } of tests) {
    text += source.text.slice(from, Math.max(from, at.start));
    from = Math.max(from, at.end);
  }
  return text + source.text.slice(from);
});
