import * as z from "zod";
import { attempt, ModelError } from "../../model/error.ts";
import { withheldPaths } from "../../model/files.ts";
import { Memory } from "../../model/memory.ts";
import type { Model } from "../../model/model.ts";
import { type ModelAccess, openModel } from "../../model/open.ts";
import { instructions, material, readPrompt } from "../../model/prompts.ts";
import { choice } from "../../model/question.ts";
import { usageParts } from "../../model/usage.ts";
import { EMPTY_SNAPSHOT } from "../../repo/snapshot.ts";
import type { TracedCriterion } from "../../report/details/audit.ts";
import type { Step } from "../../report/report.ts";
import type { ReportParts } from "../../report/verdict.ts";
import type { Cache } from "../../support/cache.ts";
import { redact } from "../../support/redact.ts";
import { oneLine, plural, truncate } from "../../support/text.ts";
import { type TestFacts, vouches } from "../tests.ts";
import { placeOf } from "./trace.ts";
import { stemsOf } from "./words.ts";

const STEP = "criteria by model";
const LIMITS = { criteria: 100, inOneCall: 10, testsForEach: 6, testsAtLeast: 30, testLength: 1500, shortestQuote: 8 };

const Answer = z.object({
  matches: z.array(
    z.object({ criterion: z.number(), test: z.number(), status: choice(["covered", "partial"]), quote: z.string() }),
  ),
});

export type TraceContext = ModelAccess & { cache: Cache };
type Traced = Pick<ReportParts, "usage" | "sections"> & { criteria: TracedCriterion[]; steps: Step[] };

/** Asks about what ids and names left open. A match stands only if its quote is in a test that checks something. */
export async function traceWithModel(
  criteria: TracedCriterion[],
  tests: TestFacts[],
  context: TraceContext,
): Promise<Traced> {
  const isWithheld = withheldPaths(context.config);
  const open = criteria.filter(({ status, source }) => status !== "covered" && !isWithheld(source));
  const usable = tests.filter((test) => vouches(test) && !isWithheld(test.path));
  if (open.length === 0 || usable.length === 0) return { criteria, steps: [] };
  const model = await openModel(context);
  if ("reason" in model) return { criteria, steps: [{ name: STEP, ...model }] };

  const asked = open.slice(0, LIMITS.criteria);
  const indexed = usable.map((test) => ({
    test,
    name: stemsOf(`${test.path} ${test.name}`),
    body: stemsOf(truncate(test.text, LIMITS.testLength)),
  }));
  const memory = new Memory(context.cache, EMPTY_SNAPSHOT);
  const batches = Array.from({ length: Math.ceil(asked.length / LIMITS.inOneCall) }, (_, index) =>
    asked.slice(index * LIMITS.inOneCall, (index + 1) * LIMITS.inOneCall),
  );
  const outcomes = await Promise.all(
    batches.map((batch) => attempt(ask(batch, likeliest(batch, indexed), model, memory))),
  );
  const matched = new Map(outcomes.flatMap((outcome) => (outcome instanceof ModelError ? [] : outcome)));
  const error = outcomes.find((outcome) => outcome instanceof ModelError);
  const reason =
    error?.message ?? `matched ${matched.size} of ${plural(open.length, "open criterion", "open criteria")}`;
  return {
    criteria: criteria.map((criterion) => matched.get(criterion) ?? criterion),
    steps: [{ name: STEP, status: error ? "failed" : "ran", reason }],
    ...usageParts(
      model,
      open.length > asked.length ? [`Asked about the first ${asked.length} open criteria only.`] : [],
    ),
  };
}

/** The tests that share most words with each criterion, and others while there is room. */
function likeliest(
  criteria: TracedCriterion[],
  tests: { test: TestFacts; name: Set<string>; body: Set<string> }[],
): TestFacts[] {
  const chosen = new Set(
    criteria.flatMap(({ text }) => {
      const words = [...stemsOf(text)];
      const rated = tests.map(({ test, name, body }) => ({
        test,
        score: words.filter((word) => name.has(word)).length * 2 + words.filter((word) => body.has(word)).length,
      }));
      return rated
        .sort((a, b) => b.score - a.score)
        .slice(0, LIMITS.testsForEach)
        .map(({ test }) => test);
    }),
  );
  for (const { test } of tests) if (chosen.size < LIMITS.testsAtLeast) chosen.add(test);
  return [...chosen];
}

async function ask(
  criteria: TracedCriterion[],
  tests: TestFacts[],
  model: Model,
  memory: Memory,
): Promise<[TracedCriterion, TracedCriterion][]> {
  const shown = tests.map(({ text }) => redact(truncate(text, LIMITS.testLength)));
  const { matches } = await memory.ask(model, {
    role: "review",
    instructions: instructions(readPrompt("audit/tracing/assets/trace.md")),
    prompt: [
      material("The criteria", criteria.map(({ text }, index) => `Criterion ${index + 1}: ${text}`).join("\n")),
      material(
        "The tests",
        tests.map(({ path }, index) => `Test ${index + 1}, in ${path}:\n${shown[index] ?? ""}`).join("\n\n"),
      ),
    ].join("\n\n"),
    answer: Answer,
    maxTokens: 8000,
  });
  return matches.flatMap(({ status, quote, ...numbers }): [TracedCriterion, TracedCriterion][] => {
    const [criterion, test] = [criteria[numbers.criterion - 1], tests[numbers.test - 1]];
    const isQuoted =
      oneLine(quote).length >= LIMITS.shortestQuote && oneLine(shown[numbers.test - 1] ?? "").includes(oneLine(quote));
    if (!criterion || !test || !isQuoted || status === criterion.status) return [];
    const note = status === "partial" ? "its test checks only part of it" : undefined;
    return [[criterion, { ...criterion, status, matchedBy: "model", note, tests: [placeOf(test)] }]];
  });
}
