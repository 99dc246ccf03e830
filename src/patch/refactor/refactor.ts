import { applyPolicy } from "../../config/policy.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Report } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { readStandards } from "../../review/model/standards.ts";
import { plural } from "../../support/text.ts";
import { setUp } from "../generate/set-up.ts";
import type { Idle, Job, PatchContext, PatchOptions, Stage } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import { planSteps } from "./plan.ts";
import { proveRefactoring, setbacksOf } from "./proof.ts";
import { Refactoring } from "./refactoring.ts";
import { characterise, findGaps, runTestsFirst } from "./safety-net.ts";
import { takeSteps } from "./steps.ts";
import { beyondLimitSections, planSections, resultSections, resumeSection } from "./summary.ts";
import { findTargets, type Selection, type Target } from "./targets.ts";

export interface RefactorRequest extends Selection {
  /** How many files and functions to take. */
  limit: number;
  /** For the branch's name. */
  topic?: string;
}

const NO_MODEL: Idle = { status: "skipped", reason: "only a model can list the steps, and there is none" };

/** Makes long or complex code simpler, in steps that the tests show to change no behaviour. */
export async function refactorCode(
  request: RefactorRequest,
  options: PatchOptions,
  context: PatchContext & { trusted: () => Promise<Snapshot> },
): Promise<Report> {
  const { config } = context;
  const ranked = await findTargets(request, context);
  if (ranked.length === 0) {
    const reason = request.isNamed
      ? "that code has no function that could be simpler"
      : "no file or function is past the audit's limits; name a path to refactor it all the same";
    return createReport("refactor", { steps: [{ name: "plan", status: "skipped", reason }] });
  }
  const targets = ranked.slice(0, request.limit);
  const paths = targets.map(({ path }) => path);
  const standards = await readStandards(await context.trusted(), config.model.standards, paths);
  const refactoring = new Refactoring(targets, standards);
  const isOnlyPlanning = options.dryRun === true || options.stopAfter === "plan";

  const job: Job = {
    command: "refactor",
    topic: request.topic,
    title: `qa(refactor): simplify ${subjectOf(targets)}`,
    stages: stagesOf(refactoring).filter(({ name }) => !options.dryRun || name === "plan"),
    maySetUp: true,
    whyPointless: (isFinished) => (isFinished ? setbacksOf(refactoring) : []),
    prove: (evidence) => proveRefactoring(evidence, refactoring),
    parts: ({ isAccepted, isFinished }) => ({
      findings: applyPolicy(refactoring.generation.bugs, config),
      sections: [
        ...(isOnlyPlanning ? planSections(refactoring) : resultSections(refactoring, isAccepted)),
        ...(isAccepted && !isFinished ? [resumeSection(refactoring, Boolean(context.github))] : []),
        ...beyondLimitSections(ranked.slice(request.limit)),
      ],
    }),
  };
  return runPipeline(job, options.dryRun ? { dryRun: true } : options, context);
}

function stagesOf(refactoring: Refactoring): Stage[] {
  return [
    { name: "baseline", run: (workshop) => runTestsFirst(workshop, refactoring) },
    {
      name: "plan",
      run: (workshop) => (workshop.context.model ? planSteps(workshop, refactoring) : Promise.resolve(NO_MODEL)),
    },
    { name: "scan", run: (workshop) => findGaps(workshop, refactoring) },
    { name: "set-up", run: (workshop) => setUp(workshop, refactoring.generation) },
    { name: "characterise", run: (workshop) => characterise(workshop, refactoring) },
    { name: "refactor", run: (workshop) => takeSteps(workshop, refactoring) },
  ];
}

function subjectOf(targets: readonly Target[]): string {
  const [first, ...others] = targets;
  if (first?.name && others.length === 0) return `${first.name} in ${first.path}`;
  const paths = new Set(targets.map(({ path }) => path));
  return paths.size === 1 ? [...paths].join() : plural(paths.size, "file");
}
