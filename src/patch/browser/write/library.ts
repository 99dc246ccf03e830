import { folderOf, joinPath, nameOf } from "../../../code/imports/locations.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Footprint } from "../../../explore/scenarios/trial.ts";
import { keyOf, type Link, printLocator, stringLiteral } from "../locator.ts";
import { replaceSpan } from "../source.ts";
import type { Conventions } from "./conventions.ts";
import { freeName, kebabCase, lowerFirst, pascalCase } from "./names.ts";
import type { PageObject } from "./page-objects.ts";

/** A member of a page object. */
export interface Use {
  object: PageObject;
  member: string;
}

const isSame = (a: readonly Link[], b: readonly Link[]) => a.map(keyOf).join() === b.map(keyOf).join();
/** `/products/1` and `/products/2` are one page. */
const shapeOf = (page: string) => page.replace(/\/[^/]*\d[^/]*/g, "/detail").replace(/\/$/, "");

/** The repository's page objects, and what new tests add to them. In a repository with none, it offers nothing. */
export class Library {
  readonly #objects: PageObject[];
  readonly #created = new Set<PageObject>();
  readonly #getters = new Map<PageObject, string[]>();

  constructor(private readonly conventions: Conventions) {
    this.#objects = conventions.pageObjects.map((object) => ({ ...object, members: [...object.members] }));
  }

  /** The method that opens exactly this path. */
  opener(page: string): Use | undefined {
    const object = this.#objects.find(({ opener }) => opener?.page === page);
    return object?.opener && { object, member: object.opener.name };
  }

  /** A member that finds the same element on the live page, or else a new one in the object for that page. */
  locator(links: Link[], { page, aliases }: Footprint): Use | undefined {
    const isHere = ({ opener }: PageObject) => !opener || shapeOf(opener.page) === shapeOf(page);
    for (const object of this.#objects.filter(isHere)) {
      const member = object.members.find(
        ({ links: own }) => own && [links, ...aliases].some((one) => isSame(one, own)),
      );
      if (member) return { object, member: member.name };
    }
    const object = this.#objectFor(page);
    if (object?.end === undefined) return undefined;
    const name = freeName(
      (number) => memberName(links) + number,
      (one) => object.members.some((old) => old.name === one),
    );
    object.members.push({ name, links });
    const getter = `  get ${name}() {\n    return this.page.${printLocator(links, this.conventions.quoteMark)};\n  }\n`;
    this.#getters.set(object, [...(this.#getters.get(object) ?? []), getter]);
    return { object, member: name };
  }

  /** The text of each file that is new or has grown. */
  async files(): Promise<Map<string, string>> {
    const files = new Map<string, string>();
    for (const [path, objects] of groupBy(this.#getters.keys(), (object) => object.path)) {
      let text = (await this.conventions.files.text(path)) ?? "";
      for (const object of objects.toSorted((a, b) => (b.end ?? 0) - (a.end ?? 0))) {
        const getters = `\n${(this.#getters.get(object) ?? []).join("\n")}`;
        const { end = 0 } = object;
        text = this.#created.has(object)
          ? this.#newClass(object, getters)
          : replaceSpan(text, { start: end, end }, getters);
      }
      files.set(path, text);
    }
    return files;
  }

  #objectFor(page: string): PageObject | undefined {
    const [sample] = this.#objects;
    const stem = pascalCase(shapeOf(page)) || "Home";
    const own =
      this.#objects.find(({ opener }) => opener && shapeOf(opener.page) === shapeOf(page)) ??
      this.#objects.find(({ name, opener }) => name === `${stem}Page` && !opener);
    if (own || !sample) return own;
    const name = freeName(
      (number) => `${stem}${number}Page`,
      (one) => this.#objects.some((object) => object.name === one),
    );
    const path = joinPath(folderOf(sample.path), fileName(name, nameOf(sample.path)));
    if (this.conventions.files.has(path) || this.#objects.some((object) => object.path === path)) return undefined;
    const opener = { name: sample.opener?.name ?? "goto", page };
    const members = [{ name: "page" }, { name: opener.name }];
    const object = { name, path, isDefaultExport: sample.isDefaultExport, members, opener, end: 0 };
    this.#objects.push(object);
    this.#created.add(object);
    return object;
  }

  #newClass({ name, path, isDefaultExport, opener }: PageObject, getters: string): string {
    const { isCommonJs, quoteMark } = this.conventions;
    const literal = (text: string) => stringLiteral(text, quoteMark);
    const isTyped = path.endsWith("ts");
    const exported = isCommonJs ? "" : isDefaultExport ? "export default " : "export ";
    return [
      isTyped ? `import type { Page } from ${literal("@playwright/test")};\n\n` : "",
      `${exported}class ${name} {\n`,
      isTyped ? "  readonly page: Page;\n\n" : "",
      `  constructor(page${isTyped ? ": Page" : ""}) {\n    this.page = page;\n  }\n`,
      opener ? `\n  async ${opener.name}() {\n    await this.page.goto(${literal(opener.page)});\n  }\n` : "",
      `${getters}}\n`,
      isCommonJs ? `\nmodule.exports = ${isDefaultExport ? name : `{ ${name} }`};\n` : "",
    ].join("");
  }
}

/** `addToCartButton` for the button `Add to cart`. */
function memberName(links: readonly Link[]): string {
  const { method, args: [first, options] = [] } = links.findLast((link) => link.method !== "filter") ?? {};
  const label =
    typeof options === "object" && "name" in options && typeof options.name === "string" ? options.name : "";
  const kind = typeof first === "string" ? pascalCase(first) : "";
  return lowerFirst(method === "getByRole" ? pascalCase(label) + kind : kind) || "element";
}

/** In the manner of another: `CartPage.ts`, `cartPage.ts`, `cart.page.ts` or `cart-page.ts`. */
function fileName(className: string, other: string): string {
  const [, stem = "", suffix = "", ending = ""] = /^(.*?)([.-](?:page|po))?(\.\w+)$/.exec(other) ?? [];
  if (!suffix && /[A-Z]/.test(stem)) return (/^[A-Z]/.test(stem) ? className : lowerFirst(className)) + ending;
  return kebabCase(className.replace(/Page$/, "")) + suffix + ending;
}
