import { isTestCode } from "../../../code/paths.ts";
import { outrightSkip } from "../../../code/suites.ts";
import { encodeLike } from "../../../prove/mutation/rewrite.ts";
import type { Repository } from "../../../repo/repository.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import type { CriterionResult } from "../../../report/details/implement.ts";
import type { Report } from "../../../report/report.ts";
import type { ReportParts } from "../../../report/verdict.ts";
import { groupBy } from "../../../support/collections.ts";
import { plural, quote } from "../../../support/text.ts";
import { slugOf } from "../../branch.ts";
import { formatEdits } from "../../implement/compare.ts";
import { passesIn, placeOf, whyNotGreen } from "../../implement/proof.ts";
import { MAX_CRITERIA } from "../../implement/spec.ts";
import { criteriaSections } from "../../implement/summary.ts";
import { TestWriter } from "../../implement/test-writer.ts";
import { criteriaOf, readWrittenTests, testsOf, type WrittenTest } from "../../implement/written-tests.ts";
import type { Evidence, Idle, Job, PatchOptions, Proof, Proposal } from "../../job.ts";
import { runPipeline } from "../../pipeline.ts";
import { listSection } from "../../sections.ts";
import type { Workshop } from "../../workshop.ts";
import { instructionsFor } from "../briefing.ts";
import { labelOf, type NewTest, readNewTests } from "../new-tests.ts";
import { RUNS } from "../trials.ts";
import { mutantsKilledBy } from "./mutants.ts";
import { withPending } from "./pending.ts";
import { writeStatuses } from "./statuses.ts";
import { TestPlan } from "./test-plan.ts";
import { type SpecContext, type Traced, traceRequirements } from "./uncovered.ts";

export interface SpecRequest {
  /** Files, issues, or a feature's id. */
  operands: string[];
  feature?: string;
  into?: Repository;
}

type Context = SpecContext & { trusted: () => Promise<Snapshot> };

const isPending = ({ test }: NewTest) => outrightSkip(test) !== undefined;

/** Writes a tagged test for each criterion that has none. */
export async function generateFromSpec(
  { operands, feature, into }: SpecRequest,
  options: PatchOptions,
  context: Context,
): Promise<Report> {
  const { traced, asked, only, problems } = await traceRequirements(operands, feature, context);
  const isSeparate = into !== undefined || Boolean(context.github && context.config.patch["tests-repository"]);
  const theirs = await into?.workingTree();
  const run = new SpecRun(traced, asked);
  const plan = new TestPlan(run.wanted, slugOf(only ?? "") || "criteria", () => context.trusted());
  const job: Job = {
    command: "generate",
    topic: context.github ? undefined : `spec-${only ?? ""}`,
    title: `qa(generate): add tests for ${only ?? "the acceptance criteria"}`,
    into,
    stages: [
      { name: "spec", run: () => Promise.resolve(run.survey(problems)) },
      { name: "research", run: (workshop) => plan.research(workshop) },
      { name: "plan", run: (workshop) => plan.plan(workshop) },
      { name: "test", run: (workshop) => run.writeTests(workshop, plan) },
      { name: "status", run: (workshop) => run.updateStatuses(workshop) },
    ],
    maySetUp: true,
    mayEdit: (path) => !isSeparate || !(context.head.has(path) || theirs?.has(path)),
    prove: (evidence) => run.prove(evidence),
    parts: ({ isAccepted, isFinished }) => run.parts(isAccepted, isFinished ? undefined : nextStep(context)),
  };
  return runPipeline(job, options, context);
}

function nextStep({ github }: Context): string {
  const again = github ? "Write `/qa generate --spec` again" : "Run `assay generate --spec` again";
  return `${again}. It plans anew, and writes the tests that are missing.`;
}

class SpecRun {
  readonly #uncovered: CriterionResult[];
  /** By id, what became of those. */
  readonly #written = new Map<string, CriterionResult>();

  constructor(
    private readonly traced: Traced[],
    private readonly asked: Traced[],
  ) {
    this.#uncovered = asked.map(({ result }) => result).filter(({ result }) => result === "untested");
  }

  /** The criteria that this run takes. */
  get wanted(): CriterionResult[] {
    return this.#uncovered.slice(0, MAX_CRITERIA);
  }

  survey(problems: readonly string[]): Idle {
    const found = `${this.#uncovered.length} of ${plural(this.asked.length, "criterion", "criteria")} without a test`;
    const more = this.#uncovered.length > MAX_CRITERIA ? `; one run takes ${MAX_CRITERIA}` : "";
    return { status: problems.length > 0 ? "failed" : "ran", reason: [found + more, ...problems].join(". ") };
  }

