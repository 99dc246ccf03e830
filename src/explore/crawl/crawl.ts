import type { SiteMap, SitePage } from "../../report/details/explore.ts";
import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { Navigation } from "../browser/guard.ts";
import { type BrokenLink, recordBrokenLinks } from "../checks/links.ts";
import { pageAddress } from "./addresses.ts";
import { OutOfTime, within } from "./deadline.ts";
import { type Address, Frontier } from "./frontier.ts";
import { type Tour, visit, type Visit, whyNoPage } from "./visit.ts";

/** Addresses that are open at once. While one page waits for its server or its timers, the others use the processor. */
const AT_ONCE = 3;
/** The site turned this visitor away, which says nothing against the link. */
const TURNED_AWAY = [401, 403, 407, 429];

export interface Limits {
  /** The rank of the first visit. */
  rank: number;
  deadline: number;
  progress: (message: string) => void;
}

/** One persona's walk through the site. */
export class Crawl {
  readonly pages: SitePage[] = [];
  /** `isGap` marks what should have been checked, and was not. */
  readonly notVisited: (SiteMap["notVisited"][number] & { isGap?: boolean })[] = [];
  /** Pages that could not be checked, or not on every viewport. */
  readonly failures: { url: string; reason: string }[] = [];
  readonly unsettled: { url: string; reason: string }[] = [];
  /** How the first address answered. */
  entrance?: Visit;
  limit?: "pages" | "time";
  readonly frontier: Frontier;
  readonly #broken: BrokenLink[] = [];

  constructor(readonly tour: Tour) {
    const { browser, config, persona } = tour;
    const more = config.explore.paths.flatMap((path) => URL.parse(path, browser.url.href)?.href ?? []);
    this.frontier = new Frontier(browser.url.origin, [browser.url.href, ...more], config.explore);
    if (persona?.home) this.frontier.add([{ url: persona.home, text: "", acts: false }]);
  }

  async run(limits: Limits): Promise<void> {
    const { frontier, tour } = this;
    // A redirect or a script must not do what the crawl itself would not.
    const objection = ({ url, method }: Navigation) =>
      method === "GET" ? frontier.objection({ url: pageAddress(url) ?? url }) : "it submits a form";
    await tour.browser.guard.restricting(objection, async () => {
      const unfinished = await this.#walk(limits);
      const left = [...unfinished, ...frontier.waiting];
      if (left.length > 0) this.limit ??= "pages";
      const reason = this.limit === "time" ? "the time ran out" : "past the limit on pages";
      for (const address of left) this.#leave(address, reason, true);
      for (const [url, why] of frontier.barred) this.#leave(frontier.known.get(url) ?? { url, referrers: [] }, why);
      await recordBrokenLinks(this.#broken, tour, limits.deadline);
    });
  }

  /** Results are taken in the order of their start, so that the same site always gives the same crawl. */
  async #walk({ rank, deadline, progress }: Limits): Promise<Address[]> {
    const { frontier, tour } = this;
    const open: { address: Address; rank: number; outcome: Promise<Visit> }[] = [];
    for (let opened = 0; ;) {
      // The first page comes alone: if it fails, nothing else is worth asking for.
      while (open.length < (this.entrance ? AT_ONCE : 1) && opened < tour.config.explore["max-pages"]) {
        const address = frontier.next();
        if (!address) break;
        const outcome = visit(address.url, rank + opened, tour, (url) => frontier.known.has(url));
        open.push({ address, rank: rank + opened++, outcome });
      }
      const [oldest] = open;
      if (!oldest) return [];
      progress(`${plural(this.pages.length, "page")} checked, now ${new URL(oldest.address.url).pathname}`);
      try {
        const outcome = await within(deadline - Date.now(), oldest.outcome);
        this.entrance ??= outcome;
        this.#take(oldest.address, oldest.rank, outcome);
        open.shift();
      } catch (error) {
        if (!(error instanceof OutOfTime)) throw error;
        this.limit = "time";
        return open.map(({ address }) => address);
      }
    }
  }

  #take(address: Address, rank: number, outcome: Visit): void {
    const { url } = address;
    if (outcome.kind === "page" || outcome.kind === "redirect") {
      const isNew = outcome.url === url || !this.frontier.known.has(outcome.url);
      if (outcome.url !== url) this.#leave(address, `it redirects to ${outcome.url}`);
      if (outcome.url !== url && isNew) this.frontier.reached(outcome.url, address);
      if (outcome.kind === "page" && isNew) this.#addPage(address, outcome);
      return;
    }
    const reason = whyNoPage(outcome);
    const isBroken =
      outcome.kind === "unreachable" || (outcome.kind === "refused" && !TURNED_AWAY.includes(outcome.status));
    const isGap = outcome.kind === "stuck" || (outcome.kind === "refused" && outcome.status === 429);
    if (isBroken)
      this.#broken.push({ address, rank, reason, status: "status" in outcome ? outcome.status : undefined });
    if (isGap) this.failures.push({ url, reason });
    this.#leave(address, reason, isGap);
  }

  #addPage({ referrers }: Address, { url, status, views, gaps }: Extract<Visit, { kind: "page" }>): void {
    const { guard } = this.tour.browser;
    const readings = views.map(({ reading }) => reading);
    const links = readings.flatMap((reading) => reading.links);
    const inside = links.flatMap(({ url: href, text }) => {
      const target = pageAddress(href);
      return target && target !== url && guard.isInside(target) ? { url: target, text } : [];
    });
    const [{ reading: main }] = views;
    const controls = readings.flatMap((reading) => reading.controls);
    this.pages.push({
      url,
      persona: this.tour.persona?.name,
      from: referrers[0]?.url,
      status,
      title: main.title,
      viewports: views.map(({ viewport }) => viewport),
      headings: main.headings,
      links: uniqueBy(inside, (link) => link.url),
      forms: main.forms,
      controls: uniqueBy(controls, ({ role, name }) => `${role} ${name}`),
      findings: [],
    });
    this.frontier.add(links, url);
    this.failures.push(...gaps.map((reason) => ({ url, reason })));
    const unsettled = views.find((view) => view.unsettled)?.unsettled;
    if (unsettled) this.unsettled.push({ url, reason: unsettled });
    const leadsTo = views.find((view) => view.leadsTo)?.leadsTo;
    if (leadsTo) this.#leave({ url: leadsTo.url, referrers: [{ url, text: "" }] }, leadsTo.reason);
  }

  #leave({ url, referrers }: Address, reason: string, isGap = false): void {
    this.notVisited.push({ url, reason, from: referrers[0]?.url, persona: this.tour.persona?.name, isGap });
  }
}
