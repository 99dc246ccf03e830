import type { Reading } from "../crawl/reading.ts";

const SAYS_SO = /^(error\W*)?(404|(404\W*)?(error\W*)?(oops\W*)?((this )?page )?(was |could )?not (be )?found)\W*$/i;
const IS_ABOUT_IT = /404|not.?found/i;
/** A page with more headings has content of its own, such as a list of status codes. */
const MAX_HEADINGS = 3;

/** The words by which a page says that there is no such page. A single-page app answers 200 for any address. */
export function notFoundWords(url: string, { title, headings }: Reading): string | undefined {
  const { pathname, search, hash } = new URL(url);
  if (headings.length > MAX_HEADINGS || IS_ABOUT_IT.test(pathname + search + hash)) return undefined;
  return [...headings, ...title.split(/ [|·–—-] /)].find((words) => SAYS_SO.test(words));
}
