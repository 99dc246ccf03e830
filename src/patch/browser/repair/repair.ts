import { findChromium } from "../../../explore/browser/find.ts";
import { hiddenIn, hiding } from "../../../explore/browser/secrets.ts";
import type { ExploreContext } from "../../../explore/context.ts";
import { type Target as Site, withTarget } from "../../../explore/target/target.ts";
import { attempt, ModelError } from "../../../model/error.ts";
import { usageParts } from "../../../model/usage.ts";
import type { Report } from "../../../report/report.ts";
import { siteEnvironment } from "../../../runners/adapters/playwright-site.ts";
import { UsageError } from "../../../support/errors.ts";
import type { Brief } from "../../fix/brief.ts";
import type { Job, PatchContext, PatchOptions } from "../../job.ts";
import { runPipeline } from "../../pipeline.ts";
import { choose } from "./choose.ts";
import type { Helpers } from "./examine.ts";
import { Ward } from "./ward.ts";

const CREDENTIAL = /PASSW|_USERNAME|SECRET|TOKEN|(^|_)(KEY|PASS)(_|$)/i;
/** A shorter value is a switch or a placeholder, and masking it would garble the report. */
const SHORTEST_SECRET = 6;
/** These fields hold Assay's own words, which a password such as `failed` must not garble. */
const OWN_WORDS = ["command", "verdict", "status", "kind", "cause", "rule", "severity", "confidence"];

/** Replays the failing Playwright tests against a running site, and repairs the locators that have gone stale. */
export function repairLocators(
  url: string,
  brief: Brief,
  options: PatchOptions,
  { model, ...patching }: PatchContext,
  context: ExploreContext,
): Promise<Report> {
  const browser = findChromium(context);
  return withTarget(url, context, async (site) => {
    await refuseUnreachable(site, context);
    const mask = hiding(secretsOf(site, context));
    const chooser: Helpers["choose"] = async (symptom, candidates, title) => {
      const chosen = model && (await attempt(choose(model, symptom, candidates, { title, mask })));
      if (!(chosen instanceof ModelError)) return chosen;
      ward.steps.push({ name: "model", status: "failed", reason: chosen.message });
      return undefined;
    };
    const ward: Ward = new Ward(brief, { choose: chooser, mask });
    const job: Job = {
      command: "fix",
      env: siteEnvironment({ url: site.url.href, credentials: site.credentials, browser }),
      stages: [
        { name: "reproduce", run: (workshop) => ward.admit(workshop) },
        { name: "locators", run: (workshop) => ward.treat(workshop) },
      ],
      isRedOnPurpose: (test) => ward.wasSkipped(test),
      prove: (evidence) => ward.prove(evidence),
      parts: ({ isAccepted }) => ward.parts(isAccepted, context.config),
    };
    // The pipeline is given no model, since none writes code here: one may only pick among a page's elements.
    const report = await runPipeline(job, options, patching);
    const cost = model && usageParts(model);
    const sections = [...(report.sections ?? []), ...(cost?.sections ?? [])];
    // A failure that a repair brings to light is excused, and is still nothing that anyone meant.
    const draft = report.draft && { ...report.draft, redOnPurpose: false };
    return { ...hiddenIn({ ...report, draft, usage: cost?.usage, sections }, mask, OWN_WORDS), patch: report.patch };
  });
}

async function refuseUnreachable({ url }: Site, { config, signal }: ExploreContext): Promise<void> {
  const limit = AbortSignal.timeout(config.explore["page-timeout"] * 1000);
  try {
    const response = await fetch(url, { redirect: "manual", signal: AbortSignal.any([signal, limit]) });
    await response.body?.cancel();
  } catch (error) {
    signal.throwIfAborted();
    // The tests' own settings decide which certificates to trust.
    if (error instanceof Error && /certificate/i.test(String(error.cause))) return;
    throw new UsageError(`Cannot reach ${url.origin}`, "Start the site, or give the URL of a CI run");
  }
}

/** The tests may sign in with any of these, and a page or an error may then show it. */
function secretsOf({ credentials }: Site, { env, config }: ExploreContext): string[] {
  const named = Object.values(config.explore.personas).flatMap((one) => [one["username-env"], one["password-env"]]);
  const values = Object.entries(env).flatMap(([name, value = ""]) =>
    CREDENTIAL.test(name) || named.includes(name) ? [value] : [],
  );
  return [...values.filter(({ length }) => length >= SHORTEST_SECRET), credentials?.password ?? ""];
}
