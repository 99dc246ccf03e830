import { posix } from "node:path";
import * as z from "zod";
import { isTestFile } from "../../../code/paths.ts";
import { plainText } from "../../../model/plain-text.ts";
import { material } from "../../../model/prompts.ts";
import type { Snapshot } from "../../../repo/snapshot.ts";
import { readStandards } from "../../../review/model/standards.ts";
import { plural, quote } from "../../../support/text.ts";
import { planAndChallenge } from "../../implement/challenge.ts";
import { formatEdits } from "../../implement/compare.ts";
import { listCriteria, type Wanted } from "../../implement/criteria.ts";
import { readTheCode } from "../../implement/research.ts";
import { documentOf, line } from "../../implement/spec-text.ts";
import type { Idle, Proposal } from "../../job.ts";
import type { Workshop } from "../../workshop.ts";
import { conventions, instructionsFor } from "../briefing.ts";
import { freePlanPath } from "../plan.ts";

const Cases = z.object({
  cases: z.array(
    z.object({
      id: z.string().describe("The criterion's id."),
      file: z.string().describe("The test file, new or existing, from the repository's root."),
      check: z.string().describe("One sentence: what is done, and what must come of it."),
    }),
  ),
});
type Cases = z.output<typeof Cases>;

/** The research and the plan for the tests of some criteria. Both stages write to one document. */
export class TestPlan {
  #lists: Record<string, string[]> = {};
  #path?: string;

  constructor(
    private readonly criteria: readonly Wanted[],
    /** For the document's name. */
    private readonly topic: string,
    private readonly trusted: () => Promise<Snapshot>,
  ) {}

  async research(workshop: Workshop): Promise<Proposal | Idle | undefined> {
    if (this.criteria.length === 0) return undefined;
    const { lists, result } = await readTheCode(workshop, await this.#task(workshop));
    return "subject" in result ? this.#record(workshop, lists, result) : result;
  }

  async plan(workshop: Workshop): Promise<Proposal | Idle | undefined> {
    if (this.criteria.length === 0) return undefined;
    const { plan, answered, standing, evidence } = await planAndChallenge(workshop, {
      briefing: `${await this.#task(workshop)}\n\n${await conventions(workshop)}`,
      instructions: instructionsFor("generate/assets/spec-plan"),
      answer: Cases,
      describe,
      flawsOf: (cases) => this.#flawsOf(cases, workshop),
    });
    const lists = { Tests: describe(plan), Challenge: answered, "Objections that stand": standing };
    return this.#record(workshop, lists, { subject: `plan ${plural(plan.cases.length, "test")}`, evidence });
  }

  /** How this repository wants its tests written, and the document so far. */
  async briefing({ config }: Workshop): Promise<string> {
    const standards = await readStandards(await this.trusted(), config.model.standards, [""]);
    return [
      ...standards.map(({ path, text }) => material(`the repository's standards: ${path}`, text)),
      ...(Object.keys(this.#lists).length > 0 ? [material("the test plan", this.#text())] : []),
    ].join("\n\n");
  }

  async #task(workshop: Workshop): Promise<string> {
    const wanted = material("the criteria to test", listCriteria(this.criteria));
    return `${await this.briefing(workshop)}\n\nOnly tests will be written, and no code.\n\n${wanted}`.trim();
  }

  #flawsOf({ cases }: Cases, { mayEdit }: Workshop): string[] {
    const served = new Set(cases.map(({ id }) => id.toUpperCase()));
    const isPlace = (path: string) => isTestFile(path) && mayEdit(path);
    return [
      ...cases.flatMap(({ file }) =>
        isPlace(posix.normalize(file)) ? [] : `${quote(plainText(file))} is no place for a new test.`,
      ),
      ...this.criteria.flatMap(({ id }) => (served.has(id.toUpperCase()) ? [] : `No test is planned for ${id}.`)),
    ];
  }

  async #record(workshop: Workshop, lists: Record<string, string[]>, proposal: Proposal): Promise<Proposal | Idle> {
    this.#lists = { ...this.#lists, ...lists };
    const { folder } = workshop.config.implement;
    this.#path ??= await freePlanPath(workshop, posix.join(folder, this.topic));
    if (!this.#path) return { status: "ran", reason: `it is not kept, since Assay may not write to ${quote(folder)}` };
    workshop.worktree.write(this.#path, this.#text());
    await formatEdits(workshop);
    return proposal;
  }

  #text(): string {
    return documentOf("Test plan", undefined, this.#lists);
  }
}

function describe({ cases }: Cases): string[] {
  return cases.map(({ id, file, check }) => `${quote(posix.normalize(file), 300)}: ${line(check)} (${line(id)})`);
}
