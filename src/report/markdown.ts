import { renderSummary } from "./markdown/summary.ts";
import type { Report } from "./report.ts";

/** Just under what a workflow step's summary may hold. */
export const MAX_PAGE_BYTES = 1_000_000;

export function renderMarkdown(report: Report): string {
  return `${renderSummary([{ report }], { maxBytes: MAX_PAGE_BYTES })}\n`;
}
