import type { LineRange } from "../../../repo/change.ts";

/** The number and mark that a listing puts before each line. */
const GUTTER = /^[ +]?\d+ \| ?/gm;
/** A shorter quote, such as `});`, is found anywhere and so proves nothing. */
const SHORTEST_QUOTE = 6;

export const squeezed = (text: string) => text.replace(/\s+/g, "");

/** Every place where `text` holds `quote`, whatever the spacing and line breaks of either. */
export function locate(quote: string, text: string): LineRange[] {
  const lines = text.split("\n").map(squeezed);
  const whole = lines.join("");
  const needle = [quote, quote.replace(GUTTER, "")].map(squeezed).find((form) => whole.includes(form));
  if (!needle || needle.length < SHORTEST_QUOTE || !/\p{L}/u.test(needle)) return [];

  const lineAt = new Uint32Array(whole.length);
  let offset = 0;
  lines.forEach((line, index) => lineAt.fill(index + 1, offset, (offset += line.length)));

  const places: LineRange[] = [];
  for (let at = whole.indexOf(needle); at >= 0; at = whole.indexOf(needle, at + needle.length)) {
    places.push({ first: lineAt[at] ?? 1, last: lineAt[at + needle.length - 1] ?? 1 });
  }
  return places;
}

/** How many lines lie from a range to a line: none if it is inside. */
export function distance({ first, last }: LineRange, line: number): number {
  return Math.max(first - line, line - last, 0);
}
