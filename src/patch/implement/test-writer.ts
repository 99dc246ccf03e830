import * as z from "zod";
import { languageOf } from "../../code/languages.ts";
import { outrightSkip } from "../../code/suites.ts";
import { plainText } from "../../model/plain-text.ts";
import { material } from "../../model/prompts.ts";
import type { Fault } from "../../run/failures.ts";
import type { PathMatcher } from "../../support/globs.ts";
import { quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { inspect } from "../gate/gate.ts";
import { conventions, describeProblems } from "../generate/briefing.ts";
import { dropCulprits } from "../generate/drop.ts";
import { MAX_REPAIRS } from "../generate/layer.ts";
import { isResultOf, labelOf, type Problem } from "../generate/new-tests.ts";
import { setUpRunner } from "../generate/runner.ts";
import { locate, runOnce, RUNS } from "../generate/trials.ts";
import { usesApplication } from "../reproduce/confirm.ts";
import type { Workshop } from "../workshop.ts";
import { compareChecks, formatEdits } from "./compare.ts";
import { listCriteria, type Wanted } from "./criteria.ts";
import { type Red, setUpProblem, wrongReasons } from "./red.ts";
import { criteriaOf, readWrittenTests, testsOf, type WrittenTest } from "./written-tests.ts";

const Written = z.object({
  untested: z
    .array(z.object({ id: z.string(), reason: z.string().describe("One sentence.") }))
    .describe("Each criterion that you leave without a test."),
});

export interface TestOrder {
  criteria: Wanted[];
  instructions: string;
  briefing: string;
  /** The code comes later: each test must fail, and one that the criteria contradict may be rewritten. */
  mustFail: boolean;
  mayEdit: PathMatcher;
  /** Whether the writer has met something that only a person can settle. */
  mustStop?: () => boolean;
  /** Tests of earlier commits that wait for their code. */
  waiting?: readonly WrittenTest[];
}

interface Examined {
  tests: WrittenTest[];
  /** How each fails, of those that do. */
  faults: Map<WrittenTest, Fault>;
  problems: Problem[];
}

/** Has a tagged test written for each criterion, and leaves in the files only those that stand up. */
export class TestWriter {
  /** By id, why a criterion has no test. */
  readonly untested = new Map<string, string>();
  /** The failures that were found to be for the right reason. */
  readonly #confirmed = new Set<string>();

  constructor(
    private readonly workshop: Workshop,
    private readonly order: TestOrder,
  ) {}

  async write(): Promise<Examined> {
    const { criteria } = this.order;
    let found = await this.#writeAndRepair();
    while (found.problems.length > 0) {
      for (const { test, text } of found.problems) {
        for (const { id } of test ? criteriaOf(test, criteria) : []) this.untested.set(id, text);
      }
      const [first] = found.problems;
      await dropCulprits(this.workshop, found.problems.map(wholeFileIfRewritten));
      found = await this.#examine();
      for (const { id } of found.tests.length === 0 ? criteria : []) {
        if (first && !this.untested.has(id)) this.untested.set(id, first.text);
      }
    }
    for (const criterion of criteria) {
      if (testsOf(criterion, found.tests, criteria).length > 0) this.untested.delete(criterion.id);
      else if (!this.untested.has(criterion.id)) this.untested.set(criterion.id, "No test was written for it.");
    }
    return found;
  }

  async #writeAndRepair(): Promise<Examined> {
    const { workshop } = this;
    const { criteria, instructions, briefing, mayEdit, mustStop } = this.order;
    const wanted = material("the criteria to test", listCriteria(criteria));
    const prompt = [briefing, await conventions(workshop), wanted].filter(Boolean).join("\n\n");
    for (let repairs = 0, feedback = ""; ; repairs++) {
      workshop.progress(repairs === 0 ? "Writing the tests" : `Repair ${repairs} of ${MAX_REPAIRS}`);
      const question = { role: "patch", instructions, prompt: prompt + feedback, answer: Written, mayEdit } as const;
      for (const { id, reason } of (await askModel(workshop, question)).untested) {
        if (criteria.some((one) => one.id === id)) this.untested.set(id, plainText(reason, 300));
      }
      const found = await this.#examine();
      const lacking = criteria
        .filter((one) => !this.untested.has(one.id) && testsOf(one, found.tests, criteria).length === 0)
        .map(({ id }) => ({ text: `No test carries the id ${id}.` }));
      const problems = [...found.problems, ...lacking];
      if (problems.length === 0 || repairs === MAX_REPAIRS || mustStop?.()) return found;
      feedback = `\n\nThe tests are written, and have these problems. Repair them.\n\n${describeProblems(problems)}`;
    }
  }

  /** The cheap checks come first, and the second opinion last. */
  async #examine(): Promise<Examined> {
    const { workshop } = this;
    await formatEdits(workshop);
    const change = await workshop.change(workshop.tip);
    const { tests, problems: unreadable } = await readWrittenTests(change);
    const faults = new Map<WrittenTest, Fault>();
    if (change.files.length === 0) return { tests, faults, problems: [] };
    const waiting = () => [...faults.keys(), ...(this.order.waiting ?? [])];
    const checks = [
      () => Promise.resolve(unreadable),
      () => this.#read(tests),
      () => this.#run(tests, faults),
      async () => (await compareChecks(workshop, (one) => waiting().some((test) => isResultOf(test, one)))).problems,
      () => this.#confirm(faults),
    ];
    for (const check of checks) {
      const problems = await check();
      if (problems.length > 0) return { tests, faults, problems };
    }
    return { tests, faults, problems: [] };
  }

  async #read(tests: WrittenTest[]): Promise<Problem[]> {
    const { workshop } = this;
    const { criteria, mustFail } = this.order;
    if (tests.length === 0) return [{ text: "The edits hold no test." }];
    for (const path of new Set(tests.map((test) => test.path))) await setUpRunner(workshop, path);
    const [change, files] = [await workshop.change(workshop.tip), await workshop.files()];
    const paths = change.files.map(({ path }) => path);
    const problems = (await inspect(workshop, change)).map((text) => locate(text, paths, tests));
    for (const file of change.files.filter(({ path }) => !isOfTests(path) && languageOf(path))) {
      const [before = "", after = ""] = await Promise.all([change.base.text(file.oldPath), files.text(file.path)]);
      if (!onlyAdds(before, after))
        problems.push({ text: `${quote(file.path)} may only gain stubs before the tests.` });
    }
    for (const test of tests) {
      const flaw =
        (criteriaOf(test, criteria).length === 0 && "carries the id of no criterion to test") ||
        (test.isRewritten && !mustFail && "was there before. Only add tests") ||
        (outrightSkip(test.test) ? mustFail && "does not run" : undefined) ||
        (!outrightSkip(test.test) && !(await usesApplication(test, files)) && "uses none of the application's code");
      if (flaw) problems.push({ test, text: `${labelOf(test)} ${flaw}.` });
    }
    return problems;
  }

  async #run(all: WrittenTest[], faults: Map<WrittenTest, Fault>): Promise<Problem[]> {
    const tests = all.filter(({ test }) => !outrightSkip(test));
    for (let run = 1; run <= RUNS; run++) {
      const trials = await runOnce(this.workshop, tests, run === 1 ? "recall" : "run");
      const problems = tests.flatMap((test): Problem[] => {
        const trial = trials.get(test);
        if (trial?.status === "absent") return [trial.problem];
        const fault = trial?.status === "failed" ? trial.fault : undefined;
        if (run === 1 && fault) faults.set(test, fault);
        if (Boolean(fault) !== faults.has(test)) return [{ test, text: `${labelOf(test)} fails only sometimes.` }];
        return !fault && this.order.mustFail ? [{ test, text: `${labelOf(test)} ${PASSES_ALREADY}` }] : [];
      });
      if (problems.length > 0) return problems;
    }
    return [];
  }

  async #confirm(faults: ReadonlyMap<WrittenTest, Fault>): Promise<Problem[]> {
    const { workshop } = this;
    const { criteria, briefing, mustFail } = this.order;
    const keyOf = ({ test, fault }: Red) => `${fault.signature} ${test.file.source.slice(test.test.at)}`;
    const reds = [...faults]
      .map(([test, fault]) => ({ test, fault, claim: listCriteria(criteriaOf(test, criteria)) }))
      .filter((red) => !this.#confirmed.has(keyOf(red)));
    const problems: Problem[] = [];
    for (const red of reds)
      problems.push(...[(await setUpProblem(workshop, red, mustFail ? briefing : undefined)) ?? []].flat());
    const isSound = ({ test }: Red) => !problems.some((problem) => problem.test === test);
    problems.push(...(await wrongReasons(workshop, reds.filter(isSound))));
    for (const red of reds.filter(isSound)) this.#confirmed.add(keyOf(red));
    return problems;
  }
}

export const PASSES_ALREADY = "passes before any code is written.";

/** To cut out a rewritten test would lose the one that stood there. */
function wholeFileIfRewritten(problem: Problem): Problem {
  const { test } = problem;
  return test && "isRewritten" in test && test.isRewritten ? { text: problem.text, path: test.path } : problem;
}

/** Whether every word of the old text is still there, in its order. */
function onlyAdds(before: string, after: string): boolean {
  const [old, now] = [before, after].map((text) => text.match(/[\w$]+|[^\s\w"'`;,()]/g) ?? []);
  let kept = 0;
  for (const word of now ?? []) if (word === old?.[kept]) kept++;
  return kept === old?.length;
}
