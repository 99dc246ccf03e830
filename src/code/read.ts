import { groupBy } from "../support/collections.ts";
import { go } from "./adapters/go/index.ts";
import { java } from "./adapters/java/index.ts";
import { javascript } from "./adapters/javascript/index.ts";
import { python } from "./adapters/python/index.ts";
import { ruby } from "./adapters/ruby/index.ts";
import { rust } from "./adapters/rust/index.ts";
import type { Class, Expr, Routine } from "./ast/expr.ts";
import { blockOf } from "./ast/lowering.ts";
import { registerAssignment } from "./ast/variables.ts";
import { eachChild } from "./ast/walk.ts";
import { type Language, languageOf } from "./languages.ts";
import type { Adapter, CodeFile, Module } from "./model.ts";
import { parse } from "./parse.ts";
import { isTestFile } from "./paths.ts";
import type { SyntaxTree } from "./syntax.ts";

const ADAPTERS: Record<Language, Adapter> = { javascript, python, go, java, ruby, rust };

/** The sign of tests inside a source file, for the languages that put them there. */
const INLINE_TESTS: Partial<Record<Language, RegExp>> = {
  javascript: /import\.meta\.vitest/,
  rust: /#\[\s*[\w:]*test/,
};

function inlineTestsOf(path: string): RegExp | undefined {
  const language = languageOf(path);
  return language && INLINE_TESTS[language];
}

/** Whether a file of this name is worth reading for tests. */
export function isPlaceForTests(path: string): boolean {
  return inlineTestsOf(path) !== undefined || isTestFile(path);
}

/** Whether there may be tests in this file. */
export function mayHoldTests(path: string, text: string): boolean {
  return isTestFile(path) || inlineTestsOf(path)?.test(text) === true;
}

/** Parses a file into the language-neutral model, or gives nothing if Assay does not read its language. */
export async function readCode(path: string, text: string): Promise<CodeFile | undefined> {
  const tree = await parse(path, text);
  return tree && modelOf(tree);
}

export function modelOf(tree: SyntaxTree): CodeFile | undefined {
  const { path, text } = tree.source;
  const language = languageOf(path);
  if (!language) return undefined;

  const adapter = ADAPTERS[language];
  const root = blockOf(tree.root, adapter.lowerer.statements(tree.root.parts));
  const routines: Routine[] = [];
  const classes: Class[] = [];
  link(root, routines, classes);

  const module: Module = {
    path,
    language,
    adapter,
    source: tree.source,
    root,
    imports: adapter.imports(tree.root),
    routines: groupBy(routines, ({ name }) => name ?? ""),
    classes,
    comments: tree.comments.map(({ start, end }) => ({ start, end })),
  };
  return { ...module, tests: mayHoldTests(path, text) ? adapter.tests(module) : [], errorLine: tree.errors[0]?.line };
}

/** Sets each node's parent, names each function that is assigned to a name, and lists the declarations. */
function link(expr: Expr, routines: Routine[], classes: Class[]): void {
  if (expr.kind === "assign") registerAssignment(expr);
  if (expr.kind === "class") classes.push(expr);
  if (expr.kind === "function" && (expr.name ??= givenName(expr))) routines.push(expr);
  eachChild(expr, (child) => {
    child.parent = expr;
    link(child, routines, classes);
  });
}

function givenName({ parent }: Routine): string | undefined {
  if (parent?.kind === "pair") return parent.key;
  const target = parent?.kind === "assign" ? parent.targets[0] : undefined;
  return target?.kind === "name" || target?.kind === "member" ? target.name : undefined;
}
