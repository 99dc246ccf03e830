import * as z from "zod";
import { findChromium, loadDriver } from "../../explore/browser/find.ts";
import { type SiteBrowser, type StorageState, withBrowser } from "../../explore/browser/launch.ts";
import { signIn } from "../../explore/browser/personas.ts";
import type { ExploreContext } from "../../explore/context.ts";
import { within } from "../../explore/crawl/deadline.ts";
import { Frontier } from "../../explore/crawl/frontier.ts";
import { load } from "../../explore/crawl/load.ts";
import { Reading } from "../../explore/crawl/reading.ts";
import { type Tab, Tabs } from "../../explore/crawl/tab.ts";
import { findTarget, withTarget } from "../../explore/target/target.ts";
import type { Change } from "../../repo/change.ts";
import { decodeText } from "../../support/decode.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import type { Idle } from "../job.ts";
import type { Workshop } from "../workshop.ts";

const IDS_IN_PAGE = `(function ids(root) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.hasAttribute("data-testid") ? [element.getAttribute("data-testid")] : []),
    ...(element.shadowRoot ? ids(element.shadowRoot) : []),
  ]);
})(document)`;

/** Throws a `UsageError` for a URL that may not be opened, and where there is no browser. */
export async function refuseBadSite(url: string, site: ExploreContext): Promise<void> {
  await findTarget(url, site);
  findChromium(site);
  loadDriver(site.env);
}

/** Looks for ids on the site. Where the config says how to start it, it is started from the patched copy. */
export async function checkInBrowser(
  url: string,
  wanted: ReadonlySet<string>,
  workshop: Workshop,
  site: ExploreContext,
): Promise<{ step: Idle; seen?: ReadonlySet<string> }> {
  const search = new Search(wanted, site);
  const change = await workshop.change();
  try {
    await withTarget(url, { ...site, repository: () => Promise.resolve(workshop.repository) }, (target) =>
      withBrowser(target, site, async (browser) => search.run(await showingPatch(browser, change, search.mayOpen))),
    );
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    search.setbacks.push(error.message);
  }
  const { seen, pages, setbacks } = search;
  if (pages === 0) return { step: { status: "failed", reason: setbacks[0] ?? "no page could be opened" } };
  const found = `${seen.size} of ${plural(wanted.size, "id")} appeared on ${plural(pages, "page")}`;
  if (seen.size > 0) return { step: { status: "ran", reason: [found, ...setbacks.slice(0, 1)].join("; ") }, seen };
  const cure = "set `explore.start` so that Assay can start it, or serve the branch and run this again there";
  return { step: { status: "failed", reason: `${found}. If the site does not run this code, ${cure}` }, seen };
}

/** Follows the links that `explore` would, until all ids are seen or a limit is reached. */
class Search {
  readonly seen = new Set<string>();
  readonly setbacks: string[] = [];
  pages = 0;
  #frontier?: Frontier;

  constructor(
    private readonly wanted: ReadonlySet<string>,
    private readonly site: ExploreContext,
  ) {}

  readonly mayOpen = (url: string) => this.#frontier !== undefined && !this.#frontier.objection({ url });

  async run(browser: SiteBrowser): Promise<void> {
    const { budget, personas } = this.site.config.explore;
    const deadline = Date.now() + budget * 1000;
    const isOver = () => this.seen.size === this.wanted.size || Date.now() > deadline;
    await this.#walk(browser, isOver);
    for (const [name, settings] of Object.entries(personas)) {
      if (!isOver()) await this.#walk(browser, isOver, (await signIn(browser, name, settings, this.site)).state);
    }
  }

  async #walk(browser: SiteBrowser, isOver: () => boolean, state?: StorageState): Promise<void> {
    const { explore } = this.site.config;
    const starts = ["", ...explore.paths].map((path) => (path ? new URL(path, browser.url) : browser.url).href);
    const frontier = new Frontier(browser.url.origin, starts, explore);
    this.#frontier = frontier;
    const tabs = new Tabs(browser, state);
    try {
      for (let count = 0; count < explore["max-pages"] && !isOver(); count++) {
        const url = frontier.next()?.url;
        if (!url) return;
        this.site.progress("Looking for the ids in the browser");
        const visit = () => tabs.lend("desktop", (tab) => this.#read(tab, url, browser, frontier));
        await browser.guard
          .restricting((navigation) => frontier.objection(navigation), visit)
          .catch((error: unknown) => this.#note(url, describeError(error)));
        this.site.signal.throwIfAborted();
      }
    } finally {
      await tabs.close();
    }
  }

  async #read(tab: Tab, url: string, { guard }: SiteBrowser, frontier: Frontier): Promise<void> {
    const timeoutMs = this.site.config.explore["page-timeout"] * 1000;
    const loaded = await load(tab, url, guard, timeoutMs);
    if (loaded.kind === "refused") this.#note(url, `it answers ${loaded.status}`);
    if ("reason" in loaded) this.#note(url, loaded.reason);
    if (loaded.kind !== "page") return;
    const ids = z.array(z.string()).parse(await within(timeoutMs, tab.inPage(IDS_IN_PAGE)));
    for (const id of ids) if (this.wanted.has(id)) this.seen.add(id);
    this.pages++;
    const reading = tab.enter().then(() => tab.ask(Reading, "read"));
    frontier.add((await within(timeoutMs, reading)).links, url);
  }

  #note(url: string, why: string): void {
    const { origin, pathname } = new URL(url);
    this.setbacks.push(`${origin}${pathname} could not be read: ${why}`);
  }
}

/** A browser that gets the patched page wherever the site sends an HTML file just as it was before the patch. */
async function showingPatch(
  browser: SiteBrowser,
  { files, base, head }: Change,
  mayOpen: (url: string) => boolean,
): Promise<SiteBrowser> {
  const patched = new Map<string | undefined, string>();
  for (const { path } of files.filter((file) => /\.html?$/.test(file.path))) {
    const [before, after] = await Promise.all([base.text(path), head.text(path)]);
    if (before && after) patched.set(before, after);
  }
  if (patched.size === 0) return browser;
  const newContext: SiteBrowser["newContext"] = async (options) => {
    const profile = await browser.newContext(options);
    await profile.route(
      // What is fetched here passes by the browser's guard.
      (url) => url.protocol === browser.url.protocol && mayOpen(url.href),
      async (route) => {
        const request = route.request();
        const isPage = request.isNavigationRequest() && request.method() === "GET";
        const response = isPage ? await route.fetch({ maxRedirects: 0 }).catch(() => undefined) : undefined;
        const bytes = await response?.body().catch(() => undefined);
        const body = bytes && patched.get(decodeText(bytes));
        const page = body === undefined ? {} : { body, contentType: "text/html; charset=utf-8" };
        // The tab may have closed meanwhile.
        await (response ? route.fulfill({ response, ...page }) : route.fallback()).catch(() => undefined);
      },
    );
    return profile;
  };
  return { ...browser, newContext };
}
