import { testsFor } from "../../run/reach.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { nameOf, summarise } from "../checks.ts";
import type { Generation } from "../generate/generation.ts";
import { writeLayer } from "../generate/layer.ts";
import type { Case } from "../generate/plan.ts";
import { scan, type Scanned } from "../generate/scan.ts";
import type { Source } from "../generate/sources.ts";
import { validate } from "../generate/validate.ts";
import { Halt, type Idle, type Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import type { Refactoring } from "./refactoring.ts";

/** The share of mutants that the tests must notice. Some mutants change nothing, so all would be too many. */
const LEAST_NOTICED = 0.75;
/** Where time runs out before half of the mutants are judged, fewer than these are no sample. */
const LEAST_JUDGED = 20;

/** Runs the checks on the code as it is. A red test cannot tell whether a step broke what it reaches. */
export async function runTestsFirst(workshop: Workshop, { works }: Refactoring): Promise<Idle> {
  // The steps will be judged in the sandbox, so this is where the tests must pass.
  await workshop.confine();
  const results = (await workshop.survey()).filter(({ check }) => check.command);
  const [first] = results;
  if (first && results.every(({ outcome }) => outcome === "unavailable" || outcome === "timed-out")) {
    const cure =
      first.outcome === "unavailable" ? "Install the dependencies, or pass --install" : "Raise `tests.timeout`";
    throw new Halt(`The tests do not run: ${first.reason ?? summarise(first)}. ${cure}.`);
  }
  const paths = works.map(({ target }) => target.path);
  const guards = new Set([...(await testsFor(await workshop.files(), workshop.config, paths)).values()].flat());
  const red = results.flatMap(({ check, faults }) =>
    faults.filter(({ file }) => file !== undefined && guards.has(file)).map((fault) => nameOf(fault, check)),
  );
  if (red.length > 0) {
    throw new Halt(`This code's tests fail already: ${red.slice(0, 3).join(", ")}. Mend that first, as with \`fix\`.`);
  }
  return { status: "ran", reason: results.map(summarise).join("; ") || "there is no test command" };
}

/** Breaks the targets' lines in every known way, to see which mistakes the tests would miss. */
export async function findGaps(workshop: Workshop, { open, generation }: Refactoring): Promise<Idle | undefined> {
  if (open.length === 0) return undefined;
  const sources = [...groupBy(open, ({ target }) => target.path)].map(([path, works]): Source => {
    const lines = works.flatMap(({ target: { first, last } }) =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
    return { path, lines: new Set(lines), risk: 0, reasons: [] };
  });
  generation.scanned = await scan(workshop, sources);
  if (generation.gaps.length > 0) generation.plan = { cases: generation.gaps.map(caseFor), helpers: [] };
  const total = (key: "mutants" | "unknown") => sum(generation.scanned.map((source) => source[key]));
  const unjudged = total("unknown") > 0 ? `; ${total("unknown")} could not be judged` : "";
  return {
    status: "ran",
    reason: `the existing tests miss ${generation.missed.length} of ${plural(total("mutants"), "mutant")}${unjudged}`,
  };
}

function caseFor({ path, testFiles }: Scanned): Case {
  return {
    layer: "unit",
    source: path,
    file: testFiles[0] ?? "A new test file",
    kind: "normal",
    style: "example",
    behaviour:
      "Characterisation tests, as many as it takes to catch the listed faults. The code is about to be refactored, so record what it does today, even where that looks wrong. Use only what it exports.",
  };
}

export async function characterise(
  workshop: Workshop,
  { generation }: Refactoring,
): Promise<Proposal | Idle | undefined> {
  if (generation.scanned.length === 0) return undefined;
  if (!generation.plan) return { status: "skipped", reason: "no mutant was seen to survive" };
  const written = await writeLayer("unit", workshop, generation);
  if (!written || !("subject" in written)) return written;
  await validate(workshop, generation);
  return { subject: `add ${plural(generation.kept.length, "characterisation test")}`, evidence: written.evidence };
}

/** Why the tests, old and new, cannot be trusted to notice a mistake in a file's targets. */
export function weaknessOf(path: string, { scanned, missed }: Generation): string | undefined {
  const source = scanned.find((one) => one.path === path);
  const judged = source ? source.mutants - source.unknown : 0;
  if (source?.mutants === 0 && source.testFiles.length > 0) return undefined;
  if (judged === 0 || judged < Math.min(LEAST_JUDGED, (source?.mutants ?? 0) / 2)) {
    return "Too few mutants were judged to show that the tests would notice a mistake. If time ran out, raise `prove.mutation-seconds`.";
  }
  const unnoticed = missed.filter((mutant) => mutant.path === path).length;
  if (judged - unnoticed >= judged * LEAST_NOTICED) return undefined;
  return `The tests still miss ${unnoticed} of ${plural(judged, "mutant")}, which is too many to refactor safely.`;
}
