import type { Change } from "../repo/change.ts";
import { withWorktree } from "../repo/worktree.ts";
import type { Step } from "../report/report.ts";
import { plural } from "../support/text.ts";
import { settleOnBase } from "./base.ts";
import { type Execution, type Executor, isFlaky, testKey } from "./execute.ts";
import type { Fault } from "./failures.ts";
import { flakiness } from "./findings.ts";
import { hasExpired, quarantineOf } from "./quarantine.ts";
import type { RunContext } from "./request.ts";

/** Gives each fault the cause that the rounds, the quarantine list or a run on the base shows. */
export async function settleCauses(
  executions: Execution[],
  change: Change | undefined,
  head: Executor,
  context: RunContext,
): Promise<Step[]> {
  const open = executions
    .map((execution) => ({
      execution,
      faults: execution.faults.filter((fault) => !markIfFlaky(fault, execution, context)),
    }))
    .filter(({ faults }) => faults.length > 0);
  const commit = change?.base.commit;
  if (open.length > 0 && change && commit) {
    await withWorktree(context.repository, { commit }, async (base) => {
      for (const { execution, faults } of open) await settleOnBase(execution, faults, change, base, head);
    });
  }
  for (const { execution, faults } of open) for (const fault of faults) advise(fault, execution, context);

  if (open.length === 0) return [];
  const name = "run on the base";
  if (!commit) return [{ name, status: "skipped", reason: "pass --base REF to learn whether the failures are new" }];
  return [
    {
      name,
      status: "ran",
      reason: `${plural(open.flatMap(({ faults }) => faults).length, "failure")} on ${commit.slice(0, 7)}`,
    },
  ];
}

function markIfFlaky({ test, failure }: Fault, { records, rounds }: Execution, { config }: RunContext): boolean {
  const record = test && records.find((one) => isFlaky(one) && testKey(one.test) === testKey(test));
  const entry = test && quarantineOf(config, test);
  const green = rounds.filter(({ outcome }) => outcome === "passed").length;
  const reasons = [
    ...(record ? [`It ${flakiness(record)}.`] : []),
    ...(!test && green > 0
      ? [`The command failed ${rounds.length - green} of ${rounds.length} runs with no change to the code.`]
      : []),
    ...(entry && !hasExpired(entry) ? [`It is quarantined until ${entry.until}, so it does not fail the run.`] : []),
  ];
  if (reasons.length > 0) Object.assign(failure, { cause: "flaky", reasons });
  return reasons.length > 0;
}

function advise({ test, failure }: Fault, { command, rounds }: Execution, { config }: RunContext): void {
  const entry = test && quarantineOf(config, test);
  if (entry) failure.reasons.push(`Its quarantine expired on ${entry.until}.`);
  if (rounds.length > 1 && test) failure.reasons.push(`It failed in each of ${rounds.length} runs.`);
  if (failure.cause === "missing-dependency") failure.reasons.push("Install the dependencies, or pass --install.");
  if (failure.cause === "environment") {
    const needed = command.services?.length ? `These tests need ${command.services.join(", ")}. ` : "";
    failure.reasons.push(`${needed}Assay starts services only with --services.`);
  }
  if (failure.reasons.length === 0) failure.reasons.push("It was not run on a base.");
}
