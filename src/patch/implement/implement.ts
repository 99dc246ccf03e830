import { posix } from "node:path";
import { editablePaths } from "../../code/patch-limits.ts";
import { IMPLEMENT_STAGES, type ImplementStage } from "../../config/implement.ts";
import { plainText } from "../../model/plain-text.ts";
import type { Draft } from "../../report/details/patch.ts";
import type { Report, Step } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { Idle, Job, PatchOptions, Proposal, Stage } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import type { Workshop } from "../workshop.ts";
import { fixChecks, whyCodeIsNeeded, writeCode } from "./code.ts";
import { formatEdits } from "./compare.ts";
import { type Earlier, type Identity, topicOf } from "./earlier.ts";
import { updateFeatures } from "./features.ts";
import { writePlan } from "./plan.ts";
import { proveWork } from "./proof.ts";
import type { Requirement } from "./requirement.ts";
import { research } from "./research.ts";
import { itemsUnder, readSpec } from "./spec-text.ts";
import { reviseSpec, writeSpec } from "./spec.ts";
import { gapOf, partsOf } from "./summary.ts";
import { writeTests } from "./tests.ts";
import { type ImplementContext, stageCommits, Work } from "./work.ts";

export interface ImplementOptions extends PatchOptions {
  from?: ImplementStage;
  skip: ImplementStage[];
  /** What the person who asked to go on had to say. */
  answer?: string;
}

/** What is asked for, the work that was done on it before, or both. */
export type Assignment =
  { requirement: Requirement; earlier?: Earlier } | { requirement?: Requirement; earlier: Earlier };

/** Takes a requirement to tested code, a stage at a time, going on from where its branch stands. */
export async function implement(
  { requirement, earlier }: Assignment,
  options: ImplementOptions,
  context: ImplementContext,
): Promise<Report> {
  if (!earlier && requirement?.isMet) {
    return createReport("implement", { steps: [{ name: "spec", status: "skipped", reason: requirement.isMet }] });
  }
  const identity = earlier ?? identityOf(requirement, context);
  const work = new Work(identity, context, requirement, options.answer);
  refuseBadRequest(work, options, earlier);
  const saved = earlier && (await (await context.repository.snapshot(earlier.commit)).text(work.pathOf("spec")));
  const title = requirement?.title ?? (await readSpec(saved ?? "")).title;

  const job: Job = {
    command: "implement",
    topic: topicOf(identity),
    title: `qa(implement): ${plainText(title, 150) || topicOf(identity)}`,
    // The branch of an issue may hold a test that reproduces it.
    onTopOf: earlier ? { ...earlier, resume: true } : context.draft,
    stages: [...IMPLEMENT_STAGES.map((name) => stageOf(name, work, options)), ...statusStages(work)],
    maySetUp: true,
    isRedOnPurpose: work.isRedOnPurpose,
    prove: (evidence) => proveWork(evidence, work),
    parts: (ending) =>
      partsOf(work, { ...ending, hasBranch: earlier !== undefined || (ending.isAccepted && !options.dryRun) }),
  };
  // The status belongs to the last stage that a person can name.
  const stopAfter = options.stopAfter === "fix" ? undefined : options.stopAfter;
  const { draft, steps, ...report } = await runPipeline(job, { ...options, stopAfter }, context);
  const isOfProof = ({ name }: Step) => /^(prove: |criteria$)/.test(name);
  return {
    ...report,
    steps: [...steps.filter((step) => !isOfProof(step)), ...steps.filter(isOfProof)],
    ...(draft && { draft: completed(draft, work) }),
  };
}

/** An issue is settled when the work is of all that it asks, and no finding of it is left unconfirmed. */
function completed(draft: Draft, work: Work): Draft {
  const { identity, context, shown } = work;
  const unfinished = draft.unfinished ?? gapOf(work);
  const isWhole = topicOf(identity) === String(context.issue?.number);
  const isOpen = identity.kind === "findings" && shown?.results.some(({ result }) => result !== "passes");
  return { ...draft, unfinished, ...(isWhole && !unfinished && !isOpen && { closesIssue: true }) };
}

