import { material } from "../../model/prompts.ts";
import type { CriterionResult } from "../../report/details/implement.ts";
import type { ReportParts } from "../../report/verdict.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import { readStandards } from "../../review/model/standards.ts";
import type { TestResult } from "../../runners/types.ts";
import type { Cache } from "../../support/cache.ts";
import { quote, truncate } from "../../support/text.ts";
import { isResultOf } from "../generate/new-tests.ts";
import { Halt, type PatchContext } from "../job.ts";
import type { Workshop } from "../workshop.ts";
import { type Identity, trailerOf } from "./earlier.ts";
import type { Requirement } from "./requirement.ts";
import { readSpec, type Spec, specText } from "./spec-text.ts";
import type { WrittenTest } from "./written-tests.ts";

export type ImplementContext = PatchContext & {
  cache: Cache;
  trusted: () => Promise<Snapshot>;
  draft?: { branch: string; commit: string };
};

export interface StageCommit {
  id: string;
  stage: string;
  body: string;
}

const DOCUMENTS = ["spec", "research", "plan", "checks"] as const;
const MAX_DOCUMENT = 40_000;

/** One call's view of the work. All that must outlast the call is in the branch's files and commits. */
export class Work {
  /** What a person is asked. */
  questions: string[] = [];
  /** Why an implementation was turned down. */
  refusals: string[] = [];
  /** By id, why this call found no failing test for a criterion. */
  unconfirmed = new Map<string, string>();
  /** The tests that wait for their code. */
  waiting: WrittenTest[] = [];
  /** What the gate saw. */
  shown?: { results: CriterionResult[]; expectations: string[]; proof?: ReportParts };

  constructor(
    readonly identity: Identity,
    readonly context: ImplementContext,
    /** Unset, the spec on the branch is all there is. */
    readonly requirement?: Requirement,
    /** What the person who asked to go on had to say. */
    readonly answer?: string,
  ) {}

  pathOf(document: (typeof DOCUMENTS)[number]): string {
    return `${this.identity.folder}/${document}.md`;
  }

  isDocument(path: string): boolean {
    return DOCUMENTS.some((document) => path === this.pathOf(document));
  }

  /** A commit's evidence. The first also says what the work is, by which a later call finds it. */
  recorded({ start, tip }: Workshop, evidence: string): string {
    return tip === start ? `${evidence}\n\n${trailerOf(this.identity)}` : evidence;
  }

  readonly isRedOnPurpose = (result: TestResult) => this.waiting.some((test) => isResultOf(test, result));

  /** Writes the first spec. The folder may hold the documents of finished work, which nobody has approved for this. */
  begin({ worktree }: Workshop, spec: string): void {
    for (const document of DOCUMENTS) worktree.write(this.pathOf(document), document === "spec" ? spec : null);
  }

  /** The spec as it stands now. Where its stage was skipped, the requirement's own criteria are put in its place. */
  async spec(workshop: Workshop): Promise<Spec> {
    const path = this.pathOf("spec");
    const isBegun = workshop.tip !== workshop.start;
    let text = isBegun ? await (await workshop.files()).text(path) : undefined;
    if (!isBegun && this.requirement) {
      text = specText(this.requirement);
      this.begin(workshop, text);
    }
    const spec = await readSpec(text ?? "");
    if (spec.criteria.length > 0) return spec;
    throw new Halt(`${quote(path)} has no criteria. List them there under "Acceptance criteria".`);
  }

  /** The documents so far, and how this repository wants its code written. */
  async briefing(workshop: Workshop): Promise<string> {
    const files = await workshop.files();
    const documents = await Promise.all(
      DOCUMENTS.map(async (name) => ({ name, text: await files.text(this.pathOf(name)) })),
    );
    const named = documents.flatMap(({ text = "" }) => quotedIn(text));
    const standards = await readStandards(await this.context.trusted(), workshop.config.model.standards, [
      "",
      ...named,
    ]);
    return [
      ...standards.map(({ path, text }) => material(`the repository's standards: ${path}`, text)),
      ...documents.flatMap(({ name, text }) => (text ? material(`the ${name}`, truncate(text, MAX_DOCUMENT)) : [])),
      ...(this.answer ? [material("the maintainer's answer", this.answer)] : []),
    ].join("\n\n");
  }
}

/** What stands between backticks. */
export function quotedIn(text: string): string[] {
  return [...text.matchAll(/`([^`\n]+)`/g)].map(([, words = ""]) => words);
}

/** The commits that stages have made, oldest first. */
export async function stageCommits({ repository, start, tip }: Workshop): Promise<StageCommit[]> {
  const log = ["log", "--reverse", "--first-parent", "--no-show-signature", "-z", "--format=%H %s%n%b"];
  return (await repository.git.records([...log, `${start}..${tip}`, "--"])).flatMap((record) => {
    const [, id, stage] = /^(\w+) qa\((\w+)\): /.exec(record) ?? [];
    return id && stage ? [{ id, stage, body: record.replace(/^.*\n/, "") }] : [];
  });
}
