import { redact } from "../support/redact.ts";
import { oneLine, truncate } from "../support/text.ts";

const URL_TEXT = /(?:[a-z][a-z+]{1,15}:\/\/|www\.|\b(?:mailto|xmpp):)[^\s`"'<>)]+/gi;
const MARKDOWN_LINK = /!?\[([^[\]]*)\]\((?=[^()]*\/)[^()]*\)/g;
const HTML = /<\/?(?:a|img|script|iframe|picture|source|video|details|summary)\b[^<>]*>|<!--|-->/g;
const MENTION = /(?<![a-z\d])(?:@|&#0*64;|&#x0*40;|&commat;)+(?=[a-z\d])/gi;
/** GitHub links these in prose. Between backticks they may be a test's input, and stay. */
const CODE_OR_REFERENCE = /`[^`]*`|(?<=[a-z\d])@(?=[\w-]+\.[a-z])|(?:#|\bGH-)(?=\d+\b)/gi;

/** For lines of code or of a log that a model chose to cite. */
export function withoutLinks(text: string): string {
  return text.replace(URL_TEXT, "(link removed)");
}

/** What a model wrote, as one line with no secret, link, mention or hidden character. */
export function plainText(text: string, length = 600): string {
  let plain = redact(oneLine(text.slice(0, length * 8)).replace(/[\p{Cc}\p{Cf}]/gu, ""));
  // One removal could join the parts of another link.
  for (let before = ""; before !== plain;) {
    before = plain;
    plain = withoutLinks(plain.replace(MARKDOWN_LINK, "$1").replace(HTML, "")).replace(MENTION, "");
  }
  return truncate(oneLine(plain), length).replace(CODE_OR_REFERENCE, (match) => {
    if (match.startsWith("`")) return match;
    return match === "@" ? " at " : "no. ";
  });
}
