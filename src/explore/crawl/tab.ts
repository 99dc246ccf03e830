import { readFileSync } from "node:fs";
import type { BrowserContext, CDPSession, Page } from "playwright-core";
import type * as z from "zod";
import type { ViewportName } from "../../config/explore.ts";
import { assetPath } from "../../support/assets.ts";
import { memoize } from "../../support/memo.ts";
import type { SiteBrowser, StorageState } from "../browser/launch.ts";

const WORLD = "assay";

const script = memoize((name: string) => readFileSync(assetPath(`explore/crawl/assets/${name}.js`), "utf8"));

/** A browser tab that is used for one page after another, which keeps its process and compiled scripts warm. */
export class Tab {
  /** Set once it may be stuck or about to navigate. It is then closed in place of being used again. */
  isSpent = false;
  #world?: number;
  readonly #libraries = new Set<string>();

  private constructor(
    readonly page: Page,
    readonly viewport: ViewportName,
    /** The id of its top frame. */
    readonly id: string,
    private readonly session: CDPSession,
  ) {
    page.on("popup", (popup) => void popup.close().catch(() => undefined));
  }

  static async open(profile: BrowserContext, viewport: ViewportName): Promise<Tab> {
    const page = await profile.newPage();
    const session = await profile.newCDPSession(page);
    const { frameTree } = await session.send("Page.getFrameTree");
    if (process.platform === "linux") await minimize(session).catch(() => undefined);
    return new Tab(page, viewport, frameTree.frame.id, session);
  }

  /** Evaluates among the page's own scripts. */
  inPage(expression: string): Promise<unknown> {
    return this.#evaluate(expression);
  }

  /** Puts `assets/inspect.js` into the document that is shown now. */
  async enter(): Promise<void> {
    const world = await this.session.send("Page.createIsolatedWorld", { frameId: this.id, worldName: WORLD });
    this.#world = world.executionContextId;
    await this.#evaluate(`${script("inspect")};0`, this.#world);
  }

  /** Runs a large script beside `assets/inspect.js`. It is sent once, and the tab keeps it for its later documents. */
  async loadLibrary(name: string, source: string): Promise<void> {
    if (!this.#libraries.has(name)) {
      this.#libraries.add(name);
      const loader = `globalThis.load_${name} = () => {${source}\n}`;
      await this.session.send("Page.enable");
      await this.session.send("Page.addScriptToEvaluateOnNewDocument", {
        source: loader,
        worldName: WORLD,
        runImmediately: true,
      });
    }
    await this.#evaluate(`load_${name}()`, this.#world);
  }

  /** Calls a function of `assets/inspect.js`. */
  async ask<Value>(answer: z.ZodType<Value>, name: string, ...args: unknown[]): Promise<Value> {
    return answer.parse(await this.#evaluate(`assay.${name}(...${JSON.stringify(args)})`, this.#world));
  }

  /** What the screen shows. Unlike Playwright's, it waits for no font or image. */
  async screenshot(): Promise<Buffer> {
    const { data } = await this.session.send("Page.captureScreenshot", { optimizeForSpeed: true });
    return Buffer.from(data, "base64");
  }

  async #evaluate(expression: string, contextId?: number): Promise<unknown> {
    const options = { expression, contextId, returnByValue: true, awaitPromise: true };
    const { result, exceptionDetails: thrown } = await this.session.send("Runtime.evaluate", options);
    if (thrown) throw new Error(thrown.exception?.description ?? thrown.text);
    return result.value;
  }
}

/** The page goes on as if in view, but the window around it is no longer painted at each navigation. */
async function minimize(session: CDPSession): Promise<void> {
  const { windowId } = await session.send("Browser.getWindowForTarget");
  await session.send("Browser.setWindowBounds", { windowId, bounds: { windowState: "minimized" } });
}

/** One persona's tabs, in a profile for each viewport. */
export class Tabs {
  readonly #idle: Tab[] = [];
  readonly #profiles = new Map<ViewportName, Promise<BrowserContext>>();
  #isClosed = false;

  constructor(
    private readonly browser: SiteBrowser,
    private readonly state?: StorageState,
  ) {}

  async lend<Value>(viewport: ViewportName, use: (tab: Tab) => Promise<Value>): Promise<Value> {
    const index = this.#idle.findIndex((tab) => tab.viewport === viewport);
    const [idle] = index < 0 ? [] : this.#idle.splice(index, 1);
    const tab = idle ?? (await Tab.open(await this.#profile(viewport), viewport));
    try {
      return await use(tab);
    } catch (error) {
      tab.isSpent = true;
      throw error;
    } finally {
      if (tab.isSpent) tab.page.close().catch(() => undefined);
      else this.#idle.push(tab);
    }
  }

  /** Gives the cookies that the profiles ended with. */
  async close(): Promise<StorageState["cookies"]> {
    this.#isClosed = true;
    const closing = [...this.#profiles.values()].map(async (opening) => {
      const profile = await opening;
      return profile.cookies().finally(() => profile.close());
    });
    const results = await Promise.allSettled(closing);
    return results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  }

  #profile(viewport: ViewportName): Promise<BrowserContext> {
    if (this.#isClosed) throw new Error("The crawl is over");
    const profile = this.#profiles.get(viewport) ?? this.#newProfile(viewport);
    this.#profiles.set(viewport, profile);
    return profile;
  }

  async #newProfile(viewport: ViewportName): Promise<BrowserContext> {
    const profile = await this.browser.newContext({ viewport, state: this.state });
    await profile.addInitScript(script("watch"));
    return profile;
  }
}
