import { ModelError } from "../../../model/error.ts";
import { sandboxProblem } from "../../../runners/sandbox.ts";
import { quote } from "../../../support/text.ts";
import { describeResults } from "../../agent.ts";
import { type CheckResult, resultOf } from "../../checks.ts";
import { regressions } from "../../gate/regressions.ts";
import type { Idle, Stage } from "../../job.ts";
import type { Workshop } from "../../workshop.ts";
import type { Case } from "../case.ts";
import { nameOfFinding } from "../findings.ts";
import { describeFlake, isSteady } from "../flakes.ts";
import { isFailing, isMended, type Target, targetsOf } from "../targets.ts";
import { solve } from "./attempts.ts";

/** Has the model mend the targets that are still red. */
export function modelStage(name: string, fix: Case, isOwn: (target: Target) => boolean): Stage {
  const run = async (workshop: Workshop) => {
    if (!workshop.context.model || !fix.targets.some(isOwn)) return undefined;
    const open = fix.open(await workshop.survey()).filter(isOwn);
    const { paths } = await workshop.files();
    const mendable = open.filter((target) => isForCode(target, paths));
    return withModel(workshop, fix, mendable, (target) =>
      mendTarget(workshop, fix, target, target.check.kind === "lint" ? "lint" : name),
    );
  };
  return { name, run };
}

export function findingsStage(fix: Case): Stage {
  const run = async (workshop: Workshop) =>
    withModel(
      workshop,
      fix,
      workshop.context.model ? await fix.standingFindings(workshop) : [],
      async ({ fingerprint }) => {
        const finding = (await fix.standingFindings(workshop)).find((one) => one.fingerprint === fingerprint);
        if (!finding) return true;
        return solve(workshop, fix, {
          stage: "findings",
          name: nameOfFinding(finding),
          description: [`A review found ${nameOfFinding(finding)}.`, finding.message, finding.evidence].join("\n"),
          isOpenEnded: true,
          isAboutAssertions: true,
          isSolved: async (after) =>
            (await fix.settledFindings(workshop, after)).some((one) => one.fingerprint === fingerprint),
        });
      },
    );
  return { name: "findings", run };
}

export function flakesStage(fix: Case): Stage {
  const run = (workshop: Workshop) =>
    withModel(workshop, fix, fix.flakes, async (flake) => {
      const { message, excerpt } = flake.fault.failure;
      const isSolved = await solve(workshop, fix, {
        stage: "flaky",
        name: quote(flake.test.name),
        description: `${describeFlake(flake)} of ${flake.test.file ?? "its file"}. Remove the cause of the chance.\n${message}\n${excerpt}`,
        isOpenEnded: true,
        isAboutSetUp: true,
        isSolved: () => isSteady(workshop, flake),
      });
      if (isSolved) fix.steadied.push(flake);
      return isSolved;
    });
  return { name: "flaky", run };
}

/** Has the model mend the tests that began to fail when they began to count. It says whether all is well again. */
export async function mendRevealed(
  workshop: Workshop,
  fix: Case,
  { since, before, after }: { since: string; before: CheckResult[]; after: CheckResult[] },
): Promise<boolean> {
  const revealed = targetsOf(after).filter((target) => target.fault.test && !isFailing(target, before));
  fix.revealed.push(...revealed);
  const outcome = await withModel(workshop, fix, revealed, (target) => mendTarget(workshop, fix, target, "tests"));
  return (
    outcome?.status === "ran" && regressions(before, await workshop.survey(), await workshop.change(since)).length === 0
  );
}

/** Works through some items. When the model fails, what it has mended so far stands. */
async function withModel<Item>(
  workshop: Workshop,
  fix: Case,
  items: Item[],
  mend: (item: Item) => Promise<boolean>,
): Promise<Idle | undefined> {
  if (!workshop.context.model || items.length === 0) return undefined;
  const problem = workshop.options.noSandbox ? undefined : sandboxProblem();
  if (problem)
    return {
      status: "failed",
      reason: `${problem}: install it, or pass --no-sandbox to run the model's code unconfined`,
    };
  const attemptsBefore = fix.attemptsMade;
  let mended = 0;
  try {
    for (const item of items) mended += Number(await mend(item));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    await workshop.revert();
    return { status: "failed", reason: error.message };
  }
  return {
    status: "ran",
    reason: `${mended} of ${items.length} mended; attempts by the model: ${fix.attemptsMade - attemptsBefore}`,
  };
}

async function mendTarget(workshop: Workshop, fix: Case, target: Target, stage: string): Promise<boolean> {
  await workshop.confine();
  const results = await workshop.survey();
  const result = resultOf(results, target.check);
  if (!result || isMended(target, results)) return true;
  const isOwn = ({ failure, file }: Target["fault"]) =>
    file === target.fault.file && failure.test === target.fault.failure.test;
  const faults = result.faults.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
  return solve(workshop, fix, {
    stage,
    name: target.name,
    description: `Mend ${target.name}.\n\n${describeResults([{ ...result, faults }])}`,
    isOpenEnded: !target.fault.test,
    isSolved: (after) => isMended(target, after),
  });
}

/** A server that is down and a package that is not installed are not for the model to work around. */
function isForCode({ fault: { failure } }: Target, paths: readonly string[]): boolean {
  if (failure.cause !== "missing-dependency") return failure.cause !== "environment";
  const [, module] = /['"`]([\w-]+)/.exec(failure.message) ?? [];
  return module !== undefined && paths.some((path) => path.split(/[/.]/).includes(module));
}
