import type { Config } from "../../config/schema.ts";

const WILDCARD = "assay-any-label";

/** Whether a comment may name this URL: it is on the origin of `explore.url`, or at or below an `explore.allow` entry. */
export function isAllowed(url: URL, { url: own, allow }: Pick<Config["explore"], "url" | "allow">): boolean {
  if (url.username || url.password) return false;
  return (own !== undefined && new URL(own).origin === url.origin) || allow.some((entry) => covers(entry, url));
}

function covers(entry: string, url: URL): boolean {
  const allowed = URL.parse(entry.replace(/\/\*+$/, "/").replaceAll("*", WILDCARD));
  if (allowed?.protocol !== url.protocol || allowed.port !== url.port) return false;
  const host = allowed.hostname.replace(/[^\w-]/g, "\\$&").replaceAll(WILDCARD, "[a-z\\d-]+");
  const folder = allowed.pathname.replace(/\/?$/, "/");
  return new RegExp(`^${host}$`).test(url.hostname) && `${url.pathname}/`.startsWith(folder);
}
