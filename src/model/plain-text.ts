import { redact } from "../support/redact.ts";
import { oneLine, truncate } from "../support/text.ts";

const NO_LINK = "(link removed)";

/** Applied in order, until nothing changes, since one removal could join the parts of another link. */
const MARKUP: [RegExp, string][] = [
  [/!?\[([^[\]]*)\]\((?=[^()]*[/:#.])[^()]*\)/g, "$1"],
  [/<\/?(?:a|img|script|iframe|picture|source|video|details|summary)\b[^<>]*>|<!--|-->/g, ""],
  [/(?:\b[a-z][a-z+]{1,15}:\/\/|www\.|\b(?:mailto|xmpp):)[^\s`"'<>)]+/gi, NO_LINK],
  [/(?<![a-z\d])(?:@|&#0*64;|&#x0*40;|&commat;)+(?=[a-z\d])/gi, ""],
  [/(?<=[a-z\d])@(?=[\w-]+\.[a-z])/gi, " at "],
  [/(?:#|\bGH-)(?=\d+\b)/g, "no. "],
];

/** What a model wrote, as one line with no secret, link, mention or hidden character. */
export function plainText(text: string, length = 600): string {
  let plain = redact(oneLine(text.slice(0, length * 8)).replace(/[\p{Cc}\p{Cf}]/gu, ""));
  for (let before = ""; before !== plain;) {
    before = plain;
    plain = MARKUP.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), plain);
  }
  return truncate(oneLine(plain), length);
}
