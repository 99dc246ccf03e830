import fs from "node:fs";
import path from "node:path";
import type { Config } from "../config/schema.ts";
import type { SiteMap } from "../report/details/explore.ts";
import type { Step } from "../report/report.ts";
import type { ReportParts } from "../report/verdict.ts";
import { uniqueBy } from "../support/collections.ts";
import { UsageError } from "../support/errors.ts";
import { findChromium } from "./browser/find.ts";
import { OFF_ORIGIN } from "./browser/guard.ts";
import { type SiteBrowser, withBrowser } from "./browser/launch.ts";
import { type Persona, signIn, tokensIn } from "./browser/personas.ts";
import { hiddenIn, hiding } from "./browser/secrets.ts";
import { castOf, type CastRequest, type Role } from "./cast.ts";
import type { Fault } from "./checks/fault.ts";
import { Ledger } from "./checks/ledger.ts";
import { Baseline, refuseBadMasks } from "./checks/visual.ts";
import type { ExploreContext } from "./context.ts";
import { Crawl } from "./crawl/crawl.ts";
import { Tabs } from "./crawl/tab.ts";
import { type Tour, whyNoPage } from "./crawl/visit.ts";
import { baselineFolder, makeFolder, outputFolder } from "./folders.ts";
import { applyUrlPolicy, matchUrls } from "./policy.ts";
import { crawlStep, featuresOf, mapSections, stepName } from "./present.ts";
import { type Target, withTarget } from "./target/target.ts";

/** These fields hold Assay's own words, which a password such as `high` must not garble. */
const OWN_WORDS = ["rule", "severity", "confidence", "fingerprint", "status", "kind", "screenshot", "diffImage"];

export interface SiteRequest extends CastRequest {
  out?: string;
  baseline?: string;
  writeBaseline: boolean;
}

/** A site that has been crawled and still runs. */
export interface Explored {
  target: Target;
  browser: SiteBrowser;
  /** Those who could sign in. */
  personas: Persona[];
  siteMap: SiteMap;
  /** The folder for screenshots. */
  output: string;
  /** Masks the personas' secrets. */
  hide: (text: string) => string;
  parts: ReportParts;
}

/** Crawls the site as each persona, and lets `goOn` add to the report before the app and the browser stop. */
export async function exploreSite(
  url: string | undefined,
  request: SiteRequest,
  context: ExploreContext,
  goOn: (explored: Explored) => Promise<ReportParts>,
): Promise<ReportParts> {
  const { config } = context;
  const cast = castOf(request, context);
  // Starting the app can take minutes, and would be in vain.
  if (config.explore.start) findChromium(context);

  return withTarget(url, context, (target) =>
    withBrowser(target, context, async (browser) => {
      const output = await outputFolder(request.out, context);
      const baseline = await openBaseline(request, context);
      if (baseline) await refuseBadMasks(config.explore.mask, browser);
      const ledger = new Ledger(target.url.origin, wantedBy(config));
      const { crawls, steps, secrets } = await crawlAs(cast, { browser, config, ledger, baseline }, context);
      const hide = hiding([...secrets, target.credentials?.password ?? ""]);

      const siteMap = hiddenIn(mapOf(target, crawls, ledger), hide, OWN_WORDS);
      const mapFile = path.join(output, "map.json");
      fs.writeFileSync(mapFile, `${JSON.stringify(siteMap, null, 2)}\n`);
      const gaps = crawls.flatMap(({ notVisited }) => notVisited).filter(({ isGap }) => isGap);
      const notReviewed = uniqueBy(gaps, (gap) => gap.url).map((gap) => ({ path: gap.url, reason: gap.reason }));
      const found = {
        findings: applyUrlPolicy(ledger.findings(output), config),
        steps: [...steps, ...(baseline ? [baseline.step] : [])],
        notReviewed: notReviewed.length > 0 ? notReviewed : undefined,
      };
      const sections = mapSections(siteMap, context.github ? path.basename(mapFile) : mapFile);
      const parts = { ...hiddenIn(found, hide, OWN_WORDS), sections, siteMap };
      const personas = crawls.flatMap(({ tour }) => tour.persona ?? []);
      return goOn({ target, browser, personas, siteMap, output, hide, parts });
    }),
  );
}

