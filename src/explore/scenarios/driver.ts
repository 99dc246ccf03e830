import type { BrowserContext, Locator, Page } from "playwright-core";
import { quote } from "../../support/text.ts";
import { OFF_ORIGIN } from "../browser/guard.ts";
import { type Persona, signIn } from "../browser/personas.ts";
import { hiding } from "../browser/secrets.ts";
import type { Role } from "../cast.ts";
import type { ExploreContext } from "../context.ts";
import { dangerOf } from "../crawl/addresses.ts";
import { matchUrls } from "../policy.ts";
import type { Explored } from "../site.ts";
import { type Action, describeAction } from "./language.ts";
import { WriteGuard } from "./leave.ts";
import { Stumble, Visit } from "./visit.ts";

const NEEDS_LEAVE = "which needs `--allow-writes`";

/** Something that a scenario may not do. */
export class Refusal extends Error {
  override name = "Refusal";
}

/** Does one action, after showing its element to `inspect`. Throws a `Stumble` or a `Refusal`. */
export type Act = (action: Action, inspect?: (element: Locator) => Promise<void>) => Promise<void>;

export interface Rules {
  /** Those who may be played. */
  cast: Role[];
  allowWrites: boolean;
  testIdAttribute: string;
}

/** Uses the site, within what the user has allowed. */
export class Driver {
  readonly #secrets: string[];

  constructor(
    readonly site: Explored,
    readonly rules: Rules,
    private readonly context: ExploreContext,
  ) {
    this.#secrets = site.personas.flatMap(({ secrets }) => secrets);
  }

  readonly hide = (text: string): string => this.site.hide(hiding(this.#secrets)(text));

  /** Opens a fresh profile with this account for as long as `use` takes. One at a time. May throw a `Refusal`. */
  async visit<Result>(account: string, use: (visit: Visit, act: Act) => Promise<Result>): Promise<Result> {
    const { browser } = this.site;
    const { allowWrites, testIdAttribute } = this.rules;
    this.context.signal.throwIfAborted();
    const profile = await browser.newContext({ state: (await this.#persona(account))?.state });
    try {
      const writes = allowWrites ? undefined : await WriteGuard.install(profile);
      const waitMs = this.context.config.explore["scenario-wait"] * 1000;
      const visit = new Visit(await profile.newPage(), { waitMs, testIdAttribute });
      const refuseIfStopped = await this.#watch(profile, visit.page, writes);
      const act: Act = (action, inspect) => this.#act(visit, action, writes, inspect).finally(refuseIfStopped);
      const restriction = ({ url }: { url: string }) => this.#whyClosed(url);
      return await browser.guard.restricting(restriction, () => use(visit, act).finally(refuseIfStopped));
    } finally {
      await profile.close();
    }
  }

  /** What the screen shows, with the personas' names and secrets painted over. */
  screenshot({ page }: Visit): Promise<Buffer | undefined> {
    const mask = [...new Set(this.#secrets)].map((secret) => page.getByText(secret));
    return page.screenshot({ mask, animations: "disabled" }).catch(() => undefined);
  }

  async #act(visit: Visit, action: Action, writes?: WriteGuard, inspect?: (element: Locator) => Promise<void>) {
    const before = async (element: Locator) => {
      if (writes && action.do !== "fill") await this.#refuseDanger(element, visit);
      await inspect?.(element);
      if (writes) writes.isLoading = false;
    };
    await visit.act(action, before).catch((error: unknown) => {
      throw error instanceof Stumble ? new Stumble(error.kind, `${describeAction(action)}: ${error.message}.`) : error;
    });
  }

  /** A control may act through a socket or a GET, where no guard can tell it from reading. */
  async #refuseDanger(element: Locator, { page }: Visit): Promise<void> {
    const [, text = ""] = /"(.*)"/.exec((await element.ariaSnapshot()).split("\n", 1)[0] ?? "") ?? [];
    const danger = dangerOf({ url: new URL("/", page.url()).href, text });
    if (danger) throw new Refusal(`It uses ${quote(text)}, and ${danger}, ${NEEDS_LEAVE}.`);
  }

  /** Gives a function that throws once a guard has stopped something that the tab did. */
  async #watch(profile: BrowserContext, page: Page, writes?: WriteGuard): Promise<() => void> {
    const { stopped } = this.site.browser.guard;
    const earlier = stopped.length;
    const { targetInfo } = await (await profile.newCDPSession(page)).send("Target.getTargetInfo");
    return () => {
      // A frame from elsewhere, such as a video, is stopped too, and is none of the scenario's doing.
      const detour = stopped.slice(earlier).find(({ frame }) => frame === targetInfo.targetId);
      if (detour) throw new Refusal(detour.reason === OFF_ORIGIN ? "It leads to another origin." : detour.reason);
      if (writes?.stopped) throw new Refusal(`It ${writes.stopped}, ${NEEDS_LEAVE}.`);
      if (profile.pages().length > 1) throw new Refusal("It opens another tab.");
    };
  }

  #whyClosed(url: string): string | undefined {
    const { exclude, follow } = this.context.config.explore;
    const path = quote(new URL(url).pathname);
    if (matchUrls(exclude)(url)) return `It opens ${path}, which \`explore.exclude\` closes.`;
    const danger = this.rules.allowWrites || matchUrls(follow)(url) ? undefined : dangerOf({ url });
    return danger && `It opens ${path}, and ${danger}, ${NEEDS_LEAVE}.`;
  }

  /** Where scenarios may write, each signs in anew, so that none starts with what another left in the session. */
  async #persona(account: string): Promise<Persona | undefined> {
    const settings = this.rules.cast.find(({ name }) => name === account)?.settings;
    if (!settings || !this.rules.allowWrites) return this.site.personas.find(({ name }) => name === account);
    const fresh = await signIn(this.site.browser, account, settings, this.context).catch(() => {
      throw new Refusal(`It needs ${quote(account)}, who can no longer sign in.`);
    });
    this.#secrets.push(...fresh.secrets);
    return fresh;
  }
}
