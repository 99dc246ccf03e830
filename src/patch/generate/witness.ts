import { isTestCode } from "../../code/paths.ts";
import { type Lab, runGroup } from "../../prove/lab.ts";
import { type Mutant, mutatedText } from "../../prove/mutants/mutant.ts";
import { mutate } from "../../prove/mutation/mutate.ts";
import { withTexts } from "../../prove/mutation/rewrite.ts";
import { PATIENCE } from "../../prove/mutation/verdict.ts";
import type { Change } from "../../repo/change.ts";
import type { TestCommand } from "../../runners/types.ts";
import { groupBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import type { CheckResult } from "../checks.ts";
import type { Workshop } from "../workshop.ts";
import { isResultOf, type NewTest } from "./new-tests.ts";
import { excusingRedTests } from "./scan.ts";
import { checksFor } from "./trials.ts";

/** Code on which a test fails: a mutant that the existing tests miss, or the base of the change. */
export type Witness = { mutant: Mutant; change?: undefined } | { change: Change; mutant?: undefined };

export function describeWitness({ mutant }: Witness): string {
  return mutant
    ? `fails with ${mutant.description} at ${quote(`${mutant.path}:${mutant.line}`)}, which the existing tests miss`
    : "fails without the change";
}

/**
 * Finds the code on which each test fails, and the mutants that are killed in all. A mutant is credited to the first
 * test that it fails, so a test that only repeats an earlier one finds none.
 */
export async function findWitnesses(
  workshop: Workshop,
  tests: readonly NewTest[],
  { missed, change }: { missed: readonly Mutant[]; change?: Change },
): Promise<{ witnesses: Map<NewTest, Witness>; kills: Map<string, NewTest> }> {
  const witnesses = new Map<NewTest, Witness>();
  const kills = new Map<string, NewTest>();
  const byPath = groupBy(tests, ({ path }) => path);
  for (const ofFile of byPath.values()) {
    const file = await TestFile.open(workshop, ofFile);
    const open = missed.filter(({ id }) => !kills.has(id));
    const budgetMs = (workshop.config.prove["mutation-seconds"] * 1000) / byPath.size;
    for (const [mutant, test] of (await file?.killers(open, budgetMs)) ?? []) {
      kills.set(mutant.id, test);
      if (!witnesses.has(test)) witnesses.set(test, { mutant });
    }
    if (file && change && ofFile.some((test) => !witnesses.has(test))) {
      for (const test of await file.failingOn({ change })) if (!witnesses.has(test)) witnesses.set(test, { change });
    }
  }
  return { witnesses, kills };
}

/** The new tests of one file, which can be tried on broken code. */
export class TestFile {
  private constructor(
    private readonly workshop: Workshop,
    private readonly tests: readonly NewTest[],
    private readonly group: { command: TestCommand; files: string[] },
    /** The run on sound code. */
    private readonly baseline: CheckResult,
  ) {}

  /** Nothing if no command runs the file. */
  static async open(workshop: Workshop, tests: readonly [NewTest, ...NewTest[]]): Promise<TestFile | undefined> {
    const files = [tests[0].path];
    const [check] = (await checksFor(workshop, files)).keys();
    if (!check?.command) return undefined;
    const group = { command: check.command, files };
    return new TestFile(workshop, tests, group, await workshop.recall(check, { files }));
  }

  /** A file that no longer loads shows nothing about any one of its tests, so that is no failure here. */
  async failingOn({ mutant, change }: Witness): Promise<NewTest[]> {
    const { workshop, group, baseline } = this;
    const run = () =>
      runGroup(workshop, group, { timeoutMs: baseline.durationMs * PATIENCE.factor + PATIENCE.slackMs });
    const { tests: results } = await workshop.leavingNoTrace(async () => {
      if (mutant) return withTexts(workshop.worktree, new Map([[mutant.path, mutatedText(mutant)]]), run);
      await undo(change, workshop);
      return run();
    });
    return this.tests.filter((test) =>
      results.some((result) => result.status === "failed" && isResultOf(test, result)),
    );
  }

  /** The mutants that a new test kills, the most telling first. */
  async killers(mutants: readonly Mutant[], budgetMs: number): Promise<Map<Mutant, NewTest>> {
    const { workshop, group, baseline } = this;
    const targets = [...groupBy(mutants, ({ path }) => path)].map(([path, own]) => ({
      path,
      lines: new Set(own.map(({ line }) => line)),
      tests: [group],
    }));
    const options = { budgetMs, exhaustive: true, only: new Set(mutants.map(({ id }) => id)) };
    const lab = excusingRedTests(workshop, [{ run: baseline }]);
    const results = await workshop.leavingNoTrace(() => mutate(lab, targets, options));

    const left = results.filter(({ status }) => status === "left").length;
    if (left > 0) {
      workshop.dropped.push(`Time ran out with ${plural(left, "mutant")} not tried on ${quote(group.files.join())}.`);
    }

    const killers = new Map<Mutant, NewTest>();
    for (const { mutant, by } of results) {
      // Some runners give only a test's own title, which two suites may share.
      const named = baseline.tests.filter(({ name }) => by && (name === by || name.endsWith(` › ${by}`)));
      const suspects = this.tests.filter((test) => named.some((result) => isResultOf(test, result)));
      const [killer] = suspects.length > 1 ? await this.failingOn({ mutant }) : suspects;
      if (killer) killers.set(mutant, killer);
    }
    return killers;
  }
}

/** Puts the base's application code in place of the head's. */
async function undo({ files, base }: Change, { worktree }: Lab): Promise<void> {
  for (const { path, oldPath } of files.filter((file) => !isTestCode(file.path))) {
    const bytes = await base.bytes(oldPath);
    if (bytes === "too large") continue;
    if (bytes === "missing" || path !== oldPath) worktree.write(path, null);
    if (bytes !== "missing") worktree.write(oldPath, bytes);
  }
}
