import { ModelError } from "../model/error.ts";
import { usageParts } from "../model/usage.ts";
import type { Commit, Report, Step } from "../report/report.ts";
import { createReport, type ReportParts } from "../report/verdict.ts";
import { UsageError } from "../support/errors.ts";
import { plural, quote } from "../support/text.ts";
import { branchName, writeBranch } from "./branch.ts";
import { commitsBetween, stagesBetween } from "./commits.ts";
import { judge } from "./gate/gate.ts";
import { Halt, type Idle, type Job, type PatchContext, type PatchOptions, type Proposal } from "./job.ts";
import { diffSection, droppedSections, judgementSections, offerSection, stagesSection, titleOf } from "./sections.ts";
import { Workshop } from "./workshop.ts";

/** Runs a command's stages in a temporary copy, and offers their commits if the gate accepts them. */
export async function runPipeline(job: Job, options: PatchOptions, context: PatchContext): Promise<Report> {
  refuseBadRequest(job, options, context);
  return Workshop.use(job, options, context, async (workshop) => {
    const { steps, unfinished } = await runStages(workshop);
    const offer = workshop.tip === workshop.base ? NO_PATCH : await submit(workshop, unfinished);
    const own = job.parts?.({ isAccepted: offer.patch !== undefined, isFinished: unfinished === undefined }) ?? {};
    const cost = context.model && usageParts(context.model);
    return createReport(job.command, {
      ...own,
      ...offer,
      usage: cost?.usage,
      steps: [...workshop.installSteps, ...(own.steps ?? []), ...steps, ...(offer.steps ?? [])],
      sections: [own.sections, offer.sections, droppedSections(workshop.dropped), cost?.sections].flatMap(
        (some) => some ?? [],
      ),
    });
  });
}

const NO_PATCH: ReportParts = { steps: [{ name: "gate", status: "skipped", reason: "there is no patch to judge" }] };

function refuseBadRequest({ command, stages }: Job, { stopAfter }: PatchOptions, { config }: PatchContext): void {
  if (config.patch[command] === "off") {
    throw new UsageError(`The config turns ${quote(command)} off`, `Set patch.${command} to on-request`);
  }
  const names = [...new Set(stages.map(({ name }) => name))];
  if (stopAfter !== undefined && !names.includes(stopAfter)) {
    throw new UsageError(`${quote(command)} has no stage ${quote(stopAfter)}`, `Name one of ${names.join(", ")}`);
  }
}

async function runStages(workshop: Workshop): Promise<{ steps: Step[]; unfinished?: string }> {
  const { stages } = workshop.job;
  const { stopAfter } = workshop.options;
  const done = await stagesBetween(workshop.repository.git, workshop.start, workshop.base);
  const last = stages.findLast(({ name }) => name === stopAfter);
  const steps: Step[] = [];
  let unfinished: string | undefined;

  for (const stage of stages) {
    const { name } = stage;
    if (unfinished ?? (done.has(name) && !stage.repeats)) {
      steps.push({ name, status: "skipped", reason: unfinished ?? "its commit is on the branch" });
    } else {
      try {
        const result = await stage.run(workshop);
        steps.push(...(await settle(name, result, workshop)));
        unfinished = result?.pause;
      } catch (error) {
        if (!(error instanceof Halt || error instanceof ModelError)) throw error;
        await workshop.revert();
        steps.push({ name, status: "failed", reason: error.message });
        unfinished = `the stage ${quote(name)} did not finish`;
      }
    }
    if (stage === last && stage !== stages.at(-1)) unfinished ??= `--stop-after ${name}`;
  }
  return { steps, unfinished };
}

async function settle(name: string, result: Proposal | Idle | undefined, workshop: Workshop): Promise<Step[]> {
  if (result && "subject" in result) {
    return [
      { name, status: "ran", reason: (await workshop.commit(name, result)) ? result.subject : "it changed nothing" },
    ];
  }
  await workshop.revert();
  return result ? [{ name, status: result.status, reason: result.reason }] : [];
}

/** The only way by which a report comes to hold a patch. */
async function submit(workshop: Workshop, unfinished: string | undefined): Promise<ReportParts> {
  const { job, options, context } = workshop;
  const commits = await commitsBetween(workshop.repository.git, workshop.base, workshop.tip);
  const judgement = await judge(workshop, commits, unfinished === undefined);
  const { objections } = judgement;
  if (objections.length > 0) {
    return {
      refusals: objections,
      steps: [{ name: "gate", status: "failed", reason: objections[0] }],
      sections: [...judgementSections(judgement), await diffSection(workshop, "The refused patch", true)],
    };
  }
  const patch = await place(workshop, commits);
  const earlier = await commitsBetween(workshop.repository.git, workshop.start, workshop.base);
  const redOnPurpose = judgement.after.some(({ faults }) =>
    faults.some(({ test }) => test && job.isRedOnPurpose?.(test)),
  );
  const offer = options.dryRun
    ? [await diffSection(workshop, "Diff", false)]
    : context.github
      ? []
      : [offerSection(patch, workshop, unfinished === undefined)];
  return {
    patch,
    draft: { title: job.title ?? titleOf(job.command, commits), dryRun: options.dryRun, redOnPurpose, unfinished },
    steps: [{ name: "gate", status: "ran", reason: `${plural(commits.length, "commit")} passed` }],
    sections: [stagesSection([...earlier, ...commits], unfinished), ...judgementSections(judgement), ...offer],
  };
}

async function place(workshop: Workshop, commits: Commit[]): Promise<NonNullable<Report["patch"]>> {
  const { job, options, context, head } = workshop;
  const branch = await branchName(job.command, context, job.topic);
  if (options.dryRun === true || context.github) return { branch, base: job.onTopOf?.commit ?? head, commits };
  return { ...(await writeBranch(workshop, branch, commits)), commits };
}
