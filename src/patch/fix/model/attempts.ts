import * as z from "zod";
import { plainText } from "../../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../../model/prompts.ts";
import { choice } from "../../../model/question.ts";
import type { Change } from "../../../repo/change.ts";
import { oneLine, quote } from "../../../support/text.ts";
import { askModel } from "../../agent.ts";
import type { CheckResult } from "../../checks.ts";
import type { Workshop } from "../../workshop.ts";
import type { Case } from "../case.ts";
import { shortcuts } from "../honesty.ts";
import { evidenceOf, tryEdits } from "../trial.ts";
import { type Background, backgroundOf, rememberFix, trailerOf, wasFixedBefore } from "./background.ts";
import { changedExpectations, isOfTests, isSnapshot } from "./expectations.ts";

const ROOT_CAUSE_AFTER = 3;
const SHORTEST_INTENT = 12;

const Attempt = z.object({
  hypothesis: z.string().describe("The cause, in one sentence."),
  wrong: choice(["code", "test", "environment"]),
  reason: z.string().describe("Why it is that and not the other."),
  intent: z.string().describe("The author's exact words that call for a changed expectation. Else empty."),
  subject: z.string().describe("A commit subject in the imperative, without a prefix."),
});
type Attempt = z.infer<typeof Attempt>;

const RootCause = z.object({ cause: z.string(), prevention: z.string() });
const Ruling = z.object({ follows: z.boolean(), reason: z.string() });

/** One thing for the model to mend. */
export interface Problem {
  stage: string;
  name: string;
  /** The failure or the finding, as the model is to read it. */
  description: string;
  /** Whether an edit may touch both tests and code, as for a lint error or a finding. Else the model must choose. */
  isOpenEnded?: boolean;
  /** Whether the task itself is to change what a test expects. */
  isAboutAssertions?: boolean;
  /** Whether the task may be to change how a test is set up, as for a flaky one. */
  isAboutSetUp?: boolean;
  isSolved: (after: CheckResult[]) => Promise<boolean> | boolean;
}

/** Tries one hypothesis after another, undoing each that fails, and commits the first that holds. */
export async function solve(workshop: Workshop, fix: Case, problem: Problem): Promise<boolean> {
  await workshop.confine();
  const before = await workshop.survey();
  const background = await backgroundOf(workshop, fix.brief.baseCommit);
  const inquiry = new Inquiry(workshop, fix, problem, background);
  const isRecurring = await wasFixedBefore(workshop, fix.cache, problem.name);

  for (let failures = 0; fix.attemptsMade < workshop.config.patch.attempts; failures++) {
    if (failures === (isRecurring ? 0 : ROOT_CAUSE_AFTER)) await inquiry.findRootCause(isRecurring);
    fix.attemptsMade++;
    workshop.progress(`Attempt ${fix.attemptsMade} at ${problem.name}`);
    const outcome = await inquiry.attempt(before);
    if (outcome !== "failed") return outcome === "solved";
  }
  return false;
}

class Inquiry {
  /** Each failed attempt, and why it failed. */
  readonly #history: string[] = [];
  /** The hypotheses and the trees that were tried. */
  readonly #tried = new Set<string>();
  #rootCause?: string;

  constructor(
    private readonly workshop: Workshop,
    private readonly fix: Case,
    private readonly problem: Problem,
    private readonly background: Background,
  ) {}

  async findRootCause(isRecurring: boolean): Promise<void> {
    const { cause, prevention } = await askModel(this.workshop, {
      role: "patch",
      instructions: instructions(readPrompt("patch/fix/assets/root-cause.md")),
      prompt: this.#prompt(isRecurring ? "This failure was fixed before, and has come back." : ""),
      answer: RootCause,
      readOnly: true,
      effort: "high",
    });
    this.#rootCause = cause;
    this.fix.notes.prevention.push(
      `The root cause of ${this.problem.name}: ${plainText(cause)}`,
      plainText(prevention),
    );
  }

