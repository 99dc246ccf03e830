import type { Chain } from "../code/ast/chain.ts";
import { findVariable } from "../code/ast/variables.ts";
import type { Import, Module, Test } from "../code/model.ts";
import { hooksOf } from "../code/suites.ts";
import { memoizeWeakly } from "../support/memo.ts";
import type { Subject } from "./rule.ts";

/** The dotted name that each imported name stands for. */
const importedNames = memoizeWeakly(({ imports, language }: Module) => {
  const qualified = ({ from, name, local }: Import) => {
    if (language === "java" && name === "*") return local;
    const owner = from.replaceAll("::", ".");
    return name === "*" || name === "default" ? owner : `${owner}.${name}`;
  };
  return new Map(imports.map((entry) => [entry.local, qualified(entry)]));
});

/** A chain's dotted name with its import resolved: `time.sleep` for a `sleep` that comes from `time`. */
export function qualifiedPath({ path, links, root, top }: Chain, module: Module): string {
  const head = links[0];
  if (!head || root) return `?.${path}`;
  const imported = importedNames(module).get(head.name);
  if (imported !== undefined) return imported + path.slice(head.name.length);
  return module.language === "javascript" || !findVariable(head.name, top) ? path : `?.${path}`;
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
