import { CheckFinder } from "../code/checks/helpers.ts";
import { isTestFile } from "../code/paths.ts";
import { Project } from "../code/project.ts";
import type { Config } from "../config/schema.ts";
import type { GitHub } from "../github/client.ts";
import type { Change } from "../repo/change.ts";
import { type ModelUsage, Tokens } from "../report/details/model.ts";
import type { Report, Step } from "../report/report.ts";
import type { ReportParts } from "../report/verdict.ts";
import { openTests } from "../review/test-files.ts";
import { isProductCode } from "../review/untested/scope.ts";
import { describeError } from "../support/errors.ts";
import { matchPaths } from "../support/globs.ts";
import { standing } from "./findings.ts";
import type { Criterion } from "./requirements/criterion.ts";
import { readIssueCriteria } from "./requirements/issues.ts";
import { assignFaults, type TestFacts, testsIn } from "./tests.ts";
import { textsOf } from "./texts.ts";
import { type TraceContext, traceWithModel } from "./tracing/model.ts";
import { criteriaSection, gapFinding, tally } from "./tracing/present.ts";
import { trace } from "./tracing/trace.ts";
import { stemsOf } from "./tracing/words.ts";

const STEP = "acceptance criteria";
/** Of the test files that the change leaves alone, how many are read. */
const MOST_OTHER_FILES = 60;

interface Request {
  issues: number[];
  github: GitHub;
  change: Change;
  /** What has been found of the change's tests, and spent on that. */
  review: Pick<Report, "findings" | "usage">;
}

/** Holds a pull request against the criteria of the issues that it closes. */
export async function reviewAgainstIssues(
  { issues, github, change, review }: Request,
  context: TraceContext,
): Promise<ReportParts> {
  const { config } = context;
  const criteria: Criterion[] = [];
  const steps: Step[] = [];
  for (const number of issues) {
    try {
      const found = await readIssueCriteria(github, number);
      if (found.length === 0) steps.push({ name: STEP, status: "skipped", reason: `#${number} lists none` });
      criteria.push(...found);
    } catch (error) {
      steps.push({ name: STEP, status: "skipped", reason: describeError(error) });
    }
  }
  if (criteria.length === 0) return { steps };

  const changed = change.files.filter(({ status }) => status !== "deleted").map(({ path }) => path);
  const tests = await testsAbout(criteria, changed, change, config);
  assignFaults(tests, review.findings);
  const plainly = trace(criteria, tests, { isOwn: ({ path }) => changed.includes(path) });
  const model = { ...config.model, "max-cost": Math.max(0, config.model["max-cost"] - (review.usage?.costUsd ?? 0)) };
  const traced = await traceWithModel(plainly, tests, { ...context, config: { ...config, model } });
  const isIgnored = matchPaths(config.ignore);
  const places = changed.filter((path) => !isIgnored(path));
  const place = { path: places.find(isProductCode) ?? places[0] ?? ".", line: 0 };
  const gaps = traced.criteria
    .filter(({ status }) => status !== "covered")
    .map((criterion) => gapFinding(criterion, place));
  const sources = [...new Set(criteria.map(({ source }) => source))].join(", ");
  return {
    criteria: traced.criteria,
    usage: combined(review.usage, traced.usage),
    findings: await standing(gaps, { head: change.head, config }),
    steps: [{ name: STEP, status: "ran", reason: `${sources}: ${tally(traced.criteria)}` }, ...steps, ...traced.steps],
    sections: [
      { ...criteriaSection(`Acceptance criteria of ${sources}`, traced.criteria), folded: gaps.length === 0 },
      ...(traced.sections ?? []),
    ],
  };
}

/** A review has one budget, and the tracing had what was left of it. */
function combined(first: ModelUsage | undefined, second: ModelUsage | undefined): ModelUsage | undefined {
  if (!first || !second) return first ?? second;
  const total = { ...first, models: [...new Set([...first.models, ...second.models])] };
  for (const key of [...Tokens.keyof().options, "calls", "costUsd"] as const) total[key] += second[key];
  return total;
}

/** The change's own tests, and those in the files that have most of some criterion's words. */
export async function testsAbout(
  criteria: Criterion[],
  changed: string[],
  { head }: Pick<Change, "head">,
  config: Config,
): Promise<TestFacts[]> {
  const wordings = criteria.map(({ text }) => [...stemsOf(text)].map((stem) => stem.replace(/y$/, "")));
  const others: { path: string; fit: number }[] = [];
  for await (const { path, text } of textsOf(
    head,
    head.paths.filter((one) => isTestFile(one) && !changed.includes(one)),
  )) {
    const lower = `${path} ${text}`.toLowerCase();
    const fit = Math.max(
      ...wordings.map((words) => words.filter((word) => lower.includes(word)).length / (words.length || 1)),
    );
    if (fit >= 0.4) others.push({ path, fit });
  }
  const likeliest = others
    .sort((a, b) => b.fit - a.fit)
    .slice(0, MOST_OTHER_FILES)
    .map(({ path }) => path);

  const project = new Project(head);
  const version = { project, finder: new CheckFinder(project, config["assertion-names"]) };
  const isIgnored = matchPaths(config.ignore);
  const files = await Promise.all(
    [...changed, ...likeliest].filter((path) => !isIgnored(path)).map((path) => openTests(project, path)),
  );
  const tests: TestFacts[] = [];
  for (const file of files) if (file && "tests" in file) tests.push(...(await testsIn(file, version)));
  return tests;
}
