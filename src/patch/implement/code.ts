import * as z from "zod";
import type { Change } from "../../repo/change.ts";
import { attempt, ModelError } from "../../model/error.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { summarise } from "../checks.ts";
import { isOfTests } from "../fix/model/expectations.ts";
import { evidenceOf } from "../fix/trial.ts";
import { inspect } from "../gate/gate.ts";
import { changedSettings } from "../gate/settings.ts";
import { specialCases } from "../gate/special-cases.ts";
import { describeProblems } from "../generate/briefing.ts";
import { isResultOf, labelOf, type NewTest, type Problem, readNewTests } from "../generate/new-tests.ts";
import { presentState, problemsOfRun } from "../generate/trials.ts";
import { Halt, type Idle, type Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { compareChecks, type Comparison, formatEdits } from "./compare.ts";
import { listCriteria, type Wanted } from "./criteria.ts";
import { askForPaths } from "./plan.ts";
import { Bounds } from "./risks.ts";
import { documentOf } from "./spec-text.ts";
import { stageCommits, type Work } from "./work.ts";
import { readWrittenTests, testsOf } from "./written-tests.ts";

const ATTEMPTS = 4;
const UNPROVEN = "The work stopped here, before its proof.";

const Coded = z.object({
  subject: z.string().describe("What the code now does, as a commit's subject: imperative, under 60 characters."),
  blocker: z.string().describe("A question for a person, if the tests cannot be met honestly. Else empty."),
});

/** Writes the code that makes the tests pass: a feature at once, and findings one by one in the spec's order. */
export async function writeCode(workshop: Workshop, work: Work): Promise<Proposal | Idle> {
  const { criteria } = await work.spec(workshop);
  const { tests } = await readWrittenTests(await workshop.change());
  const tested = criteria.filter((one) => testsOf(one, tests, criteria).length > 0);
  if (tested.length === 0) throw new Halt("Tests come first, and no criterion has one. Run the stage `test`.");
  const coder = new Coder(workshop, work, await Bounds.of(workshop, work), tests);
  const done: { ids: string; subject: string }[] = [];
  const own = new Set<NewTest>();
  let pause: string | undefined;

  for (const batch of work.identity.kind === "findings" ? tested.map((one) => [one]) : [tested]) {
    for (const test of batch.flatMap((one) => testsOf(one, tests, criteria))) own.add(test);
    const state = await presentState(workshop);
    const outcome = await attempt(coder.mend("implement", batch, () => problemsOfRun(workshop, [...own], "recall")));
    const ids = batch.map(({ id }) => id).join(", ");
    if (outcome instanceof ModelError || outcome.problems.length > 0) {
      await workshop.restore(state);
      if (done.length === 0 || !(await canStand(workshop, tests))) return coder.giveUp(outcome);
      pause = `${ids} is not done: ${coder.explain(outcome).replace(/\.$/, "")}`;
      break;
    }
    if (outcome.subject !== undefined) done.push({ ids, subject: outcome.subject });
  }
  const [first] = done;
  if (!first) return { status: "skipped", reason: "the tests pass already" };
  return {
    subject: done.length === 1 ? first.subject : `fix ${plural(done.length, "finding")}`,
    evidence: [
      ...done.map(({ ids, subject }) => `${ids}: ${subject}. The tests failed before, and pass.`),
      ...((pause ?? workshop.options.stopAfter === "implement") ? [UNPROVEN] : []),
    ].join("\n"),
    pause,
  };
}

/** Whether the gate would take the files as they are, with some of the tests still waiting for their code. */
async function canStand(workshop: Workshop, tests: readonly NewTest[]): Promise<boolean> {
  const { problems } = await compareChecks(workshop, (result) => tests.some((test) => isResultOf(test, result)));
  return problems.length === 0;
}

/** Where the stage that writes the code is left out, why the work cannot go past it. */
export async function whyCodeIsNeeded(workshop: Workshop): Promise<string | undefined> {
  const { tests } = await readWrittenTests(await workshop.change());
  return (await problemsOfRun(workshop, tests, "recall")).length > 0 ? "the tests wait for their code" : undefined;
}

/** Mends what the new code has made worse in the whole suite, lint and types. */
export async function fixChecks(workshop: Workshop, work: Work): Promise<Proposal | Idle> {
  const first = await compareChecks(workshop);
  if (first.problems.length === 0) {
    const isProven = workshop.tip !== workshop.base || (await wasFinished(workshop));
    return isProven
      ? { status: "ran", reason: "the suite, lint and types are no worse" }
      : recordChecks(workshop, work, first);
  }
  const { tests } = await readWrittenTests(await workshop.change());
  const coder = new Coder(workshop, work, await Bounds.of(workshop, work), tests);
  const outcome = await attempt(coder.mend("fix", [], async () => (await compareChecks(workshop)).problems));
  if (outcome instanceof ModelError || outcome.problems.length > 0) {
    await dropCode(workshop);
    return coder.giveUp(outcome);
  }
  const { after } = await compareChecks(workshop);
  return { subject: outcome.subject ?? "mend the checks", evidence: evidenceOf(first.after, after) };
}

async function wasFinished(workshop: Workshop): Promise<boolean> {
  const last = (await stageCommits(workshop)).at(-1);
  return (
    last?.id === workshop.tip && ["implement", "fix", "status"].includes(last.stage) && !last.body.includes(UNPROVEN)
  );
}

/** Only a commit takes the branch through the gate and `prove`, and so lets its draft say that it is finished. */
function recordChecks({ worktree, tip }: Workshop, work: Work, { before, after }: Comparison): Proposal {
  const results = after.map((result) => `${quote(result.check.line, 300)}: ${summarise(result)}`);
  worktree.write(
    work.pathOf("checks"),
    documentOf("Checks", `Run on ${quote(tip.slice(0, 7))}.`, { Results: results }),
  );
  return { subject: "record that nothing is left to mend", evidence: evidenceOf(before, after) };
}

/** The gate would refuse code that makes a check worse, and the finished stages with it. */
async function dropCode(workshop: Workshop): Promise<void> {
  const last = (await stageCommits(workshop)).at(-1);
  if (last?.stage !== "implement" || workshop.tip === workshop.base) return;
  workshop.dropped.push("The implementation passed its own tests, and made other checks worse.");
  await workshop.revert(await workshop.repository.git.text(["rev-parse", `${last.id}^`]));
}

/** How a change of code that comes after the tests has got around them. */
export async function cheatsIn(change: Change, tests: readonly NewTest[], work: Work): Promise<string[]> {
  const files = change.files
    .flatMap(({ path, oldPath }) => [path, oldPath])
    .filter((path) => isOfTests(path) && !work.isDocument(path));
  // Some languages keep their tests beside the code.
  const inline = (await readNewTests(change)).problems.flatMap(({ path }) => path ?? []);
  const [edited, testFiles] = [new Set([...files, ...inline]), tests.map(({ path }) => path)];
  return [
    ...[...edited].map((path) => `The implementation changes ${quote(path)}, and its tests are locked.`),
    ...(await changedSettings(change)),
    ...(await specialCases(change, testFiles)),
  ];
}

interface Outcome {
  /** Unset, there was nothing to do. */
  subject?: string;
  problems: Problem[];
}

/** Lets the model edit the application, and never a test, until nothing is left to mend. */
class Coder {
  constructor(
    private readonly workshop: Workshop,
    private readonly work: Work,
    private readonly bounds: Bounds,
    private readonly tests: readonly NewTest[],
  ) {}

  async mend(task: "implement" | "fix", criteria: Wanted[], run: () => Promise<Problem[]>): Promise<Outcome> {
    const { workshop, work, bounds } = this;
    await workshop.confine();
    const outcome: Outcome = { problems: await run() };
    const briefing = [
      await work.briefing(workshop),
      ...(criteria.length > 0 ? [material("the criteria to meet now", listCriteria(criteria))] : []),
      material("the locked tests", this.tests.map(labelOf).join("\n")),
    ];
    for (let count = 1; count <= ATTEMPTS && outcome.problems.length > 0; count++) {
      workshop.progress(`${task === "fix" ? "Mending the checks" : "Writing the code"}, attempt ${count}`);
      const { subject, blocker } = await askModel(workshop, {
        role: "patch",
        instructions: instructions(
          ...[task, "good-code"].map((name) => readPrompt(`patch/implement/assets/${name}.md`)),
        ),
        prompt: [...briefing, describeProblems(outcome.problems)].join("\n\n"),
        answer: Coded,
        mayEdit: bounds.mayEdit,
      });
      outcome.subject = plainText(subject, 80).replace(/\.$/, "") || "meet the criteria";
      await formatEdits(workshop);
      const change = await workshop.change(workshop.tip);
      work.refusals = [
        ...(await cheatsIn(change, this.tests, work)),
        ...(await inspect(workshop, await workshop.change())),
      ];
      outcome.problems = work.refusals.length > 0 ? work.refusals.map((text) => ({ text })) : await run();
      if (outcome.problems.length === 0) break;
      if (plainText(blocker)) work.questions = [plainText(blocker)];
      if (work.questions.length > 0 || bounds.risky.size > 0) break;
    }
    return outcome;
  }

  explain(outcome: Outcome | ModelError): string {
    if (outcome instanceof ModelError) return outcome.message;
    const { work, bounds } = this;
    const locked = [...bounds.tests].map(
      (path) => `The implementation tried to change ${quote(path)}, and its tests are locked.`,
    );
    work.refusals = [...locked, ...work.refusals];
    return work.refusals[0] ?? outcome.problems[0]?.text ?? "";
  }

  async giveUp(outcome: Outcome | ModelError): Promise<Idle> {
    if (outcome instanceof ModelError) throw outcome;
    if (this.bounds.risky.size > 0) return askForPaths(this.workshop, this.work, this.bounds.risky);
    throw new Halt(this.explain(outcome));
  }
}
