import { posix } from "node:path";
import type { Name } from "../../code/ast/expr.ts";
import { variableOf } from "../../code/ast/variables.ts";
import { contains, findAll } from "../../code/ast/walk.ts";
import { isTestFile } from "../../code/paths.ts";
import { hooksOf, outrightSkip } from "../../code/suites.ts";
import type { ChangeSubject, TestInFile } from "../rule.ts";
import { namesUsedIn } from "./deletions.ts";
import { bodyKey } from "./similarity.ts";

const NEAREST_FILES = 500;

/** Whether a deleted test guarded nothing that is unguarded now. */
export async function wasRedundant(gone: TestInFile, subject: ChangeSubject): Promise<boolean> {
  return usesOnlyItself(gone) || hasACopy(gone, subject);
}

/** A Python test of a class of its own, with no name from outside it, exercised nothing that remains. */
function usesOnlyItself({ test: { routine }, file }: TestInFile): boolean {
  if (file.language !== "python" || !routine || file.imports.some(({ local }) => local === "*")) return false;
  const outside = new Set([
    ...routine.params,
    ...file.imports.map(({ local }) => local),
    ...[...file.routines].flatMap(([name, all]) => (all.every((one) => contains(routine, one)) ? [] : name)),
  ]);
  const isLocal = (use: Name) => {
    const scope = variableOf(use)?.scope;
    if (scope && scope !== routine) return contains(routine, scope);
    return !outside.has(use.name) && !file.classes.some((one) => one.name === use.name && !contains(routine, one));
  };
  return findAll(routine.body, "class").length > 0 && findAll(routine.body, "name").every(isLocal);
}

/** The same test, of the same imports, stands in a file nearby. */
async function hasACopy(gone: TestInFile, { head: { project } }: ChangeSubject): Promise<boolean> {
  const { test, file } = gone;
  const imports = importsUsedBy(gone);
  if (!imports || hooksOf(test).length > 0) return false;
  const folder = posix.dirname(file.path);
  const nearby = project.snapshot.paths.filter((path) => path.startsWith(`${folder}/`) && isTestFile(path));
  for (const path of nearby.slice(0, NEAREST_FILES)) {
    const home = (await project.snapshot.text(path))?.includes(test.name) ? await project.file(path) : undefined;
    const copy = home?.tests.find((other) => other.name === test.name && bodyKey(other) === bodyKey(test));
    if (home && copy && !outrightSkip(copy) && importsUsedBy({ test: copy, file: home }) === imports) return true;
  }
  return false;
}

/** As a key. Empty if the test also uses something of its own file, which a copy may have otherwise. */
function importsUsedBy({ test, file }: TestInFile): string {
  const used = new Set(test.routine ? namesUsedIn(test.routine) : []);
  const usesItsFile = (use: Name) => {
    const scope = variableOf(use)?.scope;
    return scope ? scope === file.root : file.routines.has(use.name);
  };
  if (test.suite.name || !test.routine || findAll(test.routine.body, "name").some(usesItsFile)) return "";
  const keys = file.imports.flatMap(({ from, name, local }) => {
    // Python's `import shop.fees` binds `shop`.
    const [bound = local] = local.split(".");
    const place = from.startsWith(".") ? posix.join(posix.dirname(file.path), from) : from;
    return used.has(bound) ? `${bound === local ? place : bound} ${name}` : [];
  });
  return [...new Set(keys)].sort().join("\n");
}
