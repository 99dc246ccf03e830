import { setTimeout as pause } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import type { Argument, Link } from "../../patch/browser/locator.ts";
import { escapeRegExp } from "../../runners/adapter.ts";
import { oneLine, quote, truncate } from "../../support/text.ts";
import { type Action, linksOf, type Outcome } from "./language.ts";

const POLL_MS = 100;
const MAX_SNAPSHOT = 12_000;
const MAX_TEST_IDS = 80;

/** Why an action could not be done. Only one that is `blocked` found its element. */
export class Stumble extends Error {
  override name = "Stumble";

  constructor(
    readonly kind: "wrong" | "blocked",
    message: string,
  ) {
    super(message);
  }
}

export interface VisitSettings {
  /** How long an element or an outcome may take to appear on a loaded page. */
  waitMs: number;
  testIdAttribute: string;
}

/** One tab, in which actions are done and outcomes checked as the written test would do and check them. */
export class Visit {
  /** Uncaught exceptions and the server's errors, oldest first. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    private readonly settings: VisitSettings,
  ) {
    page.on("pageerror", (error) => this.faults.push(`Uncaught ${error.name}: ${oneLine(error.message)}`));
    page.on("response", (response) => {
      const { origin, pathname } = new URL(response.url());
      const request = response.request();
      if (response.status() < 500 || !(request.isNavigationRequest() || page.url().startsWith(`${origin}/`))) return;
      this.faults.push(`${request.method()} ${pathname} answered ${response.status()}`);
    });
  }

  get path(): string {
    const { pathname, search, hash } = new URL(this.page.url());
    return pathname + search + hash;
  }

  /** Throws a `Stumble`. `check` sees the element first, and may throw too. */
  async act({ do: verb, on, value }: Action, check: (element: Locator) => Promise<void>): Promise<void> {
    if (verb === "open") {
      const response = await this.page.goto(value).catch(stumble);
      if (response?.status() === 404) throw new Stumble("wrong", "there is no such page");
      return;
    }
    const element = this.locate(linksOf(on));
    await this.#until(async () => (await element.count()) === 1);
    const count = await element.count().catch(stumble);
    if (count !== 1) throw new Stumble("wrong", count === 0 ? "the page has no such element" : `${count} elements fit`);
    await check(element);
    const actions = {
      click: () => element.click(),
      fill: () => element.fill(value),
      select: () => element.selectOption({ label: value }),
      check: () => element.check(),
      uncheck: () => element.uncheck(),
      press: () => element.press(value),
    };
    await actions[verb]().catch(stumble);
    await this.page.waitForLoadState().catch(stumble);
  }

  /** What the page shows in place of the outcome. Nothing once it holds. Throws a `Stumble` if it cannot be told. */
  async awaitOutcome(outcome: Outcome): Promise<string | undefined> {
    await this.#until(async () => (await this.shortfall(outcome)) === undefined);
    return this.shortfall(outcome).catch(stumble);
  }

  /** The same, at this moment. */
  async shortfall({ expect, on, value }: Outcome): Promise<string | undefined> {
    const unless = (holds: boolean, seen: string) => (holds ? undefined : seen);
    if (expect === "url")
      return unless(this.page.url() === new URL(value, this.page.url()).href, `it is ${quote(this.path, 200)}`);
    if (on.length === 0) return unless(await this.page.getByText(value).first().isVisible(), "it does not");
    const element = this.locate(linksOf(on));
    const count = await element.count();
    if (expect === "count") return unless(count === Number(value), `there are ${count}`);
    if (count > 1) throw new Stumble("wrong", `${count} elements fit`);
    if (expect === "hidden") return unless(await element.isHidden(), "it is still shown");
    if (count === 0) return "there is no such element";
    if (expect === "visible") return unless(await element.isVisible(), "it is hidden");
    if (expect === "text") return missingText(element, oneLine(value));
    if (expect === "value") {
      const seen = await element.inputValue();
      return unless(seen === value, `it holds ${quote(seen, 300)}`);
    }
    const isOn = expect.endsWith("checked") ? await element.isChecked() : await element.isEnabled();
    return unless(isOn === (expect === "checked" || expect === "enabled"), "it is not");
  }

  locate(links: readonly Link[]): Locator {
    const { testIdAttribute } = this.settings;
    const found = links.reduce<Page | Locator>((scope, { method, args }) => {
      if (method === "getByTestId") return scope.locator(`[${testIdAttribute}=${JSON.stringify(args[0])}]`);
      return Reflect.apply(Reflect.get(scope, method) as () => Locator, scope, args.map(revive)) as Locator;
    }, this.page);
    return found as Locator;
  }

  /** The page as a model reads it. */
  async describe(): Promise<string> {
    const { testIdAttribute: attribute } = this.settings;
    const readIds = `[...document.querySelectorAll(${JSON.stringify(`[${attribute}]`)})].slice(0, ${MAX_TEST_IDS}).map(
      (one) => one.getAttribute(${JSON.stringify(attribute)}) + ": " + one.textContent.trim().slice(0, 60))`;
    try {
      const [tree, ids] = await Promise.all([
        this.page.locator("body").ariaSnapshot(),
        this.page.evaluate<string[]>(readIds),
      ]);
      const listed = ids.length > 0 ? ["Test ids:", ...ids.map(oneLine)] : [];
      return [`Address: ${this.path}`, truncate(tree, MAX_SNAPSHOT), ...listed].join("\n");
    } catch {
      return `Address: ${this.path}\nThe page does not answer.`;
    }
  }

  async #until(holds: () => Promise<boolean>): Promise<void> {
    const deadline = Date.now() + this.settings.waitMs;
    // A page may navigate between two looks at it.
    while (!(await holds().catch(() => false)) && Date.now() < deadline) await pause(POLL_MS);
  }
}

/** Playwright's assertion reads the markup's text, which has no gaps between cells and no capitals from a style. */
async function missingText(element: Locator, text: string): Promise<string | undefined> {
  const pattern = new RegExp(escapeRegExp(text).replaceAll(" ", "\\s+"));
  if ((await element.filter({ hasText: pattern }).count()) > 0) return undefined;
  const seen = oneLine(await element.innerText());
  if (seen.includes(text)) throw new Stumble("wrong", "that text is spread over several elements, or is restyled");
  return `it reads ${quote(seen, 300)}`;
}

function stumble(error: unknown): never {
  if (error instanceof Stumble) throw error;
  const message = error instanceof Error ? error.message : String(error);
  const obstacle = /element is not (enabled|visible|stable|editable)|intercepts pointer events/.exec(message)?.[0];
  const reason = obstacle?.replace(/^intercepts.*/, "element is covered by another");
  throw new Stumble(
    reason ? "blocked" : "wrong",
    reason ? `the ${reason}` : quote(message.split("\n", 1)[0] ?? "", 200),
  );
}

function revive(value: Argument): unknown {
  if (typeof value !== "object") return value;
  if (typeof value.pattern === "string" && typeof value.flags === "string")
    return new RegExp(value.pattern, value.flags);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, revive(inner)]));
}
