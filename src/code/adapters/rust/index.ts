import { argsOf, callArgs, markOf } from "../../ast/chain.ts";
import type { Block, Routine } from "../../ast/expr.ts";
import { textOf } from "../../ast/lowering.ts";
import type { Check } from "../../checks/check.ts";
import { errorDetails } from "../../checks/matchers.ts";
import type { Adapter, Import, Module, Suite, Test } from "../../model.ts";
import { declarationsIn, fileSuite, routineTest, skipIf } from "../../suites.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { checks } from "./checks.ts";
import { lowerer } from "./lower.ts";

const TEST = /(^|\.)(test|rstest|test_case|wasm_bindgen_test|quickcheck)$/;

/** `#[test]` functions, and those of tokio, rstest and their kin. */
export const rust: Adapter = {
  lowerer,
  imports,
  tests: (module) => testsIn(module.root, fileSuite(module), module),
  checks,
  catchesFailure: () => false,
  isCompanion: (path) => /(^|\/)tests\/(common|support|utils?|helpers?|macros)(\/\w+)?\.rs$/.test(path),
  effects: {
    sleep: ({ links }, path) => {
      const [duration] = argsOf(links.at(-1));
      return /(^|\.)(thread|time|task)\.sleep$/.test(path) && duration ? { duration, unit: 1 } : undefined;
    },
    random: /^rand\.(random(_range)?|(thread_rng|rng)\.(gen|random)\w*)$/,
    clock: /(^|\.)(SystemTime|Instant|Utc|Local)\.now$/,
    request: /^(reqwest(\.blocking)?(\.Client\.new)?|ureq)\.(get|post)$/,
    environment: /(?:^|\.)env\.(?:var|var_os|set_var|remove_var)$/,
    fakeTimers: /start_paused|time::pause|\bpause\(\)/,
    frozenClock: /start_paused|time::pause|\bpause\(\)/,
    seeded: /seed_from_u64|from_seed/,
    intercepted: /\b(mockito|wiremock|httpmock)\b/,
  },
};

function testsIn(body: Block, suite: Suite, module: Module): Test[] {
  return declarationsIn(body).flatMap((item) => {
    if (item.kind === "class")
      return testsIn(item.body, { name: item.name, parent: suite, at: item, hooks: [] }, module);
    if (!markOf(item, TEST)) return [];
    const ignore = markOf(item, /^ignore$/);
    // Two tests of one name compile only when `cfg` picks one.
    const cases = markOf(item, /^(case|test_case)$/) ?? (markOf(item, /^cfg$/) && true);
    return [
      {
        ...routineTest(item, suite, module),
        declaredChecks: declaredChecks(item, module),
        cases,
        skip: ignore && skipIf(ignore, undefined),
      },
    ];
  });
}

function declaredChecks(routine: Routine, { source }: Module): Check[] {
  const at = markOf(routine, /^should_panic$/);
  if (at) return [{ kind: "throws", at, error: errorDetails(callArgs(at)) }];
  // The result is compared by the attribute, or fails the test if it is an `Err`.
  const isJudged = source.slice({ start: routine.start, end: routine.body.start }).includes("->");
  return isJudged && !/^\{?\s*Ok\(\(\)\)/.test(source.slice(routine.body.statements.at(-1) ?? routine.body))
    ? [{ kind: "opaque", at: routine }]
    : [];
}

function imports(root: SyntaxNode): Import[] {
  const found: Import[] = [];
  root.walk((node) => {
    if (node.type === "use_declaration") found.push(...useTree(node.field("argument"), []));
    return /^(source_file|mod_item|declaration_list)$/.test(node.type);
  });
  return found;
}

function useTree(node: SyntaxNode | undefined, prefix: string[]): Import[] {
  if (!node) return [];
  if (node.type === "use_list") return node.parts.flatMap((part) => useTree(part, prefix));
  if (node.type === "scoped_use_list") return useTree(node.field("list"), [...prefix, textOf(node.field("path"))]);
  const segments = [...prefix, textOf(node.type === "use_as_clause" ? node.field("path") : node)]
    .join("::")
    .split("::");
  if (segments.at(-1) === "self") segments.pop();
  const name = segments.pop() ?? "";
  return [
    {
      from: segments.join("::") || name,
      name: segments.length > 0 ? name : "*",
      local: node.field("alias")?.text ?? name,
    },
  ];
}
