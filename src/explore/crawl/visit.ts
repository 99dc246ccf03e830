import * as z from "zod";
import type { ViewportName } from "../../config/explore.ts";
import type { Config } from "../../config/schema.ts";
import { describeError } from "../../support/errors.ts";
import { memoize } from "../../support/memo.ts";
import { quote } from "../../support/text.ts";
import { NEEDS_BASIC } from "../browser/errors.ts";
import type { SiteBrowser } from "../browser/launch.ts";
import type { Persona } from "../browser/personas.ts";
import { hiding, secretPattern } from "../browser/secrets.ts";
import { accessibilityCheck } from "../checks/accessibility.ts";
import { eventFaults } from "../checks/events.ts";
import type { Ledger, Sighting } from "../checks/ledger.ts";
import { notFoundWords } from "../checks/not-found.ts";
import { overflowFaults } from "../checks/overflow.ts";
import type { Baseline } from "../checks/visual.ts";
import { pageAddress, shortAddress } from "./addresses.ts";
import { OutOfTime, within } from "./deadline.ts";
import { load, type Loaded } from "./load.ts";
import { Reading } from "./reading.ts";
import type { Tab, Tabs } from "./tab.ts";

export const VISITOR = "visitor";
/** Axe takes long on a long page, however quickly that loads. */
const MIN_CHECK_MS = 60_000;

/** What every visit of one persona's crawl shares. */
export interface Tour {
  browser: SiteBrowser;
  config: Config;
  persona?: Persona;
  tabs: Tabs;
  ledger: Ledger;
  baseline?: Baseline;
}

type LoadedPage = Extract<Loaded, { kind: "page" }>;
type View = Pick<LoadedPage, "unsettled" | "leadsTo"> & { viewport: ViewportName; reading: Reading };

export type Visit =
  | Exclude<Loaded, LoadedPage>
  | { kind: "redirect"; url: string }
  /** `gaps` are the viewports on which the page could not be checked. */
  | { kind: "page"; url: string; status: number; views: [View, ...View[]]; gaps: string[] };

/** Opens an address on the first viewport and, if it is a new page, on the others too. */
export function visit(url: string, rank: number, tour: Tour, isKnown: (url: string) => boolean): Promise<Visit> {
  const [main = "desktop", ...others] = new Set(tour.config.explore.viewports);

  return withPage(url, main, tour, async (tab, page): Promise<Visit> => {
    const final = pageAddress(page.url) ?? url;
    if (final !== url && isKnown(final)) return { kind: "redirect", url: final };
    const sighting = (viewport: ViewportName) => ({
      url: final,
      viewport,
      persona: tour.persona?.name,
      rank: rank + (others.indexOf(viewport) + 1) / (others.length + 1),
    });
    const reading = await tab.ask(Reading, "read");
    // A page that holds nothing but a redirect is not meant to be seen.
    if (page.leadsTo && reading.links.length <= 1) return { kind: "stopped", leadsTo: page.leadsTo };
    const missing = url === pageAddress(tour.browser.url.href) ? undefined : notFoundWords(url, reading);
    if (missing) return { kind: "unreachable", reason: `it shows only ${quote(missing)}` };

    const checkAxe = accessibilityCheck();
    const first = examine(tab, page, reading, sighting(main), tour, checkAxe);
    const rest = others.map(async (viewport) => {
      const view = await withPage(url, viewport, tour, async (other, again) =>
        examine(other, again, await other.ask(Reading, "read"), sighting(viewport), tour, checkAxe),
      );
      return "kind" in view ? `on the ${viewport}, ${whyNoPage(view)}` : view;
    });
    const [view, ...more] = await Promise.all([first, ...rest]);
    const views = more.filter((each) => typeof each !== "string");
    const gaps = more.filter((each) => typeof each === "string");
    return { kind: "page", url: final, status: page.status, views: [view, ...views], gaps };
  });
}

export function whyNoPage(outcome: Exclude<Loaded, LoadedPage>): string {
  if (outcome.kind === "file") return `it is not a page (${outcome.type})`;
  if (outcome.kind === "refused") return outcome.wantsBasic ? NEEDS_BASIC : `it answers ${outcome.status}`;
  if (outcome.kind === "stopped") return `it redirects to ${outcome.leadsTo.url} (${outcome.leadsTo.reason})`;
  return outcome.reason;
}

/** A failure that may come from the tab's previous page, or from a page that moved on while it was read, is tried again. */
export async function withPage<Value>(
  url: string,
  viewport: ViewportName,
  { tabs, browser, config }: Tour,
  use: (tab: Tab, page: LoadedPage) => Promise<Value>,
): Promise<Value | Exclude<Loaded, LoadedPage>> {
  const timeoutMs = config.explore["page-timeout"] * 1000;
  const attempt = async (tab: Tab, isLast: boolean) => {
    const loaded = await load(tab, url, browser.guard, timeoutMs);
    if (loaded.kind === "page") return within(Math.max(timeoutMs, MIN_CHECK_MS), use(tab, loaded));
    const isInterrupted = loaded.kind === "unreachable" && /ERR_ABORTED|interrupted/.test(loaded.reason);
    if (isInterrupted && !isLast) throw new Error(loaded.reason);
    return loaded;
  };
  for (let isLast = false; ; isLast = true) {
    try {
      return await tabs.lend(viewport, (tab) => attempt(tab, isLast));
    } catch (error) {
      if (error instanceof OutOfTime) return { kind: "stuck", reason: "it stopped responding while it was checked" };
      if (isLast) return { kind: "stuck", reason: `the browser failed on it (${describeError(error)})` };
    }
  }
}

async function examine(
  tab: Tab,
  { events, unsettled, leadsTo }: LoadedPage,
  reading: Reading,
  sighting: Sighting,
  { browser, config, persona, ledger, baseline }: Tour,
  checkAxe: ReturnType<typeof accessibilityCheck>,
): Promise<View> {
  const { origin } = browser.url;
  const viewer = { origin, isSignedIn: Boolean(persona), blocksThirdParty: config.explore["third-party"] === "block" };
  const faults = [...eventFaults(events, viewer), ...overflowFaults(reading)];
  if (config.rules.accessibility !== "off") faults.push(...(await checkAxe(tab, reading)));

  await conceal(tab, persona);
  const page = hiding(persona?.secrets ?? [])(shortAddress(sighting.url, origin));
  faults.push(...((await baseline?.check(tab, persona?.name ?? VISITOR, page)) ?? []));
  const shoot = memoize((handle?: number) => pictureOf(tab, handle));
  for (const fault of faults) await ledger.record(fault, sighting, () => shoot(fault.handle));
  return { viewport: tab.viewport, reading, unsettled, leadsTo };
}

export async function conceal(tab: Tab, persona: Persona | undefined): Promise<void> {
  const pattern = secretPattern(persona?.secrets ?? []);
  if (pattern) await tab.ask(z.unknown(), "conceal", pattern.source);
}

export async function pictureOf(tab: Tab, handle = -1): Promise<Buffer> {
  await tab.ask(z.unknown(), "point", handle);
  return tab.screenshot();
}
