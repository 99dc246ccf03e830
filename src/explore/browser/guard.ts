import type { Browser } from "playwright-core";

export const OFF_ORIGIN = "another origin";

export interface Navigation {
  url: string;
  method: string;
  /** The id of the frame. That of a tab's top frame is the tab's. */
  frame: string;
}

/** Gives the reason why a navigation must not happen, or nothing. */
export type Restriction = (navigation: Navigation) => string | undefined;

/**
 * Holds every document request of the whole browser until it is known to stay on the origin. Playwright's own routes
 * would not do: they miss the later hops of a redirect, and switch off the HTTP cache.
 */
export class OriginGuard {
  readonly #restrictions = new Set<Restriction>();
  /** The navigations that were stopped, oldest first. The page stays where it was. */
  readonly stopped: (Navigation & { reason: string })[] = [];

  private constructor(
    readonly origin: string,
    private readonly blocksThirdParty: boolean,
  ) {}

  static async install(browser: Browser, origin: string, { blockThirdParty = false } = {}): Promise<OriginGuard> {
    const guard = new OriginGuard(origin, blockThirdParty);
    const session = await browser.newBrowserCDPSession();
    session.on("Fetch.requestPaused", ({ requestId, request, resourceType, frameId }) => {
      const isDocument = resourceType === "Document";
      const passes = isDocument
        ? guard.#admits({ url: request.url, method: request.method, frame: frameId })
        : guard.isInside(request.url);
      const answer = passes
        ? session.send("Fetch.continueRequest", { requestId })
        : session.send("Fetch.failRequest", { requestId, errorReason: isDocument ? "Aborted" : "BlockedByClient" });
      // The tab may have closed meanwhile.
      answer.catch(() => undefined);
    });
    await session.send("Fetch.enable", { patterns: [blockThirdParty ? {} : { resourceType: "Document" }] });
    return guard;
  }

  isInside(url: string): boolean {
    return URL.parse(url)?.origin === this.origin;
  }

  /** Whether a page's request for a script, an image or data is kept from being sent. */
  blocks(url: string): boolean {
    return this.blocksThirdParty && url.startsWith("http") && !this.isInside(url);
  }

  /** Stops more navigations for as long as `work` takes. */
  async restricting<Value>(restriction: Restriction, work: () => Promise<Value>): Promise<Value> {
    this.#restrictions.add(restriction);
    try {
      return await work();
    } finally {
      this.#restrictions.delete(restriction);
    }
  }

  #admits(navigation: Navigation): boolean {
    const reason = this.isInside(navigation.url)
      ? [...this.#restrictions].map((restriction) => restriction(navigation)).find(Boolean)
      : OFF_ORIGIN;
    if (reason) this.stopped.push({ ...navigation, reason });
    return !reason;
  }
}
