import type { Locator } from "playwright-core";
import type { Link } from "../../patch/browser/locator.ts";
import { type Act, type Driver, Refusal } from "./driver.ts";
import { actionsOf, describeOutcome, isAbsence, linksOf, type Scenario } from "./language.ts";
import { Stumble, type Visit } from "./visit.ts";

/** Where one action or outcome took place. */
export interface Footprint {
  /** The page's path, without its query. */
  page: string;
  /** Those of the repository's own locators that find the very element. */
  aliases: Link[][];
}

export interface Failed {
  /** `wrong` is the scenario's own mistake. Only one that is `failed` may be the product's. */
  status: "wrong" | "failed";
  reason: string;
  url: string;
  /** The page before the key action, if it got that far, and at the end. */
  before: string;
  after: string;
  /** The exceptions and server errors that began with the last action that was done. */
  faults: string[];
  screenshot?: Buffer;
}

export type Trial =
  /** One footprint for each action, and then one for each outcome. */
  { status: "passed"; footprints: Footprint[] } | { status: "refused"; reason: string } | Failed;

interface Wishes {
  /** The locators of the repository's page objects. */
  known?: Link[][];
  /** Whether a failure is to have a screenshot. */
  isPictured?: boolean;
}

/** Performs a scenario in a fresh profile. */
export async function tryScenario(
  driver: Driver,
  account: string,
  scenario: Scenario,
  { known = [], isPictured = false }: Wishes,
): Promise<Trial> {
  try {
    return await driver.visit(account, (visit, act) =>
      new Performance(driver, visit, act, known, isPictured).run(scenario),
    );
  } catch (error) {
    if (error instanceof Refusal) return { status: "refused", reason: error.message };
    throw error;
  }
}

class Performance {
  readonly #footprints: Footprint[] = [];
  #before = "";
  #earlierFaults = 0;

  constructor(
    private readonly driver: Driver,
    private readonly visit: Visit,
    private readonly act: Act,
    private readonly known: Link[][],
    private readonly isPictured: boolean,
  ) {}

  async run(scenario: Scenario): Promise<Trial> {
    try {
      const needless = await this.#doActions(scenario);
      const unmet = await this.#checkOutcomes(scenario);
      if (unmet) return await this.#fail("failed", unmet);
      return needless ? await this.#fail("wrong", needless) : { status: "passed", footprints: this.#footprints };
    } catch (error) {
      if (!(error instanceof Stumble)) throw error;
      const isSuspect = error.kind === "blocked" || this.#faults.length > 0;
      return this.#fail(isSuspect ? "failed" : "wrong", error.message);
    }
  }

  /** Says why the outcomes show nothing of the key action, if they do not. */
  async #doActions(scenario: Scenario): Promise<string | undefined> {
    const actions = actionsOf(scenario);
    let needless: string | undefined;
    for (const [index, action] of actions.entries()) {
      const prepare = async (element?: Locator) => {
        await this.#tread(element, action.do === "open" ? action.value : undefined);
        if (index === actions.length - 1 && index > 0) needless = await this.#lookBefore(scenario);
        this.#earlierFaults = this.visit.faults.length;
      };
      if (action.do === "open") await prepare();
      await this.act(action, prepare);
    }
    return needless;
  }

  async #lookBefore({ then: { outcomes } }: Scenario): Promise<string | undefined> {
    this.#before = await this.visit.describe();
    const isMet = await Promise.all(
      outcomes.map(async (outcome) => (await this.visit.shortfall(outcome).catch(() => "unknown")) === undefined),
    );
    if (isMet.every(Boolean)) return "Its outcomes hold without the last action of When.";
    const unseen = outcomes.find((outcome, index) => isAbsence(outcome) && isMet[index]);
    return unseen && `It checks that ${describeOutcome(unseen)}, and that element was not there before either.`;
  }

  async #checkOutcomes({ then: { outcomes } }: Scenario): Promise<string | undefined> {
    for (const outcome of outcomes) {
      const expected = `Expected that ${describeOutcome(outcome)}`;
      const seen = await this.visit.awaitOutcome(outcome).catch((error: unknown) => {
        throw error instanceof Stumble ? new Stumble("wrong", `${expected}, but ${error.message}.`) : error;
      });
      if (seen) return `${expected}, but ${seen}.`;
      // Where being there is all that is checked, another locator would check something else.
      const isAboutElement = outcome.on.length > 0 && !/^(visible|hidden|count|url)$/.test(outcome.expect);
      await this.#tread(isAboutElement ? this.visit.locate(linksOf(outcome.on)) : undefined);
    }
    return undefined;
  }

  async #tread(element: Locator | undefined, path = this.visit.path): Promise<void> {
    const findsIt = async (links: Link[], target: Locator) => {
      const other = this.visit.locate(links);
      return (await other.count()) === 1 && (await other.and(target).count()) === 1;
    };
    const hits = element
      ? await Promise.all(this.known.map((links) => findsIt(links, element).catch(() => false)))
      : [];
    this.#footprints.push({ page: path.replace(/[?#].*/s, ""), aliases: this.known.filter((_, index) => hits[index]) });
  }

  get #faults(): string[] {
    const { faults } = this.visit;
    const earlier = new Set(faults.slice(0, this.#earlierFaults));
    return [...new Set(faults.slice(this.#earlierFaults))].filter((fault) => !earlier.has(fault));
  }

  async #fail(status: Failed["status"], reason: string): Promise<Failed> {
    const { driver, visit } = this;
    return {
      status,
      reason,
      url: visit.page.url(),
      before: this.#before,
      after: await visit.describe(),
      faults: this.#faults,
      screenshot: status === "failed" && this.isPictured ? await driver.screenshot(visit) : undefined,
    };
  }
}
