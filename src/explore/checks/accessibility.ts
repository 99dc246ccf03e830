import axe from "axe-core";
import * as z from "zod";
import { groupBy } from "../../support/collections.ts";
import { plural, quote } from "../../support/text.ts";
import { PageElement } from "../crawl/reading.ts";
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

/** One fault for each of axe's rules and each kind of element; for contrast, each pair of colours. */
export async function accessibilityFaults(tab: Tab): Promise<Fault[]> {
  await tab.inject(axe.source);
  const violations = await tab.ask(z.array(Violation), "violations", TAGS);
  const groups = groupBy(violations, ({ id, colours, element }) => `${id} ${colours ?? element.kind}`);
  return [...groups].map(([key, group]) => {
    const [{ id, impact, help, helpUrl, reasons, element }] = group;
    const others = group.length > 1 ? ` and ${plural(group.length - 1, "more element")}` : "";
    const sources = new Set(group.map((each) => each.element.html.replace(/\s+/g, " ")));
    return {
      rule: "accessibility",
      key,
      severity: impact === "critical" || impact === "serious" ? "medium" : "low",
      message: `${help} (${quote(id)}): ${quote(element.kind)}${others}.`,
      evidence: [...[...sources].slice(0, ELEMENTS_SHOWN), ...reasons.slice(0, 1), helpUrl.replace(/\?.*/, "")].join(
        "\n",
      ),
      look: `Inspect ${quote(element.kind)}.`,
      handle: element.handle,
    };
  });
}
