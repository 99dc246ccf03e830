import { posix } from "node:path";
import * as z from "zod";
import { folderOf, joinPath, stemOf } from "../../code/imports/locations.ts";
import { isTestFile } from "../../code/paths.ts";
import { plainText } from "../../model/plain-text.ts";
import { choice } from "../../model/question.ts";
import { groupBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { Halt, type Proposal } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { briefing, instructionsFor } from "./briefing.ts";
import type { Generation } from "./generation.ts";

/** Each has a stage and a commit of its own, in this order. */
export const LAYERS = ["unit", "integration", "api", "component"] as const;
export type Layer = (typeof LAYERS)[number];

const Case = z.object({
  layer: choice(LAYERS),
  source: z.string().describe("The file under test."),
  file: z.string().describe("The test file, new or existing, from the repository's root."),
  kind: choice(["normal", "boundary", "error", "permission", "state", "concurrency"]),
  style: choice(["example", "property", "contract", "snapshot"]),
  behaviour: z.string().describe("One sentence: what is done, and what must come of it."),
});
export type Case = z.output<typeof Case>;

const Plan = z.object({
  cases: z.array(Case),
  helpers: z.array(z.string()).describe("Each factory or helper that several tests need and the repository lacks."),
});
export type Plan = z.output<typeof Plan>;

const MAX_CASES = 60;

export async function writePlan(workshop: Workshop, generation: Generation): Promise<Proposal | undefined> {
  if (generation.gaps.length === 0) return undefined;
  workshop.progress("Planning the tests");
  const answer = await askModel(workshop, {
    role: "patch",
    instructions: instructionsFor("generate/assets/plan"),
    prompt: await briefing(workshop, generation),
    answer: Plan,
    readOnly: true,
  });
  const cases = answer.cases
    .map((one) => ({ ...one, source: posix.normalize(one.source), file: posix.normalize(one.file) }))
    .filter((one) => {
      const flaw = flawOf(one, workshop, generation);
      if (flaw) workshop.dropped.push(`The planned case ${quote(plainText(one.behaviour))} ${flaw}.`);
      return !flaw;
    })
    .slice(0, MAX_CASES);
  const [first] = cases;
  if (!first) throw new Halt("The model planned no test that could be written.");

  generation.plan = { cases, helpers: answer.helpers };
  const stem = joinPath(folderOf(first.file), stemOf(first.source));
  const path = await freePlanPath(workshop, stem);
  if (!path) throw new Halt(`The config protects ${quote(`${stem}.test-plan.md`)}, where the plan would go.`);
  workshop.worktree.write(path, planText(cases));
  const sources = [...new Set(cases.map(({ source }) => source))];
  return {
    subject: `plan ${plural(cases.length, "test")} for ${sources.length === 1 ? first.source : plural(sources.length, "file")}`,
    evidence: generation.gaps
      .map(
        ({ path, missed, mutants }) =>
          `The existing tests miss ${missed.length} of ${plural(mutants, "mutant")} in ${path}.`,
      )
      .join("\n"),
  };
}

function flawOf({ source, file }: Case, workshop: Workshop, { gaps }: Generation): string | undefined {
  if (!gaps.some(({ path }) => path === source)) return `is for ${quote(source)}, which has no known gap`;
  if (!isTestFile(file) || !workshop.mayEdit(file)) return `would go in ${quote(file)}, which is no place for a test`;
  return undefined;
}

export async function freePlanPath(workshop: Workshop, stem: string): Promise<string | undefined> {
  const files = await workshop.files();
  for (let count = 1; count < 100; count++) {
    const path = `${stem}.test-plan${count === 1 ? "" : `-${count}`}.md`;
    if (!files.has(path) && workshop.mayEdit(path)) return path;
  }
  return undefined;
}

export function describeCase({ kind, style, behaviour }: Case): string {
  return `${plainText(behaviour, 300)} (${style === "example" ? kind : `${kind}, ${style}`})`;
}

function planText(cases: readonly Case[]): string {
  const ordered = LAYERS.flatMap((layer) => cases.filter((one) => one.layer === layer));
  const groups = groupBy(
    ordered,
    ({ layer, source, file }) => `${quote(source, 300)}: ${layer} tests in ${quote(file, 300)}`,
  );
  const sections = [...groups].map(
    ([heading, own]) => `## ${heading}\n\n${own.map((one) => `- ${describeCase(one)}`).join("\n")}`,
  );
  return `${["# Test plan", "A case is kept only if its test catches a fault that no other test does.", ...sections].join("\n\n")}\n`;
}
