import * as z from "zod";
import { quote } from "../../support/text.ts";
import { shortAddress } from "../crawl/addresses.ts";
import { within } from "../crawl/deadline.ts";
import type { Address } from "../crawl/frontier.ts";
import { conceal, pictureOf, type Tour, withPage } from "../crawl/visit.ts";
import type { Fault } from "./fault.ts";

export interface BrokenLink {
  address: Address;
  rank: number;
  /** A clause that starts with "it". */
  reason: string;
  status?: number;
}

/** One `broken-link` for each target, reported on the first page that links to it, where it can be mended. */
export async function recordBrokenLinks(broken: BrokenLink[], tour: Tour, deadline: number): Promise<void> {
  const [viewport = "desktop"] = tour.config.explore.viewports;
  for (const link of broken) {
    const { url, referrers } = link.address;
    for (const { url: page, text } of referrers.length > 0 ? referrers : [{ url, text: undefined }]) {
      const shoot = async () => {
        if (Date.now() > deadline) return undefined;
        const taking = withPage(page, viewport, tour, async (tab) => {
          await conceal(tab, tour.persona);
          return pictureOf(tab, await tab.ask(z.int(), "linkTo", url));
        });
        const picture = await within(deadline - Date.now(), taking);
        return Buffer.isBuffer(picture) ? picture : undefined;
      };
      const sighting = { url: page, viewport, persona: tour.persona?.name, rank: link.rank };
      await tour.ledger.record(faultOf(link, text, tour.browser.url.origin), sighting, shoot);
    }
  }
}

/** With no `text` there is no link: the user named the address. */
function faultOf({ address, reason, status = 0 }: BrokenLink, text: string | undefined, origin: string): Fault {
  const target = shortAddress(address.url, origin);
  const link = `link ${text ? `${quote(text)} ` : ""}to ${quote(target, 200)}`;
  return {
    rule: "broken-link",
    key: target,
    severity: status >= 500 || text === undefined ? "high" : "medium",
    message:
      text === undefined
        ? `${quote(target, 200)} does not open: ${reason}.`
        : `The ${link} is broken: ${reason}. Mend the link, or the page that it leads to.`,
    evidence: `GET ${address.url}: ${status || reason}`,
    look: text === undefined ? "See the error." : `Follow the ${link}.`,
  };
}
