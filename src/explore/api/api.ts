import type { ApiDetails } from "../../report/details/explore-api.ts";
import type { Finding } from "../../report/finding.ts";
import type { ReportParts } from "../../report/verdict.ts";
import { quote } from "../../support/text.ts";
import { applyUrlPolicy } from "../policy.ts";
import { type Target, withTarget } from "../target/target.ts";
import { compareWithBase } from "./base.ts";
import type { Break } from "./breaking.ts";
import { validCase } from "./cases.ts";
import { Client } from "./client.ts";
import type { ApiContext, ApiOptions } from "./context.ts";
import { Credentials } from "./credentials.ts";
import { type Bench, Examination, type Examined } from "./examine.ts";
import { KnownValues } from "./known.ts";
import { putUnderLoad } from "./load.ts";
import { labelOf, type Operation } from "./operation.ts";
import { cannotTest, inOrder, locate, type Skipper, skipper } from "./plan.ts";
import { findingsOf, type Problem } from "./problem.ts";
import { compareWithBaseline, openBaseline, updateBaseline } from "./regression.ts";
import { requestFor } from "./request.ts";
import { loadStep, sectionsOf, stepsOf } from "./summary.ts";
import { findSurface } from "./surface.ts";
import { Validator } from "./validator.ts";

const MAX_CASES = { standard: 60, deep: 300 };
/** After this many operations in a row with no response at all, the server is taken to be down. */
const MAX_SILENT = 3;

/** Tests a running API: its behaviour, its contract, its access, and what changed. */
export function exploreApiAt(url: string | undefined, options: ApiOptions, context: ApiContext): Promise<ReportParts> {
  return withTarget(url, context, (target) => testApi(target, options, context));
}

async function testApi(
  { url, credentials: login }: Target,
  options: ApiOptions,
  context: ApiContext,
): Promise<ReportParts> {
  const { explore } = context.config;
  const client = new Client(url.origin, explore["page-timeout"], context.signal);
  const credentials = new Credentials(context.env, explore.api, login);
  const surface = await findSurface(options, client, credentials, context);
  const saved = await openBaseline(options, context);
  const { breaks, step: comparison } = await compareWithBase(surface, options.base, context);

  const whySkipped = skipper({ ...explore, allowWrites: options.allowWrites || explore.api["allow-writes"] });
  const deadline = performance.now() + explore.budget * 1000;
  const bench: Bench = {
    client,
    credentials,
    known: new KnownValues(explore.api.parameters),
    validators: { request: new Validator("request"), response: new Validator("response") },
    baseOf: await locate(
      url,
      surface.operations.filter((each) => !whySkipped(each)),
      client,
      credentials,
    ),
    maxCases: MAX_CASES[options.depth],
    hasTime: () => performance.now() < deadline,
  };
  const results = await examineAll(url, surface.operations, whySkipped, bench, context);
  const regression = options.writeBaseline
    ? await updateBaseline(results, saved, bench)
    : compareWithBaseline(results, saved, bench);
  const latency = options.depth === "deep" ? await putUnderLoad(results, bench) : undefined;

  const found = (operation: Operation, problems: Problem[]): Finding[] => {
    const { origin, pathname } = bench.baseOf(operation);
    const place = `${origin}${pathname.replace(/\/$/, "")}${operation.path}`;
    return problems.length > 0
      ? applyUrlPolicy(findingsOf(problems, labelOf(operation), place, credentials.mask), context.config)
      : [];
  };
  const judged = results.map((result) => ({
    ...result,
    reason: result.reason && credentials.mask(result.reason),
    findings: found(result.operation, result.problems),
  }));
  const api: ApiDetails = { url: url.origin + url.pathname, operations: judged.map(entryOf), latency };
  return {
    findings: [
      ...judged.flatMap(({ findings }) => findings),
      ...breaks.flatMap((each) => found(each.operation, [breakingProblem(each, bench)])),
    ],
    steps: [...surface.steps, ...stepsOf(judged, surface.hasSpec), regression, comparison, loadStep(latency)],
    sections: sectionsOf(api),
    api,
  };
}

async function examineAll(
  url: URL,
  operations: Operation[],
  whySkipped: Skipper,
  bench: Bench,
  { progress }: ApiContext,
): Promise<Examined[]> {
  const results: Examined[] = [];
  let silent: Examined[] = [];
  for (const operation of inOrder(operations)) {
    const reason = whySkipped(operation);
    if (reason || silent.length >= MAX_SILENT) {
      results.push({
        operation,
        status: reason ? "skipped" : "failed",
        reason: reason ?? "the server stopped answering",
        requests: 0,
        problems: [],
      });
      continue;
    }
    progress(`Calling ${labelOf(operation)}`);
    const before = bench.client.responses;
    const result = await new Examination(bench, operation).run();
    if (result.requests > 0) silent = bench.client.responses === before ? [...silent, result] : [];
    results.push(result);
  }
  const [first] = silent;
  if (first && bench.client.responses === 0) throw cannotTest(url, first.reason ?? "it breaks off every connection");
  return results;
}

function entryOf({ operation, status, reason, requests, findings }: Examined & { findings: Finding[] }) {
  return {
    operation: labelOf(operation),
    status,
    reason,
    requests,
    findings: findings.map(({ fingerprint }) => fingerprint),
  };
}

/** Its request is the one that a client of the base would send. */
function breakingProblem({ operation, changes }: Break, { baseOf, known, credentials }: Bench): Problem {
  const { input } = validCase(operation, (parameter) => known.for(operation, parameter));
  return {
    rule: "breaking-change",
    severity: "high",
    subject: "",
    message: `breaks the clients of the base's spec: ${quote(changes[0] ?? "", 200)}. Keep the old form, or release this as a new version.`,
    details: changes.length > 1 ? changes : [],
    request: requestFor(baseOf(operation), operation, input, credentials.for(operation) ?? []),
  };
}
