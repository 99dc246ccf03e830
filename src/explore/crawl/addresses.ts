import type { Link } from "./reading.ts";

const TRACKING = /^(utm_\w+|fbclid|gclid)$/;

const SIGNS_OUT = /\b((log|sign) ?(out|off)|abmelden|d[eé]connexion|cerrar sesi[oó]n|end session)\b/;
const DESTROYS =
  /\b(delete|destroy|remove|erase|purge|wipe|revoke|deactivate|unsubscribe|löschen|supprimer|eliminar|close (my |your )?account)\b/;
/** These are harmless inside a title, so they count only as a whole part of an address or as a link's first word. */
const MAY_DESTROY = "(del|clear|empty|cancel|trash|reset|disable|discard)";
const AS_PART = new RegExp(`[/=?&]${MAY_DESTROY}($|[/.?&=])`);
const AS_COMMAND = new RegExp(`^${MAY_DESTROY}\\b`);

/** One spelling for each page, or nothing for what is no web address. A fragment counts only as an app's route. */
export function pageAddress(href: string): string | undefined {
  const url = URL.parse(href);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  if (!/^#!?\/./.test(url.hash)) url.hash = "";
  for (const name of [...url.searchParams.keys()].filter((key) => TRACKING.test(key))) url.searchParams.delete(name);
  if (url.search === "") url.search = "";
  url.username = url.password = "";
  return url.href;
}

/** The address without its origin, where that is the site's. */
export function shortAddress(url: string, origin: string): string {
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}

/** What the pages of one listing or calendar have in common: `/products/N?page=`. */
export function shapeOf(address: string): string {
  const { pathname, search, hash } = new URL(address);
  return routeShape(pathname + search) + routeShape(hash);
}

function routeShape(route: string): string {
  const [path = "", search] = route.split(/\?(.*)/s);
  const query = [...new Set(new URLSearchParams(search).keys())].sort().map((key) => `${key}=`);
  return path.replace(/[\da-f-]{16,}|\d+/gi, "N") + (query.length > 0 ? `?${query.join("&")}` : "");
}

/** Why following a link might change something, if it might. */
export function dangerOf({ url, text = "", acts = false }: Pick<Link, "url"> & Partial<Link>): string | undefined {
  const { pathname, search, hash } = new URL(url);
  const place = pathname + search + hash;
  const words = (phrase: string) =>
    phrase
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replace(/%20|[^\p{L}]+/gu, " ")
      .trim()
      .toLowerCase();
  const said = `${words(place)}, ${words(text)}`;
  if (SIGNS_OUT.test(said)) return "it looks like signing out";
  const destroys = DESTROYS.test(said) || AS_PART.test(place.toLowerCase()) || AS_COMMAND.test(words(text));
  return destroys || acts ? "it looks like deleting or changing something" : undefined;
}
