import type { SiteMap } from "../report/details/explore.ts";
import type { ReportParts } from "../report/verdict.ts";
import { type SiteBrowser, withBrowser } from "./browser/launch.ts";
import type { Persona } from "./browser/personas.ts";
import { hiding } from "./browser/secrets.ts";
import type { ExploreContext } from "./context.ts";
import { outputFolder } from "./folders.ts";
import { type Target, withTarget } from "./target/target.ts";

/** A site that has been crawled and still runs. */
export interface Explored {
  target: Target;
  browser: SiteBrowser;
  /** Those who could sign in. */
  personas: Persona[];
  siteMap: SiteMap;
  /** The folder for screenshots. */
  output: string;
  /** Masks the personas' secrets. */
  hide: (text: string) => string;
  parts: ReportParts;
}

export function exploreSite(
  url: string | undefined,
  request: { out?: string },
  context: ExploreContext,
  goOn: (explored: Explored) => Promise<ReportParts>,
): Promise<ReportParts> {
  return withTarget(url, context, (target) =>
    withBrowser(target, context, async (browser) => {
      const siteMap: SiteMap = { version: 1, url: target.url.href, pages: [], features: [], notVisited: [] };
      const parts: ReportParts = { steps: [{ name: "crawl", status: "failed", reason: "not built yet" }] };
      const output = await outputFolder(request.out, context);
      return goOn({ target, browser, personas: [], siteMap, output, hide: hiding([]), parts });
    }),
  );
}
