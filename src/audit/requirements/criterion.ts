import { oneLine, truncate } from "../../support/text.ts";

/** One thing that the product must do. */
export interface Criterion {
  /** Such as `AC-3`. */
  id?: string;
  text: string;
  /** A path, or an issue as `#12`. */
  source: string;
  line: number;
  /** The id of the story or feature that it belongs to. */
  parentId?: string;
  /** In `features.json`, the offset of the object that is its feature. */
  featureAt?: number;
  /** A scenario's steps, without their keywords. */
  steps?: string[];
}

const MAX_TEXT = 500;
const ID = String.raw`[A-Za-z]{1,12}(?:[-_][A-Za-z\d]{1,12}){0,3}[-_ ]?\d+(?:\.\d+)*[a-z]?`;
const LEADING_ID = new RegExp(
  String.raw`^(?:[[(](${ID})[\])]:?|(${ID})\s*(?:[:.)|–—]|-(?=\s))|([A-Z]{1,8}(?:-[A-Z]+)*-\d+(?:\.\d+)*|(?:AC|REQ|N?FR|US)\d+))\s+(?=\S)`,
);
const TRAILING_ID = /\s*[[(]([A-Z]{1,8}-\d+(?:\.\d+)*)[\])]\.?$/;
/** Words that a number often follows without making an id. */
const NO_ID = /^(step|phase|version|v|week|day|q|option|part|level|http|utf|sha|iso|rfc|python|node)[-_ ]?\d/i;

/** Splits `AC-1: Text` and `Text (AC-1)`. */
export function splitId(line: string): { id?: string; text: string } {
  const whole = truncate(oneLine(line), MAX_TEXT);
  const match = LEADING_ID.exec(whole) ?? TRAILING_ID.exec(whole);
  const id = match?.slice(1).find(Boolean);
  return match && id && !NO_ID.test(id) ? { id, text: whole.replace(match[0], "") } : { text: whole };
}

export function isId(word: string): boolean {
  return new RegExp(`^${ID}$`).test(word) && !NO_ID.test(word);
}
