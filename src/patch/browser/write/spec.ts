import { posix } from "node:path";
import { folderOf } from "../../../code/imports/locations.ts";
import { type Action, linksOf, type Outcome, type Scenario } from "../../../explore/scenarios/language.ts";
import type { Footprint } from "../../../explore/scenarios/trial.ts";
import { groupBy } from "../../../support/collections.ts";
import { oneLine } from "../../../support/text.ts";
import { printLocator, stringLiteral } from "../locator.ts";
import type { Conventions } from "./conventions.ts";
import type { Library, Use } from "./library.ts";
import { lowerFirst } from "./names.ts";
import type { PageObject } from "./page-objects.ts";
import type { SignIn } from "./sign-in.ts";

/** A scenario that worked in the browser, and the file that it goes to. */
export interface Script {
  scenario: Scenario;
  footprints: Footprint[];
  account: string;
  signIn: SignIn;
  path: string;
}

const MATCHERS = {
  visible: "toBeVisible",
  hidden: "toBeHidden",
  checked: "toBeChecked",
  unchecked: "not.toBeChecked",
  enabled: "toBeEnabled",
  disabled: "toBeDisabled",
};

/** Writes one file of tests. Each action and outcome is one `await`, in the scenario's order. */
export class Spec {
  readonly #imported = new Set<PageObject>();
  /** Those of the test that is being written. */
  #used = new Set<PageObject>();

  constructor(
    private readonly conventions: Conventions,
    private readonly library: Library,
  ) {}

  write(scripts: readonly [Script, ...Script[]]): string {
    const groups = [...groupBy(scripts, ({ account }) => account).values()].map((group) => this.#group(group));
    const imports = [...this.#imported].map((object) => this.#importOf(object, scripts[0].path)).sort();
    return `${[this.#import("{ expect, test }", "@playwright/test"), ...imports].join("\n")}\n\n${groups.join("\n\n")}\n`;
  }

  #group(scripts: [Script, ...Script[]]): string {
    const [{ scenario, account, signIn }] = scripts;
    const { use, steps } = signIn;
    const name = `${scenario.feature || "Site"}, as ${account}`;
    const parts = [
      ...(use ? [use] : []),
      ...(steps.length > 0 ? [block("test.beforeEach(async ({ page }) => {", steps.join("\n"))] : []),
      ...scripts.map((script) => this.#test(script)),
    ];
    return block(`test.describe(${this.#literal(name)}, () => {`, parts.join("\n\n"));
  }

  #test({ scenario: { title, given, when, then }, footprints }: Script): string {
    this.#used = new Set();
    const places = footprints.values();
    const place = () => places.next().value ?? { page: "/", aliases: [] };
    const paragraphs = [
      [comment("Given", given.text), ...given.actions.map((action) => this.#action(action, place()))],
      [comment("When", when.text), ...when.actions.map((action) => this.#action(action, place()))],
      [comment("Then", then.text), ...then.outcomes.map((outcome) => this.#outcome(outcome, place()))],
    ];
    const objects = [...this.#used].map(({ name }) => `const ${variableOf(name)} = new ${name}(page);`);
    const body = [objects, ...paragraphs].flatMap((lines) => (lines.length > 0 ? lines.join("\n") : []));
    return block(`test(${this.#literal(title)}, async ({ page }) => {`, body.join("\n\n"));
  }

  #action({ do: verb, on, value }: Action, place: Footprint): string {
    const text = this.#literal(value);
    if (verb === "open") {
      const opener = this.library.opener(value);
      return opener ? `await ${this.#member(opener)}();` : `await page.goto(${text});`;
    }
    const calls = {
      click: "click()",
      check: "check()",
      uncheck: "uncheck()",
      fill: `fill(${text})`,
      press: `press(${text})`,
      select: `selectOption({ label: ${text} })`,
    };
    return `await ${this.#element(on, place)}.${calls[verb]};`;
  }

  #outcome({ expect, on, value }: Outcome, place: Footprint): string {
    const text = this.#literal(value);
    if (expect === "url") return `await expect(page).toHaveURL(${text});`;
    if (on.length === 0) return `await expect(page.getByText(${text}).first()).toBeVisible();`;
    const subject = `await expect(${this.#element(on, place)})`;
    if (expect === "text") return `${subject}.toContainText(${text});`;
    if (expect === "value") return `${subject}.toHaveValue(${text});`;
    return expect === "count" ? `${subject}.toHaveCount(${Number(value)});` : `${subject}.${MATCHERS[expect]}();`;
  }

  #element(on: Action["on"], place: Footprint): string {
    const links = linksOf(on);
    const use = this.library.locator(links, place);
    return use ? this.#member(use) : `page.${printLocator(links, this.conventions.quoteMark)}`;
  }

  #member({ object, member }: Use): string {
    this.#imported.add(object);
    this.#used.add(object);
    return `${variableOf(object.name)}.${member}`;
  }

  #importOf({ name, path, isDefaultExport }: PageObject, from: string): string {
    const relative = posix.relative(`/${folderOf(from)}`, `/${path}`).replace(/\.\w+$/, this.conventions.importEnding);
    return this.#import(
      isDefaultExport ? name : `{ ${name} }`,
      relative.startsWith("../") ? relative : `./${relative}`,
    );
  }

  #import(names: string, module: string): string {
    const source = this.#literal(module);
    return this.conventions.isCommonJs ? `const ${names} = require(${source});` : `import ${names} from ${source};`;
  }

  #literal(text: string): string {
    return stringLiteral(text, this.conventions.quoteMark);
  }
}

function variableOf(className: string): string {
  return lowerFirst(/.Page$/.test(className) ? className : `${className}Page`);
}

function comment(word: string, text: string): string {
  return `// ${word} ${oneLine(text)}`.trim();
}

function block(opening: string, body: string): string {
  return `${opening}\n${body.replace(/^(?=.)/gm, "  ")}\n});`;
}
