import type { RuleId } from "../../config/rule-ids.ts";
import type { Severity } from "../../report/finding.ts";

/** Something wrong that was seen on one page. */
export interface Fault {
  rule: RuleId;
  /** The same wherever the same fault shows, whatever the page, the viewport or the origin. */
  key: string;
  severity: Severity;
  message: string;
  evidence?: string;
  /** The last of the steps to see it. */
  look: string;
  /** The element to outline in the screenshot. */
  handle?: number;
  /** Pictures that the check made itself. */
  images?: { screenshot: Buffer; diff: Buffer };
}

/** A text without what differs from page to page and from run to run: addresses, ids and numbers. */
export function gist(text: string): string {
  return text
    .replace(/https?:\/\/[^\s"')]+|(?<=^|\s)\/[^\s"')]*/g, "URL")
    .replace(/\b(?=[a-z-]{0,40}\d)[\w-]{8,}|\d+/gi, "N")
    .slice(0, 300);
}