function statusStages(work: Work): Stage[] {
  const { features } = work.identity;
  return features
    ? [{ name: "status", repeats: true, run: (workshop) => updateFeatures(workshop, work, features) }]
    : [];
}

function identityOf(requirement: Requirement | undefined, { config }: ImplementContext): Identity {
  const folder = posix.join(config.implement.folder, requirement?.topic ?? "");
  return { kind: requirement?.findings ? "findings" : "feature", folder, features: requirement?.features };
}

function refuseBadRequest(work: Work, { from, skip, stopAfter }: ImplementOptions, earlier?: Earlier): void {
  const { config } = work.context;
  if (!editablePaths("implement", config)(work.pathOf("spec"))) {
    throw new UsageError(`Assay may not write to ${quote(work.identity.folder)}`, "Change `implement.folder`");
  }
  const placeOf = (name?: string) => IMPLEMENT_STAGES.findIndex((stage) => stage === name);
  if (placeOf(stopAfter) >= 0 && placeOf(stopAfter) < placeOf(from)) {
    throw new UsageError("--stop-after names a stage before that of --from", "Name a later one");
  }
  if (earlier) return;
  if (skip.includes("test") || placeOf(from) > placeOf("test")) {
    throw new UsageError("Tests come first, and there is no branch that has them", "Let the stage `test` run");
  }
  if ((skip.includes("spec") || placeOf(from) > 0) && work.requirement?.criteria.length === 0) {
    throw new UsageError("The requirement lists no acceptance criteria", "List them, or let the stage `spec` run");
  }
}

function stageOf(name: ImplementStage, work: Work, { from, skip }: ImplementOptions): Stage {
  const place = IMPLEMENT_STAGES.indexOf(name);
  const isEarly = from !== undefined && place < IMPLEMENT_STAGES.indexOf(from);
  return {
    name,
    repeats: true,
    async run(workshop) {
      if (isEarly || skip.includes(name)) {
        const pause = name === "implement" ? await whyCodeIsNeeded(workshop) : undefined;
        return { status: "skipped", reason: isEarly ? `--from ${from}` : `--skip ${name}`, pause };
      }
      const result = await runStage(name, workshop, work, from !== undefined);
      if (!("subject" in result)) return result;
      await formatEdits(workshop);
      return { ...result, evidence: work.recorded(workshop, result.evidence) };
    },
  };
}

/** With `again`, a stage is done anew although the branch has it. */
async function runStage(
  name: ImplementStage,
  workshop: Workshop,
  work: Work,
  again: boolean,
): Promise<Proposal | Idle> {
  if (name === "test") return writeTests(workshop, work, again);
  if (name === "implement") return writeCode(workshop, work);
  if (name === "fix") return fixChecks(workshop, work);

  const stages = (await stageCommits(workshop)).map(({ stage }) => stage);
  const isPast = (stage: ImplementStage) =>
    IMPLEMENT_STAGES.slice(IMPLEMENT_STAGES.indexOf(stage)).some((later) => stages.includes(later));
  const { requirement, answer } = work;
  if (name === "spec") {
    if (requirement && !isPast("spec")) return writeSpec(workshop, work, requirement);
    const asker = isPast("research") ? "plan" : "spec";
    const text = (await (await workshop.files()).text(work.pathOf(asker))) ?? "";
    // A plan's questions may have been answered on the issue.
    const mayBeAnswered = asker === "spec" || (requirement !== undefined && !isPast("test"));
    const isAsking = mayBeAnswered && itemsUnder(text, "open questions").length > 0;
    if (again || isAsking || answer) return reviseSpec(workshop, work);
  } else if (again || !isPast(name)) {
    return name === "plan" ? writePlan(workshop, work) : research(workshop, work);
  }
  return { status: "skipped", reason: stages.includes(name) ? "its commit is on the branch" : "the branch is past it" };
}
