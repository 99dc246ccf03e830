import * as z from "zod";
import { attempt, ModelError } from "../../model/error.ts";
import { visibleFiles, withheldPaths } from "../../model/files.ts";
import { Memory } from "../../model/memory.ts";
import type { Model } from "../../model/model.ts";
import { type ModelAccess, openModel } from "../../model/open.ts";
import { plainText, withoutLinks } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { choice } from "../../model/question.ts";
import { usageParts } from "../../model/usage.ts";
import type { Change } from "../../repo/change.ts";
import { EMPTY_SNAPSHOT, type Snapshot } from "../../repo/snapshot.ts";
import type { Failure } from "../../report/failure.ts";
import type { Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import type { Cache } from "../../support/cache.ts";
import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { citedLines, logView } from "./log-view.ts";

export interface TriageEvidence {
  /** With the causes that plain code found. A log that no reader understood is a failure of the kind `other`. */
  failures: readonly Failure[];
  /** The cleaned text of the log that a failure came from. */
  logOf: (failure: Failure) => string | Promise<string>;
  head?: Snapshot;
  change?: Change;
}

const STEP = "model triage";
const MAX_GROUPS = 5;
const MAX_CITED_LINES = 10;
const MAX_CHANGED_FILES = 200;

/** `flaky` and `pre-existing` are not on offer: only a run can show them. */
const Answer = z.object({
  lines: z.array(z.string()).describe("The log lines that show the failure, copied exactly."),
  explanation: z.string().describe("What went wrong and what to do, in one or two sentences."),
  cause: choice(["this-change", "outdated-test", "test-bug", "missing-dependency", "environment", "inconclusive"]),
});
type Reading = z.infer<typeof Answer>;

const NEEDS_A_CHANGE = new Set(["this-change", "outdated-test"]);
const NEEDS_A_RUN = /\bflak(y|e|es|iness)\b/i;

const isUnclear = ({ kind, cause }: Failure) => kind === "other" || cause === "inconclusive";

/** All the failures, with the model's reading added to the unclear ones, and the other parts of the report. */
export async function explainWithModel(
  evidence: TriageEvidence,
  context: ModelAccess & { cache: Cache },
): Promise<ReportParts & { failures: Failure[]; steps: Step[] }> {
  const failures = [...evidence.failures];
  const isWithheld = withheldPaths(context.config);
  const isOpen = (failure: Failure) => isUnclear(failure) && !(failure.path && isWithheld(failure.path));
  const open = uniqueBy(failures.filter(isOpen), ({ group }) => group);
  if (open.length === 0) return { failures, steps: [{ name: STEP, status: "skipped", reason: "nothing to ask" }] };
  const model = await openModel(context);
  if ("reason" in model) return { failures, steps: [{ name: STEP, ...model }] };

  const files = visibleFiles(evidence.head ?? EMPTY_SNAPSHOT, context.config);
  const changed = evidence.change?.files.map(({ path }) => path).filter((path) => !isWithheld(path));
  const desk = { model, changed, memory: new Memory(context.cache, files) };
  const asked = open.slice(0, MAX_GROUPS);
  const outcomes = await Promise.all(
    asked.map(async (failure) => attempt(read(failure, await evidence.logOf(failure), desk))),
  );

  const explain = (failure: Failure) => {
    const outcome = outcomes[asked.findIndex(({ group }) => group === failure.group)];
    return isOpen(failure) && typeof outcome === "object" && "lines" in outcome
      ? withReading(failure, outcome)
      : failure;
  };
  const error = outcomes.find((outcome) => outcome instanceof ModelError);
  const drops = outcomes.filter((outcome) => typeof outcome === "string");
  const notes = [
    ...drops.map((reason) => `Dropped an explanation: ${reason}.`),
    ...(open.length > asked.length ? [`Not asked about: ${plural(open.length - asked.length, "later cause")}.`] : []),
  ];
  const step: Step = error ? { name: STEP, status: "failed", reason: error.message } : { name: STEP, status: "ran" };
  return { failures: failures.map(explain), steps: [step], ...usageParts(model, notes) };
}

interface Desk {
  model: Model;
  memory: Memory;
  changed?: string[];
}

/** A reading whose lines are the log's own, or why it was dropped. */
async function read(failure: Failure, log: string, { model, memory, changed }: Desk): Promise<Reading | string> {
  const view = logView(log, failure.excerpt);
  const { test, path, message, reasons } = failure;
  const prompt = [
    material("What is known", [test, path, message, ...reasons].filter(Boolean).join("\n")),
    ...(changed ? [material("The changed files", changed.slice(0, MAX_CHANGED_FILES).join("\n"))] : []),
    material("The log", view.join("\n")),
  ].join("\n\n");

  const answer = await memory.ask(model, {
    role: "triage",
    instructions: instructions(readPrompt("triage/model/assets/triage.md")),
    prompt,
    answer: Answer,
    maxTokens: 8000,
  });

  const lines = citedLines(answer.lines, view)?.slice(0, MAX_CITED_LINES);
  const explanation = plainText(answer.explanation);
  if (!lines) return "the lines that it cites are not in the log";
  if (NEEDS_A_RUN.test(explanation)) return "it speaks of flakiness, which only a rerun can show";
  if (NEEDS_A_CHANGE.has(answer.cause) && !changed?.length) return "it blames a change, and none was given";
  return { lines, explanation, cause: answer.cause };
}

/** A cause that plain code found stands, and a reading that disagrees with it is left out. */
function withReading(failure: Failure, { lines, explanation, cause }: Reading): Failure {
  const isUndecided = failure.cause === "inconclusive";
  if (!isUndecided && cause !== "inconclusive" && cause !== failure.cause) return failure;
  return {
    ...failure,
    cause: isUndecided ? cause : failure.cause,
    reasons: [...failure.reasons, `Claude's reading, not proven: ${explanation}`],
    excerpt: failure.kind === "other" ? withoutLinks(lines.join("\n")) : failure.excerpt,
  };
}