  async writeTests(workshop: Workshop, plan: TestPlan): Promise<Proposal | Idle | undefined> {
    const criteria = this.wanted;
    if (criteria.length === 0) return undefined;
    const writer = new TestWriter(workshop, {
      criteria,
      instructions: instructionsFor("generate/assets/spec"),
      briefing: await plan.briefing(workshop),
      mustFail: false,
      mayEdit: isTestCode,
    });
    const { tests, faults } = await writer.write();
    await markPending(workshop, [...faults.keys()]);
    for (const criterion of criteria) {
      const own = testsOf(criterion, tests, criteria);
      const [fault] = own.flatMap((test) => faults.get(test) ?? []);
      const result = own.length === 0 ? "untested" : fault || own.some(isPending) ? "pending" : "passes";
      const note = fault ? `It fails with ${quote(fault.failure.message, 200)}.` : writer.untested.get(criterion.id);
      this.#written.set(criterion.id, { ...criterion, result, note });
    }
    if (tests.length === 0) {
      await workshop.revert(workshop.base);
      return { status: "failed", reason: "no sound test was written" };
    }
    const pending = tests.filter((test) => faults.has(test) || isPending(test));
    return {
      subject: `add ${plural(tests.length, "test")} for the criteria${pending.length > 0 ? `, ${pending.length} pending` : ""}`,
      evidence: tests
        .map((test) => `- ${labelOf(test)} ${pending.includes(test) ? "is pending" : "passes"}.`)
        .join("\n"),
    };
  }

  updateStatuses(workshop: Workshop): Promise<Proposal | undefined> {
    const traced = this.traced.map(({ criterion, result }) => ({ criterion, result: this.#now(result) }));
    return writeStatuses(workshop, traced);
  }

  /** Each new test is for a criterion, and passes three times unless it is plainly marked as pending. */
  async prove({ workshop, change, after }: Evidence): Promise<Proof> {
    const criteria = this.#uncovered;
    const [{ tests }, { problems }] = [await readWrittenTests(change), await readNewTests(change)];
    const live = tests.filter((test) => !isPending(test));
    const stray = tests.filter((test) => criteriaOf(test, criteria).length === 0);
    const failing = live.filter((test) => !passesIn(after, test));
    const objections = [
      ...problems.map(({ text }) => text),
      ...stray.map((test) => `${labelOf(test)} is for no criterion.`),
      ...(await whyNotGreen(workshop, live, failing)),
    ];
    if (objections.length > 0) return { shown: [], objections };

    const killed = await mutantsKilledBy(workshop, live);
    for (const [id, result] of this.#written) {
      const own = testsOf(result, tests, criteria);
      const [mutant] = own.flatMap((test) => killed.get(test) ?? []);
      const strength = mutant
        ? `It catches ${mutant.description} at ${quote(`${mutant.path}:${mutant.line}`)}.`
        : "No mutant was seen to fail it, so read it closely.";
      const note = result.result === "passes" ? strength : result.note;
      this.#written.set(id, { ...result, note, tests: own.map(placeOf) });
    }
    const pending = tests.length - live.length;
    const shown = [
      ...(tests.length === 0 ? ["It holds no new test."] : []),
      ...(live.length > 0 ? [`${plural(live.length, "new test")} passed ${RUNS} times.`] : []),
      ...(pending > 0
        ? [`${plural(pending, "test is", "tests are")} pending: not run, and no proof of anything.`]
        : []),
    ];
    return { shown, objections };
  }

  parts(isAccepted: boolean, next: string | undefined): ReportParts {
    const criteria = this.asked
      .map(({ result }) => ({ before: result, now: this.#now(result) }))
      .map(({ before, now }) => (isAccepted || now.result === "untested" ? now : before));
    const pending = criteria
      .filter(({ result }) => result === "pending")
      .map(({ id, tests }) => `${id}: ${tests.map(({ test, path }) => labelOf({ name: test, path })).join(", ")}`);
    return {
      implementation: { criteria, questions: [], next },
      sections: [
        ...(next ? [{ title: "To go on", text: next }] : []),
        ...criteriaSections(criteria),
        ...listSection("Pending: the behaviour is not there yet", pending),
      ],
    };
  }

  #now(result: CriterionResult): CriterionResult {
    return this.#written.get(result.id) ?? result;
  }
}

async function markPending(workshop: Workshop, tests: readonly WrittenTest[]): Promise<void> {
  const files = await workshop.files();
  for (const [path, own] of groupBy(tests, (test) => test.path)) {
    const bytes = await files.bytes(path);
    const marked = withPending(
      own[0].file,
      own.map(({ test }) => test),
    );
    if (typeof bytes !== "string") workshop.worktree.write(path, encodeLike(bytes, marked));
  }
  await formatEdits(workshop);
}
