import type { Expr } from "../../code/ast/expr.ts";
import { tokensOf } from "../../code/ast/print.ts";
import { contains, walk } from "../../code/ast/walk.ts";
import { importGraph } from "../../code/imports/graph.ts";
import type { CodeFile } from "../../code/model.ts";
import { memoizeWeakly } from "../../support/memo.ts";
import type { ChangeSubject, TestInFile } from "../rule.ts";
import { isProduct, namesUsedIn } from "./deletions.ts";

/** What a change did to a function that it kept. */
export type Impact = "untouched" | "edited" | "cut down";

interface Fate {
  path: string;
  name: string;
  impact: Impact;
  uses: string[];
}

/** Fewer tokens than a small branch has: a function that lost no more was only reworded. */
const MIN_CUT = 3;

/** The most that the change did to the code which a test, as it was before, exercises. */
export async function impactOn({ test, file }: TestInFile, subject: ChangeSubject): Promise<Impact> {
  const fates = await fatesOf(subject);
  if (fates.every(({ impact }) => impact === "untouched")) return "untouched";

  const names = new Set(namesUsedIn(test.routine ?? file.root));
  for (const name of names)
    for (const fate of fates) if (fate.name === name) fate.uses.forEach((used) => names.add(used));
  const called = fates.filter(({ name }) => names.has(name));
  const reached = await importGraph(subject.change.base).reachedFrom(file.path);
  // Names can be followed within one changed file. Across a larger change, anything that the test loads may be involved.
  const isTraceable = called.length > 0 && new Set(fates.map(({ path }) => path)).size === 1;
  const involved = isTraceable ? called : fates.filter(({ path }) => reached.has(path) || path === file.path);
  return (
    (["cut down", "edited"] as const).find((impact) => involved.some((fate) => fate.impact === impact)) ?? "untouched"
  );
}

const fatesOf = memoizeWeakly(async ({ change, base, head }: ChangeSubject): Promise<Fate[]> => {
  const files = change.files.filter((file) => isProduct(file) && file.status !== "added" && file.status !== "deleted");
  const fates = files.map(async ({ oldPath, path }) => {
    const [before, after] = await Promise.all([base.project.file(oldPath), head.project.file(path)]);
    const ofRoutines = [...(before?.routines ?? [])].flatMap(([name, routines]): Fate[] => {
      const kept = after?.routines.get(name);
      if (!kept || isAmongTests(routines, before)) return [];
      const [was = [], is = []] = [routines, kept].map((versions) => versions.flatMap((routine) => tokensOf(routine)));
      const impact = is.length < was.length - MIN_CUT ? "cut down" : is.join() === was.join() ? "untouched" : "edited";
      return [{ path: oldPath, name, impact, uses: routines.flatMap(namesUsedIn) }];
    });
    const isCutOutside = sizeOutsideRoutines(after) < sizeOutsideRoutines(before) - MIN_CUT;
    return isCutOutside
      ? [...ofRoutines, { path: oldPath, name: "", impact: "cut down", uses: [] } satisfies Fate]
      : ofRoutines;
  });
  return (await Promise.all(fates)).flat();
});

function isAmongTests(routines: Expr[], file: CodeFile | undefined): boolean {
  return routines.every((routine) => file?.tests.some(({ at }) => contains(at, routine)));
}

/** Declarations and settings are behaviour too, which no call of a test names. */
function sizeOutsideRoutines(file: CodeFile | undefined): number {
  let size = 0;
  if (file) walk(file.root, ({ kind }) => kind !== "function" && ++size > 0);
  return size;
}
