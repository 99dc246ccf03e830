import axe from "axe-core";
import * as z from "zod";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { PageElement, type Reading } from "../crawl/reading.ts";
import type { Tab } from "../crawl/tab.ts";
import type { Fault } from "./fault.ts";

/** WCAG 2.1 A and AA. Axe's best practices are opinions, and fire on most sound pages. */
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
const ELEMENTS_SHOWN = 3;

const Violation = z.object({
  id: z.string(),
  impact: z.string().nullish(),
  help: z.string(),
  helpUrl: z.string(),
  colours: z.string().optional(),
  reasons: z.array(z.string()),
  element: PageElement,
});
type Violation = z.infer<typeof Violation>;

/**
 * Checks one page on one viewport after another. Axe is most of a page's cost, so where the markup is the same as
 * on the first viewport it is given only the elements that look different.
 */
export function accessibilityCheck(): (tab: Tab, reading: Reading) => Promise<Fault[]> {
  let first: { reading: Reading; violations: Promise<Violation[]> } | undefined;
  return async (tab, reading) => {
    const { markup, looks } = reading;
    if (first?.reading.markup !== markup || first.reading.looks.length !== looks.length) {
      const violations = runAxe(tab);
      first ??= { reading, violations };
      return faultsOf(await violations);
    }
    const before = first.reading.looks;
    const changed = looks.flatMap((look, handle) => (look === before[handle] ? [] : handle));
    const [known, fresh] = await Promise.all([first.violations, changed.length > 0 ? runAxe(tab, changed) : []]);
    const standing = known.filter(({ element: { handle } }) => looks[handle] === before[handle]);
    return faultsOf(uniqueBy([...standing, ...fresh], ({ id, element }) => `${id} ${element.handle}`));
  };
}

async function runAxe(tab: Tab, changed?: number[]): Promise<Violation[]> {
  await tab.loadLibrary("axe", axe.source);
  return tab.ask(z.array(Violation), "violations", TAGS, changed);
}

/** One fault for each of axe's rules and each kind of element; for contrast, each pair of colours. */
function faultsOf(violations: Violation[]): Fault[] {
  const groups = groupBy(violations, ({ id, colours, element }) => `${id} ${colours ?? element.kind}`);
  return [...groups].map(([key, group]) => {
    const [{ id, impact, help, helpUrl, reasons, element }] = group;
    const others = group.length > 1 ? ` and ${plural(group.length - 1, "more element")}` : "";
    const sources = new Set(group.map((each) => each.element.html.replace(/\s+/g, " ")));
    return {
      rule: "accessibility",
      key,
      severity: impact === "critical" || impact === "serious" ? "medium" : "low",
      message: `${help} (${quote(id)}): ${quote(element.name)}${others}.`,
      evidence: [...[...sources].slice(0, ELEMENTS_SHOWN), ...reasons.slice(0, 1), helpUrl.replace(/\?.*/, "")].join(
        "\n",
      ),
      look: `Inspect ${quote(element.name)}.`,
      handle: element.handle,
    };
  });
}
