import {
  type Audit,
  type DimensionResult,
  DIMENSIONS,
  type Hotspot,
  type TrendPoint,
} from "../report/details/audit.ts";
import type { Report, Step } from "../report/report.ts";
import { createReport } from "../report/verdict.ts";
import { reviewAll } from "../review/review.ts";
import type { RunContext } from "../run/request.ts";
import { judgeCoverage, LINE_COVERAGE } from "./dimensions/coverage.ts";
import { judgeCriteria } from "./dimensions/criteria.ts";
import { judgeEndToEnd } from "./dimensions/end-to-end.ts";
import { judgeSecurity } from "./dimensions/security.ts";
import { judgeStaticAnalysis } from "./dimensions/static-analysis.ts";
import { judgeTestQuality } from "./dimensions/test-quality.ts";
import { type Evidence, preferring } from "./evidence/evidence.ts";
import { reportFiles } from "./evidence/report-files.ts";
import { savedEvidence } from "./evidence/saved.ts";
import { churnOf, hotspotsOf, stakesOf } from "./hotspots.ts";
import type { Criterion } from "./requirements/criterion.ts";
import { findRequirements } from "./requirements/read.ts";
import { RouteFinder } from "./routes/find.ts";
import { type PlacedRequest, requestsIn } from "./routes/requests.ts";
import { adviceOf, dimensionsOf, type Outcomes, scoreOf } from "./score.ts";
import { sectionsOf } from "./sections.ts";
import { writeBaseline } from "./static/baseline.ts";
import { readSources } from "./static/source-file.ts";
import { assignFaults, type TestFacts, testsIn } from "./tests.ts";
import { type TraceContext, traceWithModel } from "./tracing/model.ts";
import { findStepDefinitions } from "./tracing/steps.ts";
import { trace } from "./tracing/trace.ts";
import { appendToTrend, readTrend } from "./trend.ts";

/** Files are absolute. */
export interface AuditRequest {
  run?: boolean;
  reports?: string[];
  /** In place of those that the repository holds. */
  criteria?: Criterion[];
  trendFile?: string;
  baselineFile?: string;
}

export type AuditContext = RunContext & TraceContext;

const HOTSPOTS_KEPT = 50;

export async function auditRepository(request: AuditRequest, context: AuditContext): Promise<Report> {
  const { repository, head, config } = context;
  const trend = request.trendFile === undefined ? undefined : readTrend(request.trendFile);
  const history = Promise.all([churnOf(repository.git, head.commit), head.commit ?? repository.findCommit("HEAD")]);
  const saved = await savedEvidence(await reportFiles(context, repository, request.reports ?? []), context);
  const { sources, routes, tests, requests, review, steps } = await survey(context);
  const evidence = request.run
    ? preferring(
        await (
          await import("./evidence/run.ts")
        ).runEvidence(
          sources.map(({ path }) => path),
          context,
        ),
        saved,
      )
    : saved;

  context.progress("Weighing what was found");
  const [churn, commit] = await history;
  const stakes = stakesOf(sources, churn, context);
  const hotspots = await hotspotsOf(stakes.values(), evidence.coverage.value, context);
  const traced = await traceCriteria(request.criteria, tests, context);
  const outcomes: Outcomes = {
    coverage: await judgeCoverage({ coverage: evidence.coverage, sources, hotspots, tests }, context),
    "test quality": judgeTestQuality({ tests, review, flaky: evidence.flaky, hasSources: sources.length > 0 }, context),
    "acceptance criteria": await judgeCriteria(traced.criteria, context),
    "end-to-end gaps": await judgeEndToEnd({ routes, requests, tests }, context),
    security: await judgeSecurity(evidence.advisories, context),
    "static analysis": await judgeStaticAnalysis({ sources, stakes, checks: evidence.checks }, context),
  };

  const dimensions = dimensionsOf(outcomes);
  const point = pointOf(dimensions, commit);
  const audit: Audit = {
    dimensions,
    advice: adviceOf(outcomes),
    ...listsOf(hotspots, evidence),
    trend: [...(trend?.points ?? []), point],
  };
  if (trend)
    steps.push(appendToTrend(trend, point, await repository.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"])));
  if (request.baselineFile) steps.push(await writeBaseline(request.baselineFile, sources, config));
  return createReport("audit", {
    score: point.score,
    audit,
    criteria: traced.criteria.length > 0 ? traced.criteria : undefined,
    usage: traced.usage,
    findings: DIMENSIONS.flatMap((name) => outcomes[name].findings ?? []),
    failures: evidence.failures,
    testsFailed: evidence.failures.some(({ test }) => test !== undefined),
    steps: [...dimensionSteps(outcomes), ...evidence.steps, ...traced.steps, ...steps],
    sections: [
      ...(traced.sections ?? []),
      ...DIMENSIONS.flatMap((name) => outcomes[name].sections ?? []),
      ...sectionsOf(audit, point.score),
    ],
    notReviewed: review.notReviewed,
  });
}

/** Reads the product and its tests, keeping facts and no trees. */
async function survey(context: AuditContext) {
  const { head, config, progress } = context;
  progress("Reading the source");
  const finder = new RouteFinder(context);
  const sources = await readSources(context, head.paths, finder.see);
  const { routes, steps } = await finder.all();

  const tests: TestFacts[] = [];
  const requests: PlacedRequest[] = [];
  const review = await reviewAll(head, {
    config,
    progress,
    async visit(file, version) {
      tests.push(...(await testsIn(file, version)));
      if (routes.length > 0) requests.push(...requestsIn(file));
    },
  });
  assignFaults(tests, review.findings);
  return {
    sources,
    routes,
    tests,
    requests,
    review,
    steps: [...steps, ...review.steps.filter(({ status }) => status === "failed")],
  };
}

async function traceCriteria(given: Criterion[] | undefined, tests: TestFacts[], context: AuditContext) {
  const { criteria, problems } = given ? { criteria: given, problems: [] } : await findRequirements(context);
  const definitions = criteria.some(({ steps }) => steps?.length) ? await findStepDefinitions(context.head) : [];
  const traced = await traceWithModel(
    criteria.length > 0 ? trace(criteria, tests, { definitions }) : [],
    tests,
    context,
  );
  const unread = problems.map((reason): Step => ({ name: "read requirements", status: "failed", reason }));
  return { ...traced, steps: [...unread, ...traced.steps] };
}

function dimensionSteps(outcomes: Outcomes): Step[] {
  return DIMENSIONS.map((name) => ({
    name,
    status: outcomes[name].grade === undefined ? "skipped" : "ran",
    reason: outcomes[name].reason,
  }));
}

function listsOf(hotspots: Hotspot[], { flaky }: Evidence): Pick<Audit, "hotspots" | "untested" | "flaky"> {
  return {
    hotspots: hotspots.slice(0, HOTSPOTS_KEPT),
    untested: hotspots.filter(({ coverage }) => !coverage).map(({ path, critical }) => ({ path, critical })),
    flaky: flaky.value ?? [],
  };
}

function pointOf(dimensions: DimensionResult[], commit: string | undefined): TrendPoint {
  return {
    date: new Date().toISOString(),
    commit,
    score: scoreOf(dimensions),
    dimensions: Object.fromEntries(
      dimensions.flatMap(({ name, score }) => (score === undefined ? [] : [[name, score]])),
    ),
    lineCoverage: dimensions.flatMap(({ measurements }) => measurements).find(({ name }) => name === LINE_COVERAGE)
      ?.value,
  };
}
