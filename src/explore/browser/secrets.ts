import { redact } from "../../support/redact.ts";

/** Sites put a session's tokens in their links, as in `/logout?csrf=…`. */
const TOKEN_IN_LINK = /([?&;]\w{0,20}(?:tok|token|csrf|xsrf|nonce|sid|sessid|sessionid|sesskey)=)[\w%.~+-]{10,}/gi;

/** Gives a function that masks these secrets, as written and as encoded in URLs, JSON and HTML, and any known token. */
export function hiding(secrets: readonly string[]): (text: string) => string {
  const pattern = secretPattern(secrets);
  return (text) => redact(pattern ? text.replace(pattern, "***") : text).replace(TOKEN_IN_LINK, "$1***");
}

export function secretPattern(secrets: readonly string[]): RegExp | undefined {
  const forms = [...new Set(secrets.filter(Boolean).flatMap(spellings))].sort((a, b) => b.length - a.length);
  return forms.length > 0 ? new RegExp(forms.map(patternOf).join("|"), "gi") : undefined;
}

/** A copy of some JSON with `hide` applied to each text, but for the fields that are named. */
export function hiddenIn<Value>(value: Value, hide: (text: string) => string, kept: readonly string[] = []): Value {
  const mask = (key: string, item: unknown) => (typeof item === "string" && !kept.includes(key) ? hide(item) : item);
  return JSON.parse(JSON.stringify(value, mask)) as Value;
}

function spellings(secret: string): string[] {
  const inForm = new URLSearchParams({ s: secret }).toString().slice(2);
  const inHtml = secret.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const inQuery = new URL(`http://host/?${secret}`).search.slice(1);
  const inPart = encodeURIComponent(Buffer.from(secret).toString());
  const encoded = [inForm, inHtml, inPart, JSON.stringify(secret).slice(1, -1)];
  return [secret, ...encoded, ...(inQuery.length >= secret.length ? [inQuery] : [])];
}

/** A short secret counts only as a whole word: `ann` is not in `cannot`. */
function patternOf(secret: string): string {
  const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return secret.length < 6 ? `(?<![a-z\\d])${literal}(?![a-z\\d])` : literal;
}
