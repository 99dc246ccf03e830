import * as z from "zod";
import { importGraph } from "../../code/imports/graph.ts";
import { languageOf } from "../../code/languages.ts";
import { isForeign, isTestCode } from "../../code/paths.ts";
import { numbered } from "../../model/files.ts";
import { plainText } from "../../model/plain-text.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Fault } from "../../run/failures.ts";
import { redact } from "../../support/redact.ts";
import { oneLine, quote } from "../../support/text.ts";
import { askModel } from "../agent.ts";
import { labelOf, type NewTest, type Problem } from "../generate/new-tests.ts";
import { runOnce, RUNS } from "../generate/trials.ts";
import type { Workshop } from "../workshop.ts";

/** The bug that a test is said to show. */
export interface Claim {
  text: string;
  /** Nobody reported it, so that it is a bug at all is in question too. */
  isByModel?: boolean;
}

export interface Confirmed {
  fault: Fault;
  /** Why this failure is the one that was claimed. */
  reason: string;
}

const Opinion = z.object({
  reasoning: z.string().describe("One or two sentences."),
  line: z.string().describe("The part of the failure's output that shows the bug, copied exactly. Else empty."),
  showsTheBug: z.boolean(),
});

/** Whether a test fails every time, and for the claimed reason. Plain code is asked first, then a second model. */
export async function confirmFailure(workshop: Workshop, test: NewTest, claim: Claim): Promise<Confirmed | Problem> {
  const fault = await failsSteadily(workshop, test, claim);
  if ("text" in fault) return fault;
  const output = outputOf(fault);
  const opinion = await askModel(workshop, {
    role: "verify",
    instructions: instructions(readPrompt("patch/reproduce/assets/confirm.md")),
    prompt: [
      material(claim.isByModel ? "a model's claim" : "the bug report", claim.text),
      material(`the test ${test.name} in ${test.path}`, redact(numbered(test.file.source.text.split("\n")))),
      material("how it fails", output),
    ].join("\n\n"),
    answer: Opinion,
    readOnly: true,
  });
  const reason = plainText(opinion.reasoning);
  const isGrounded = opinion.line.trim() !== "" && oneLine(output).includes(oneLine(opinion.line));
  if (opinion.showsTheBug && isGrounded) return { fault, reason };
  const why = opinion.showsTheBug ? "Nothing in its output shows it." : reason;
  return { test, text: `${labelOf(test)} fails, but not for the stated reason. ${why}`, details: output };
}

/** The part that needs no model: the same failure in each run, which comes from the application and not the set-up. */
export async function failsSteadily(workshop: Workshop, test: NewTest, claim: Claim): Promise<Fault | Problem> {
  const label = labelOf(test);
  const files = await workshop.files();
  let first: Fault | undefined;
  for (let run = 1; ; run++) {
    const trial = (await runOnce(workshop, [test], run === 1 ? "recall" : "run")).get(test);
    if (trial?.status === "absent") return trial.problem;
    if (trial?.status !== "failed") {
      return { test, text: first ? `${label} failed, and then passed in run ${run}.` : `${label} passes.` };
    }
    const { fault } = trial;
    const message = quote(fault.failure.message, 200);
    if (isSetUpError(fault, files, claim)) {
      return { test, text: `${label} fails in its own set-up: ${message}.`, details: outputOf(fault) };
    }
    if (!(await usesApplication(test, files))) return { test, text: `${label} uses none of the application's code.` };
    first ??= fault;
    if (fault.signature !== first.signature)
      return { test, text: `${label} fails in another way in run ${run}: ${message}.` };
    if (run === RUNS) return first;
  }
}

/** What a test throws when it misnames or misuses something, in each language. */
const MISTAKE = new RegExp(
  [
    String.raw`\b(Reference|Syntax|Name|Import|ModuleNotFound|Attribute|NoMethod|Load|FileNotFound|NoClassDefFound)Error\b`,
    "is not (defined|a function|a constructor)|Cannot find (module|package)|ENOENT|uninitialized constant",
    "fixture .* not found|required positional argument|unexpected keyword argument|wrong number of arguments",
  ].join("|"),
);

export function isSetUpError(fault: Fault, files: Pick<Snapshot, "paths">, claim: Claim): boolean {
  const { message, cause } = fault.failure;
  const isQuoted = oneLine(claim.text).includes(oneLine(message).replace(/^\w+Error: /, ""));
  if (isQuoted && !claim.isByModel) return false;
  if (cause === "environment" || cause === "missing-dependency") return true;
  if (/^\W*Assertion/.test(message) || !MISTAKE.test(message)) return false;
  // The same errors are real bugs when it is the application that throws them.
  const trace = fault.test?.details ?? "";
  return !files.paths.some((path) => isApplication(path) && hasFrameIn(trace, path));
}

function hasFrameIn(trace: string, path: string): boolean {
  return trace
    .split(path)
    .some((before, index, parts) => /(^|[\s/("'])$/.test(before) && /^(:\d|", line \d)/.test(parts[index + 1] ?? ""));
}

const STARTS_A_PROGRAM = /child_process|\bexeca\b|\bsubprocess\b|\brunpy\b|\bimportlib\b/;

/** Only JavaScript and Python must name what they use. */
export async function usesApplication({ path, file }: NewTest, files: Snapshot): Promise<boolean> {
  if (file.language !== "javascript" && file.language !== "python") return true;
  const reached = [path, ...(await importGraph(files).reachedFrom(path))];
  if (reached.some((other) => !isTestCode(other))) return true;
  const texts = await Promise.all(reached.map((other) => files.text(other)));
  return texts.some((text = "") => STARTS_A_PROGRAM.test(text));
}

function isApplication(path: string): boolean {
  return languageOf(path) !== undefined && !isTestCode(path) && !isForeign(path);
}

export function outputOf({ failure: { message, excerpt } }: Fault): string {
  return redact(oneLine(excerpt).includes(oneLine(message)) ? excerpt : `${message}\n${excerpt}`);
}
