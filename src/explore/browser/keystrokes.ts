// What was done to sign in, so that a test can do the same.
import type { Locator } from "playwright-core";
import * as z from "zod";
import type { Link } from "../../patch/browser/locator.ts";

export interface Keystroke {
  /** `username` and `password` fill a field, and `enter` presses that key in one. */
  does: "username" | "password" | "enter" | "click";
  /** What finds this element and no other. Unset if nothing does. */
  link?: Link;
}

const Names = z.object({
  labels: z.array(z.string()),
  placeholder: z.string(),
  words: z.string(),
  css: z.array(z.string()),
});

export async function keystroke(does: Keystroke["does"], element: Locator): Promise<Keystroke> {
  const page = element.page();
  const { labels, placeholder, words, css } = Names.parse(await element.evaluate(namesOf));
  const exact = { exact: true };
  const way = (method: string, args: Link["args"], locator: Locator) => ({ link: { method, args }, locator });
  const ways = [
    way("getByRole", ["button", { name: words, ...exact }], page.getByRole("button", { name: words, ...exact })),
    ...labels.map((label) => way("getByLabel", [label, exact], page.getByLabel(label, exact))),
    way("getByPlaceholder", [placeholder, exact], page.getByPlaceholder(placeholder, exact)),
    ...css.map((selector) => way("locator", [selector], page.locator(selector))),
  ];
  for (const { link, locator } of ways) {
    if ((await locator.and(element).count()) === 1 && (await locator.count()) === 1) return { does, link };
  }
  return { does };
}

interface Control {
  localName: string;
  type?: string;
  value?: string;
  textContent: string;
  labels?: Iterable<{ textContent: string }> | null;
  getAttribute: (name: string) => string | null;
}

/** Runs in the page, so it calls no function of this file. A field's value is a credential, and is not read. */
function namesOf(control: Control): z.infer<typeof Names> {
  const labels = [
    control.getAttribute("aria-label") ?? "",
    ...Array.from(control.labels ?? [], (one) => one.textContent),
  ];
  const words =
    control.localName === "input" && control.type === "submit" ? (control.value ?? "") : control.textContent;
  return {
    labels: labels.map((label) => label.replace(/\s+/g, " ").trim()).filter(Boolean),
    placeholder: control.getAttribute("placeholder") ?? "",
    words: words.replace(/\s+/g, " ").trim(),
    css: ["name", "type"].flatMap((key) => {
      const value = control.getAttribute(key);
      return value ? `${control.localName}[${key}=${JSON.stringify(value)}]` : [];
    }),
  };
}
