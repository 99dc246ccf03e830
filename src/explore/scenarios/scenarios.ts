import { attempt, ModelError } from "../../model/error.ts";
import type { Model } from "../../model/model.ts";
import { usageParts } from "../../model/usage.ts";
import { readConventions } from "../../patch/browser/write/conventions.ts";
import { writeBrowserTests, type WritingContext } from "../../patch/browser/write/write.ts";
import type { PatchOptions } from "../../patch/job.ts";
import type { ReportParts } from "../../report/verdict.ts";
import { uniqueBy } from "../../support/collections.ts";
import { UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import { hiddenIn } from "../browser/secrets.ts";
import { castOf, type CastRequest } from "../cast.ts";
import type { ExploreContext } from "../context.ts";
import { applyUrlPolicy } from "../policy.ts";
import type { Explored } from "../site.ts";
import { Audition, type Result, tidied } from "./audition.ts";
import { Driver } from "./driver.ts";
import { behaviourOf } from "./language.ts";
import { makePlan, type Plan } from "./plan.ts";
import { findingOf, recordOf, sectionsOf, stepOf } from "./present.ts";

/** These fields hold Assay's own words, which a password such as `high` must not garble. */
const OWN_WORDS = ["rule", "severity", "confidence", "fingerprint", "status", "screenshot"];

export interface ScenarioRequest extends CastRequest, PatchOptions {
  limit: number;
  allowWrites: boolean;
  noTests: boolean;
}

/** Has the model write scenarios from the map, tries each, and offers those that work as Playwright tests. */
export async function exploreScenarios(
  site: Explored,
  request: ScenarioRequest,
  model: Model,
  context: WritingContext,
): Promise<ReportParts> {
  const own = await playScenarios(site, request, model, context);
  const cost = usageParts(model);
  return joined(site.parts, own, cost);
}

async function playScenarios(site: Explored, request: ScenarioRequest, model: Model, context: WritingContext) {
  const conventions = await context.head().then(
    (files) => readConventions(files, context.config),
    (error: unknown) => {
      if (error instanceof UsageError) return undefined;
      throw error;
    },
  );
  const cast = castOf(request, context).filter(
    ({ name, settings }) => !settings || site.personas.some((persona) => persona.name === name),
  );
  const testIdAttribute = conventions?.testIdAttribute ?? "data-testid";
  const driver = new Driver(site, { cast, allowWrites: request.allowWrites, testIdAttribute }, context);

  context.progress("Planning scenarios");
  const plan = await attempt(makePlan(model, driver, request.limit, conventions?.titles ?? []));
  if (plan instanceof ModelError)
    return { steps: [{ name: "scenarios", status: "failed", reason: plan.message } as const] };

  const known = conventions?.pageObjects.flatMap(({ members }) =>
    members.flatMap(({ links }) => (links ? [links] : [])),
  );
  const audition = new Audition(model, driver, known ?? []);
  const results = await hearAll(plan, request.limit, audition, driver, context);
  const scenarios = recordOf(plan, results);
  const found: ReportParts = {
    scenarios,
    findings: applyUrlPolicy(
      results.flatMap((result) => findingOf(result, site.output) ?? []),
      context.config,
    ),
    steps: [
      stepOf(scenarios),
      ...(audition.modelFault
        ? [{ name: "model", status: "failed", reason: audition.modelFault.message } as const]
        : []),
    ],
    sections: sectionsOf(scenarios),
  };
  const working = results.filter((result) => result.status === "passed");
  const isWanted = working.length > 0 && !request.noTests;
  const tests = isWanted ? await writeBrowserTests({ working, site, cast, conventions }, request, context) : {};
  // The patch is made of what the model said, and it was shown no secret.
  return { ...hiddenIn(joined(found, tests), driver.hide, OWN_WORDS), patch: tests.patch };
}

async function hearAll(plan: Plan, limit: number, audition: Audition, driver: Driver, context: ExploreContext) {
  const results: Result[] = [];
  const distinct = uniqueBy(plan.scenarios, (scenario) => scenario.persona + behaviourOf(scenario));
  for (const scenario of distinct.slice(0, limit)) {
    const account = plan.personas.find(({ name }) => name === scenario.persona)?.account ?? scenario.persona;
    const tidy = tidied(scenario);
    context.progress(driver.hide(`Trying ${quote(tidy.title)}`));
    results.push(
      driver.rules.cast.some(({ name }) => name === account)
        ? await audition.hear(scenario, account)
        : { scenario: tidy, account, status: "dropped", reason: "Its persona has no account here." },
    );
  }
  return results;
}

function joined(...all: ReportParts[]): ReportParts {
  return {
    ...all.reduce((whole, parts) => ({ ...whole, ...parts })),
    findings: all.flatMap(({ findings = [] }) => findings),
    steps: all.flatMap(({ steps = [] }) => steps),
    sections: all.flatMap(({ sections = [] }) => sections),
  };
}