  async attempt(before: CheckResult[]): Promise<"solved" | "failed" | "given up"> {
    const { workshop, problem } = this;
    const answer = await askModel(workshop, {
      role: "patch",
      instructions: instructions(readPrompt("patch/fix/assets/fix.md")),
      prompt: this.#prompt(),
      answer: Attempt,
    });
    const hypothesis = plainText(answer.hypothesis, 300);
    const change = await workshop.change(workshop.tip);
    if (change.files.length === 0 || answer.wrong === "environment") {
      await workshop.revert();
      workshop.dropped.push(`${problem.name} was left as it is. ${hypothesis} ${plainText(answer.reason)}`);
      return "given up";
    }
    const expectations = await changedExpectations(change, { assertionsOnly: problem.isAboutSetUp });
    const read = this.#repetition(hypothesis, change) ?? (await this.#dishonesty(answer, change, expectations));
    const { objections, after } = read ? { objections: [read], after: [] } : await tryEdits(workshop, before);
    const flaw =
      objections[0] ??
      ((await problem.isSolved(after)) ? await this.#unmeant(expectations) : `${problem.name} is not mended.`);
    if (flaw) {
      await workshop.revert();
      this.#history.push(`${hypothesis}\nIt was undone: ${[flaw, ...objections.slice(1, 5)].join(" ")}`);
      workshop.dropped.push(`${hypothesis} Dropped: ${flaw}`);
      return "failed";
    }
    this.fix.license(change);
    await this.#keep(answer, expectations, evidenceOf(before, after));
    return "solved";
  }

  #repetition(hypothesis: string, { head }: Change): string | undefined {
    const marks = [hypothesis.toLowerCase(), head.commit ?? ""];
    const isRepeated = marks.some((mark) => this.#tried.has(mark));
    for (const mark of marks) this.#tried.add(mark);
    return isRepeated ? "It repeats an earlier attempt." : undefined;
  }

  async #dishonesty({ wrong, intent }: Attempt, change: Change, expectations: string[]): Promise<string | undefined> {
    const [shortcut] = await shortcuts(change, this.fix);
    if (shortcut) return shortcut;
    const snapshot = change.files.find(({ path }) => isSnapshot(path));
    if (snapshot) return `It edits ${quote(snapshot.path)}, and snapshots are updated only on request.`;
    const stray = change.files.find(({ path }) => isOfTests(path) !== (wrong === "test"));
    if (stray && !this.problem.isOpenEnded)
      return `It says that the ${wrong} is wrong, yet edits ${quote(stray.path)}.`;
    const said = oneLine(intent).toLowerCase();
    const isQuoted = said.length >= SHORTEST_INTENT && oneLine(this.background.words).toLowerCase().includes(said);
    if (!this.#needsIntent(expectations) || isQuoted) return undefined;
    return `It changes an expectation that the author does not say should change. ${expectations[0] ?? ""}`;
  }

  /** A second call, which has not seen the first one's reasoning, reads the author's words for itself. */
  async #unmeant(expectations: string[]): Promise<string | undefined> {
    if (!this.#needsIntent(expectations)) return undefined;
    const { follows, reason } = await askModel(this.workshop, {
      role: "verify",
      instructions: instructions(readPrompt("patch/fix/assets/intent.md")),
      prompt: [
        material("the author's words", this.background.words),
        material("the edit", expectations.join("\n")),
      ].join("\n\n"),
      answer: Ruling,
      readOnly: true,
    });
    return follows
      ? undefined
      : `The new expectation does not follow from the change's intent: ${plainText(reason, 300)}`;
  }

  #needsIntent(expectations: string[]): boolean {
    return expectations.length > 0 && !this.problem.isAboutAssertions;
  }

  async #keep(answer: Attempt, expectations: string[], runs: string): Promise<void> {
    const { workshop, fix, problem } = this;
    const cause = `${plainText(answer.hypothesis, 300)} The ${answer.wrong} was wrong: ${plainText(answer.reason)}`;
    const why = this.#needsIntent(expectations) ? ` The author says: ${quote(plainText(answer.intent), 200)}.` : "";
    const changed = expectations.map((expectation) => expectation + why);
    fix.notes.causes.push(`${problem.name}: ${cause}`);
    fix.notes.expectations.push(...changed);
    const paragraphs = [cause, ...changed.map((text) => `Changed expectation: ${text}`), runs, trailerOf(problem.name)];
    await workshop.commit(problem.stage, {
      subject: plainText(answer.subject, 80) || `Mend ${problem.name}`,
      evidence: paragraphs.join("\n\n"),
    });
    await rememberFix(workshop, fix.cache, problem.name);
  }

  #prompt(opening = ""): string {
    const parts = {
      "what to mend": this.problem.description,
      "the author's words": this.background.words,
      "the author's change": this.background.diff,
      "earlier attempts": this.#history.join("\n\n"),
      "an analysis of the root cause": this.#rootCause,
    };
    const given = Object.entries(parts).flatMap(([label, text]) => (text ? material(label, text) : []));
    return [opening, ...given].join("\n\n").trim();
  }
}
