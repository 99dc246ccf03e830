import { quote } from "../../support/text.ts";
import type { Reading } from "../crawl/reading.ts";
import type { Fault } from "./fault.ts";

export function overflowFaults({ overflow }: Reading): Fault[] {
  if (!overflow) return [];
  const { width, screen, element } = overflow;
  return [
    {
      rule: "layout-overflow",
      key: element.kind,
      severity: "medium",
      message: `${quote(element.name)} makes the page ${width} px wide on a screen of ${screen} px, so it scrolls sideways. Let it shrink, wrap or scroll by itself.`,
      evidence: element.html,
      look: "Scroll sideways.",
      handle: element.handle,
    },
  ];
}
