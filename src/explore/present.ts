import type { SiteMap } from "../report/details/explore.ts";
import type { Section, Step } from "../report/report.ts";
import { groupBy, uniqueBy } from "../support/collections.ts";
import { plural, quote } from "../support/text.ts";
import { shortAddress } from "./crawl/addresses.ts";
import type { Crawl } from "./crawl/crawl.ts";
import { VISITOR } from "./crawl/visit.ts";

const ADDRESSES_SHOWN = 10;
const FEATURES_SHOWN = 30;
/** A shape that took this many visits, and has more, is named as the reason for reaching a limit. */
const GREEDY = 4;

export function featuresOf(pages: SiteMap["pages"]): SiteMap["features"] {
  const uses = pages.flatMap(({ url, forms, controls }) => [
    ...forms.map(({ name }) => ({ name, kind: "form" as const, url })),
    ...controls.map(({ name }) => ({ name, kind: "control" as const, url })),
  ]);
  const named = uses.filter(({ name }) => name !== "");
  return [...groupBy(named, ({ name, kind }) => `${kind} ${name}`).values()].map((group) => ({
    name: group[0].name,
    kind: group[0].kind,
    pages: [...new Set(group.map(({ url }) => url))],
  }));
}

export function crawlStep(crawl: Crawl): Step {
  const { pages, failures, unsettled, limit, frontier, entrance, tour } = crawl;
  const { explore: settings } = tour.config;
  const short = (url: string) => quote(shortAddress(url, tour.browser.url.origin));
  const firstOf = ([first, ...rest]: Crawl["failures"], what: string) =>
    first && `${short(first.url)}${rest.length > 0 ? ` and ${rest.length} more` : ""} ${what}: ${first.reason}`;
  const { shape = "", count = 0 } = frontier.greediest ?? {};
  const isSentToSignIn =
    tour.persona &&
    entrance?.kind === "page" &&
    entrance.url !== tour.browser.url.href &&
    pages[0]?.forms.some(({ fields }) => fields.some(({ type }) => type === "password"));
  const notes = [
    `${plural(pages.length, "page")} on ${[...new Set(settings.viewports)].join(" and ")}`,
    pages.length === 0 && failures.length === 0 && crawl.notVisited[0]?.reason,
    isSentToSignIn && "it was sent to the sign-in page, so its session may have expired",
    limit === "pages" && `stopped at the limit of ${plural(settings["max-pages"], "page")}, which --max-pages raises`,
    limit === "time" && `stopped at the time limit of ${settings.budget} s, which --budget raises`,
    limit && count >= GREEDY && `${count} were like ${quote(shape)}, which may be endless: see \`explore.exclude\``,
    firstOf(failures, "could not be checked"),
    firstOf(
      unsettled,
      `never settled, and ${unsettled.length > 1 ? "were checked as they" : "was checked as it"} stood`,
    ),
  ];
  const hasFailed = pages.length === 0 || failures.length > 0 || limit === "time" || isSentToSignIn;
  return {
    name: stepName(tour.persona?.name),
    status: hasFailed ? "failed" : "ran",
    reason: notes.filter(Boolean).join("; "),
  };
}

export function stepName(persona = VISITOR): string {
  return `crawl as ${persona}`;
}

/** The map in short. `file` has all of it. */
export function mapSections({ url, pages, features, notVisited }: SiteMap, file: string): Section[] {
  const { origin } = new URL(url);
  const listed = (urls: string[], most: number) => {
    const more = urls.length > most ? ` and ${urls.length - most} more` : "";
    return (
      urls
        .slice(0, most)
        .map((each) => quote(shortAddress(each, origin)))
        .join(", ") + more
    );
  };
  const visited = [...groupBy(pages, (page) => page.url).values()];
  const seen = new Set(pages.map((page) => page.url));
  const left = uniqueBy(notVisited, (each) => each.url).filter((each) => !seen.has(each.url));
  const hasPersonas = pages.some(({ persona }) => persona);
  const sections: Section[] = [
    {
      title: `Visited ${plural(visited.length, "page")}`,
      text: `The crawl submitted no form${hasPersonas ? " but to sign in" : ""}. The whole map is in ${quote(file, 500)}.`,
      table: {
        columns: ["Page", "Title", ...(hasPersonas ? ["As"] : [])],
        rows: visited.map((group) => [
          shortAddress(group[0].url, origin),
          group[0].title,
          ...(hasPersonas ? [group.map(({ persona = VISITOR }) => persona).join(", ")] : []),
        ]),
      },
    },
    {
      title: `Did not visit ${plural(left.length, "address", "addresses")}`,
      items: [...groupBy(left, ({ reason }) => reason.replaceAll(`${origin}/`, "/"))].map(
        ([reason, group]) =>
          `${listed(
            group.map((each) => each.url),
            ADDRESSES_SHOWN,
          )}: ${reason}`,
      ),
    },
    {
      title: `Found ${plural(features.length, "feature")}`,
      items: features
        .toSorted((a, b) => b.kind.localeCompare(a.kind))
        .slice(0, FEATURES_SHOWN)
        .map(({ name, kind, pages: urls }) => `${name} (${kind}) on ${listed(urls, 3)}`),
    },
  ];
  return sections
    .filter(({ items, table }) => (items ?? table?.rows)?.length !== 0)
    .map((section) => ({ ...section, folded: true }));
}
