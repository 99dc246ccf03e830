import * as z from "zod";
import { isTestCode } from "../../code/paths.ts";
import { plainText } from "../../model/plain-text.ts";
import { material } from "../../model/prompts.ts";
import type { Report, Section } from "../../report/report.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { conventions, describeProblems, instructionsFor } from "../generate/briefing.ts";
import { isResultOf, labelOf, type NewTest, type Problem, readNewTests } from "../generate/new-tests.ts";
import { readEdits, RUNS, trialOf } from "../generate/trials.ts";
import type { Evidence, Idle, Job, PatchContext, PatchOptions, Proof, Proposal } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import { listSection } from "../sections.ts";
import type { Workshop } from "../workshop.ts";
import type { BugReport } from "./bug-report.ts";
import { type Confirmed, confirmFailure, failsSteadily, outputOf } from "./confirm.ts";

const ATTEMPTS = 4;

const Outcome = z.object({
  reproduced: z.boolean().describe("Whether you leave a test that fails for the reported reason."),
  tried: z.array(z.string()).describe("Each thing that you tried and what came of it, a sentence each."),
  missing: z.array(z.string()).describe("If you could not reproduce it: each question for the reporter."),
});

/** Writes the smallest test that fails for the reported reason, or says what was tried and what is missing. */
export function reproduceBug(report: BugReport, options: PatchOptions, context: PatchContext): Promise<Report> {
  const reproduction = new Reproduction(report);
  const job: Job = {
    command: "reproduce",
    topic: report.topic,
    title: `qa(reproduce): a failing test for "${plainText(report.title)}"`,
    stages: [{ name: "reproduce", run: (workshop) => reproduction.write(workshop) }],
    mayEdit: isTestCode,
    prove: (evidence) => reproduction.prove(evidence),
    isRedOnPurpose: (result) => reproduction.found !== undefined && isResultOf(reproduction.found.test, result),
    parts: ({ isAccepted }) => ({ sections: reproduction.sections(isAccepted, Boolean(context.github)) }),
  };
  return runPipeline(job, options, context);
}

class Reproduction {
  found?: Confirmed & { test: NewTest };
  readonly #tried: string[] = [];
  #missing: string[] = [];

  constructor(private readonly report: BugReport) {}

  async write(workshop: Workshop): Promise<Proposal | Idle> {
    const prompt = `${await conventions(workshop)}\n\n${material("the bug report", this.report.text)}`;
    let feedback = "";
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      workshop.progress(`Writing a failing test, attempt ${attempt} of ${ATTEMPTS}`);
      const { reproduced, tried, missing } = await askModel(workshop, {
        role: "patch",
        instructions: instructionsFor("reproduce/assets/reproduce"),
        prompt: prompt + feedback,
        answer: Outcome,
      });
      this.#tried.push(...tried.map((text) => plainText(text)));
      this.#missing = missing.map((text) => plainText(text));
      if (!reproduced) break;

      const problems = await this.#examine(workshop);
      if (this.found) return proposalOf(this.found);
      this.#tried.push(...problems.map(({ text }) => text));
      feedback = `\n\nA test is written, and has these problems. Mend it, or say that you cannot.\n\n${describeProblems(problems)}`;
    }
    return { status: "failed", reason: "no test failed for the reported reason" };
  }

  /** In a fresh copy, the patch's one test must fail just as it did when its reason was confirmed. */
  async prove({ workshop, change, after }: Evidence): Promise<Proof> {
    const refuse = (objection: string) => ({ shown: [], objections: [objection] });
    const [test] = (await readNewTests(change)).tests;
    if (!test || !this.found) return refuse("It adds no test.");
    if (!after.some((result) => trialOf(test, result).status === "failed")) {
      return refuse(`${labelOf(test)} does not fail in the whole suite.`);
    }
    const fault = await failsSteadily(workshop, test, this.report);
    if ("text" in fault) return refuse(fault.text);
    if (fault.signature !== this.found.fault.signature) return refuse(`${labelOf(test)} now fails in another way.`);
    return { shown: [`${labelOf(test)} failed ${RUNS} times in the same way, and not in its set-up.`], objections: [] };
  }

  sections(isAccepted: boolean, isOnGitHub: boolean): Section[] {
    if (!this.found || !isAccepted) {
      const missing = this.#missing.length > 0 ? this.#missing : [USUAL_QUESTION];
      const tried = listSection("What was tried", this.#tried);
      // With nothing tried, the model was out of reach, and the report is not to blame.
      return tried.length + this.#missing.length > 0 ? [...tried, ...listSection("What is missing", missing)] : [];
    }
    const { test, fault, reason } = this.found;
    const next = isOnGitHub
      ? "`/qa fix` adds the fix as the next commit."
      : "`assay fix` on its branch writes the fix.";
    const rerun = fault.failure.rerun ? [`Run it: ${quote(fault.failure.rerun, 400)}`] : [];
    return [
      {
        title: "Reproduced: this test is red on purpose",
        text: `${labelOf(test)} fails until the bug is fixed. ${reason}`,
        items: [...rerun, next],
        code: { language: "text", text: outputOf(fault) },
      },
    ];
  }

  async #examine(workshop: Workshop): Promise<Problem[]> {
    const { tests, problems } = await readEdits(workshop);
    const [test] = tests;
    if (problems.length > 0) return problems;
    if (!test || tests.length > 1) return [{ text: `It adds ${plural(tests.length, "test")}, and one is wanted.` }];
    const verdict = await confirmFailure(workshop, test, this.report);
    if ("text" in verdict) return [verdict];
    this.found = { ...verdict, test };
    return [];
  }
}

const USUAL_QUESTION = "The exact input or steps, the result that was expected, the one that came, and the version.";

function proposalOf({ test, fault, reason }: Confirmed & { test: NewTest }): Proposal {
  return {
    subject: `add the failing test "${test.test.name}"`,
    evidence: `${labelOf(test)} is red on purpose. It failed ${RUNS} times with ${quote(fault.failure.message, 300)}.\n\n${reason}`,
  };
}
