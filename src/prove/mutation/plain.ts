import { languageOf } from "../../code/languages.ts";
import type { TestRun } from "../../runners/types.ts";
import { lazy, memoize } from "../../support/memo.ts";
import { countPassed, type Lab, runGroup, type TestGroup, withScratch } from "../lab.ts";
import { type Mutant, mutatedText } from "../mutants/mutant.ts";
import { instrument, reachOf, readMarks } from "./instrument.ts";
import { withTexts } from "./rewrite.ts";
import { ENDLESS, PATIENCE, type Verdict } from "./verdict.ts";

const COMPILED = new Set(["go", "java", "rust"]);
const COMPILER_ERROR = /\bTS\d{4,5}\b|SyntaxError/;

/** Tries mutants as a person would: it writes each into its file and starts the tests. Any runner will do. */
export class PlainTrials {
  /** `group` holds all the tests of one command that reach any of the `mutants`. */
  constructor(
    private readonly lab: Lab,
    private readonly group: TestGroup,
    private readonly mutants: readonly Mutant[],
  ) {}

  async judge(mutant: Mutant, tests: TestGroup): Promise<Verdict> {
    const { baseline, reach } = await this.#survey();
    if (baseline.outcome !== "passed") return { status: "inconclusive" };
    const reached = reach?.(mutant);
    if (reached === "unreached" || reached === "unloaded") return { status: reached };

    const timeoutMs = baseline.durationMs * PATIENCE.factor + PATIENCE.slackMs;
    const run = await withTexts(this.lab.worktree, new Map([[mutant.path, mutatedText(mutant)]]), () =>
      runGroup(this.lab, tests, { bail: true, timeoutMs }),
    );
    if (run.outcome !== "passed") return verdictOfFailure(mutant, run);
    const isProven = reached === "reached" || (await this.#isNeeded(mutant.path));
    return isProven ? { status: "survived", tests: countPassed(run) } : { status: "unloaded" };
  }

  /** One run that shows how long the tests take, and which mutants they reach. */
  readonly #survey = lazy(() =>
    withScratch(this.lab, "", async (folder) => {
      const probed = instrument(this.mutants, folder);
      const baseline = await withTexts(this.lab.worktree, probed.texts, () => runGroup(this.lab, this.group));
      // Some code cannot take probes, such as a Rust `const fn`.
      if (baseline.outcome !== "passed") return { baseline: await runGroup(this.lab, this.group) };
      const met = await readMarks(folder);
      return { baseline, reach: (mutant: Mutant) => reachOf(mutant, probed, met) };
    }),
  );

  /** Where no probe could show it: whether the tests use the file at all, seen by their failing when it is nonsense. */
  readonly #isNeeded = memoize(async (path: string) => {
    const run = await withTexts(this.lab.worktree, new Map([[path, ")(\n"]]), () =>
      runGroup(this.lab, this.group, { bail: true }),
    );
    // A runner whose set-up does not load may say only that it found no tests.
    return run.outcome === "broken" || run.outcome === "failed" || run.outcome === "empty";
  });
}

function verdictOfFailure({ path }: Mutant, { outcome, tests, errors }: TestRun): Verdict {
  if (outcome === "timed-out") return ENDLESS;
  if (outcome === "failed") return { status: "killed", by: tests.find(({ status }) => status === "failed")?.name };
  if (outcome !== "broken") return { status: "inconclusive" };
  const isRefused =
    COMPILED.has(languageOf(path) ?? "") ||
    errors.some(({ message, details }) => COMPILER_ERROR.test(message + details));
  return isRefused ? { status: "invalid" } : { status: "killed", by: errors[0]?.file };
}