async function openBaseline({ baseline, writeBaseline }: SiteRequest, context: ExploreContext) {
  const { rules, explore: settings } = context.config;
  const folder = await baselineFolder(baseline, context);
  if (writeBaseline) makeFolder(folder, "--baseline");
  return rules["visual-change"] === "off" && !writeBaseline ? undefined : new Baseline(folder, writeBaseline, settings);
}

/** Applied to each sighting, so that a fault on an ignored page is still reported from another page. */
function wantedBy({ rules, ignore, explore }: Config): (fault: Fault, url: string) => boolean {
  const isIgnored = matchUrls(ignore);
  return ({ rule, message, evidence = "" }, url) =>
    rules[rule] !== "off" &&
    !isIgnored(url) &&
    !explore["ignore-messages"].some((text) => message.includes(text) || evidence.includes(text));
}

async function crawlAs(cast: Role[], shared: Omit<Tour, "tabs">, context: ExploreContext) {
  const { browser, config } = shared;
  const end = Date.now() + config.explore.budget * 1000;
  const result = { crawls: [] as Crawl[], steps: [] as Step[], secrets: [] as string[] };
  for (const [index, { name, settings, isAsked }] of cast.entries()) {
    let persona: Persona | undefined;
    try {
      persona = settings && (await signIn(browser, name, settings, context));
    } catch (error) {
      if (isAsked || !(error instanceof UsageError)) throw error;
      result.steps.push({ name: stepName(name), status: "failed", reason: error.message });
      continue;
    }
    const tabs = new Tabs(browser, persona?.state);
    const crawl = new Crawl({ ...shared, persona, tabs });
    const hide = hiding(persona?.secrets ?? []);
    await crawl.run({
      rank: index * config.explore["max-pages"],
      // Each gets an equal share of the time that is left.
      deadline: Date.now() + (end - Date.now()) / (cast.length - index),
      progress: (message) => context.progress(hide(`As ${name}: ${message}`)),
    });
    const cookies = await tabs.close();
    context.signal.throwIfAborted();
    if (persona) result.secrets.push(...persona.secrets, ...tokensIn({ cookies, origins: [] }));
    checkEntrance(crawl, index === 0, index === cast.length - 1);
    result.crawls.push(crawl);
    result.steps.push(crawlStep(crawl));
  }
  return result;
}

/** A URL that leads to no page of its own is a wrong argument. One that sends only the visitor away is not. */
function checkEntrance({ entrance, tour }: Crawl, isFirst: boolean, isLast: boolean): void {
  const { href } = tour.browser.url;
  if (!isFirst || !entrance) return;
  if (entrance.kind === "unreachable") {
    throw new UsageError(`Cannot open ${href}: ${entrance.reason}`, "Check the URL, and that the app is running");
  }
  if (entrance.kind === "stopped" && entrance.leadsTo.reason === OFF_ORIGIN && isLast) {
    const { origin } = new URL(entrance.leadsTo.url);
    throw new UsageError(
      `${href} redirects to another origin, ${origin}, and Assay stays on the one that it is given`,
      "Explore that one, or if it is a sign-in service give a saved state with --storage-state",
    );
  }
  if (entrance.kind === "file") {
    throw new UsageError(`Cannot explore ${href}: ${whyNoPage(entrance)}`, "For an API, give --openapi FILE or --api");
  }
}

function mapOf({ url }: Target, crawls: Crawl[], ledger: Ledger): SiteMap {
  const pages = crawls
    .flatMap((crawl) => crawl.pages)
    .map((page) => ({ ...page, findings: ledger.fingerprintsAt(page.url, page.persona) }));
  const notVisited = crawls
    .flatMap((crawl) => crawl.notVisited)
    .map(({ url: address, reason, from, persona }) => ({ url: address, reason, from, persona }));
  return { version: 1, url: url.href, pages, features: featuresOf(pages), notVisited };
}
