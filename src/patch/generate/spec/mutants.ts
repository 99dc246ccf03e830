import { importGraph } from "../../../code/imports/graph.ts";
import { mutate } from "../../../prove/mutation/mutate.ts";
import { isProductCode } from "../../../review/untested/scope.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Mutant } from "../../../prove/mutants/mutant.ts";
import type { Workshop } from "../../workshop.ts";
import type { NewTest } from "../new-tests.ts";
import { checksFor } from "../trials.ts";
import { TestFile } from "../witness.ts";

const MAX_SOURCES = 5;

/** For each test, a mutant on which it fails, whether or not another test fails on it too. */
export async function mutantsKilledBy(workshop: Workshop, tests: readonly NewTest[]): Promise<Map<NewTest, Mutant>> {
  const killed = new Map<NewTest, Mutant>();
  const byPath = groupBy(tests, ({ path }) => path);
  const budgetMs = (workshop.config.prove["mutation-seconds"] * 1000) / byPath.size;
  for (const [path, own] of byPath) {
    const deadline = Date.now() + budgetMs;
    const file = await TestFile.open(workshop, own);
    for (const mutant of await noticed(workshop, path, budgetMs / 2)) {
      if (Date.now() > deadline || own.every((test) => killed.has(test))) break;
      for (const test of (await file?.failingOn({ mutant })) ?? []) if (!killed.has(test)) killed.set(test, mutant);
    }
  }
  return killed;
}

/** The mutants, of the code that a test file uses, on which some test of it fails. */
async function noticed(workshop: Workshop, testFile: string, budgetMs: number): Promise<Mutant[]> {
  const files = await workshop.files();
  const [check] = (await checksFor(workshop, [testFile])).keys();
  if (!check?.command) return [];
  const tests = [{ command: check.command, files: [testFile] }];
  const sources = [...(await importGraph(files).reachedFrom(testFile))].filter(isProductCode).slice(0, MAX_SOURCES);
  const targets = sources.map(async (path) => {
    const lines = ((await files.text(path)) ?? "").split("\n").map((_, index) => index + 1);
    return { path, lines: new Set(lines), tests };
  });
  const results = await workshop.leavingNoTrace(async () =>
    mutate(workshop, await Promise.all(targets), { budgetMs, exhaustive: true }),
  );
  return results.flatMap(({ status, mutant }) => (status === "killed" ? mutant : []));
}
