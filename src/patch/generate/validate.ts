import * as z from "zod";
import { material } from "../../model/prompts.ts";
import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { askModel, describeResults } from "../agent.ts";
import { type CheckResult, isRed, resultOf } from "../checks.ts";
import { runWriter } from "../fix/trial.ts";
import { inspect } from "../gate/gate.ts";
import { regressions } from "../gate/regressions.ts";
import type { Idle, Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { describeProblems, instructionsFor } from "./briefing.ts";
import type { Generation } from "./generation.ts";
import { MAX_REPAIRS } from "./layer.ts";
import { presentState } from "./trials.ts";

const Repaired = z.object({ summary: z.string().describe("One sentence on what was repaired.") });

/** Holds all the new tests together against the whole suite, lint and types, and has what is worse repaired. */
export async function validate(workshop: Workshop, generation: Generation): Promise<Proposal | Idle | undefined> {
  if (!generation.plan) return undefined;
  if (generation.kept.length === 0) {
    await workshop.revert(workshop.base);
    return { status: "failed", reason: "no new test earned its place, so there is no patch" };
  }
  const before = await workshop.surveyStart();
  const own = new Set((await workshop.change()).files.map(({ path }) => path));
  const met = new Set<string>();
  let { objections, worse } = await compare(workshop, before);

  async function mend(work: () => Promise<unknown>): Promise<void> {
    for (const objection of objections) met.add(objection);
    await work();
    ({ objections, worse } = await compare(workshop, before));
  }
  for (const { check } of worse.filter((result) => result.check.write)) {
    await mend(() => runWriter(workshop, check, (path) => own.has(path)));
  }
  for (let repairs = 0; repairs < MAX_REPAIRS && objections.length > 0; repairs++) {
    await mend(() => askForRepair(workshop, objections, worse, own));
  }

  if (met.size === 0) return { status: "ran", reason: "the suite, lint and types are no worse" };
  return {
    subject: `mend ${plural(met.size, "problem")} that the repository's checks found`,
    evidence: [...met].map((objection) => `- ${objection}`).join("\n"),
  };
}

async function compare(workshop: Workshop, before: readonly CheckResult[]) {
  const checks = [...before.map(({ check }) => check), ...(await workshop.checksAt(await presentState(workshop)))];
  const change = await workshop.change();
  const read = await inspect(workshop, change);
  const after = read.length > 0 ? [] : await workshop.survey(uniqueBy(checks, ({ line }) => line));
  return {
    objections: [...read, ...regressions(before, after, change)],
    worse: after.filter((result) => {
      const earlier = resultOf(before, result.check);
      return isRed(result) && regressions(earlier ? [earlier] : [], [result], change).length > 0;
    }),
  };
}

function askForRepair(workshop: Workshop, objections: string[], worse: CheckResult[], own: ReadonlySet<string>) {
  return askModel(workshop, {
    role: "patch",
    instructions: instructionsFor("generate/assets/validate"),
    prompt: [
      material("the files of the patch", [...own].join("\n")),
      describeProblems([...objections.map((text) => ({ text })), { text: describeResults(worse) }]),
    ].join("\n\n"),
    answer: Repaired,
    mayEdit: (path) => own.has(path),
  });
}
