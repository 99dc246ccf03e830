import { expect, it } from "vitest";
import { findChromium } from "../../../src/explore/browser/find.ts";
import { readConventions } from "../../../src/patch/browser/write/conventions.ts";
import { writeBrowserTests } from "../../../src/patch/browser/write/write.ts";
import { click, open, role, scenario, see } from "../../explore/scenarios/support.ts";
import { contextOf, itemsOf } from "../support.ts";
import { hasChromium, playwrightRepo, shopFor } from "./support.ts";

it.skipIf(!hasChromium)("sets Playwright up, and offers no test that passes without its key action", async () => {
  const shop = await shopFor();
  const context = await contextOf(playwrightRepo({}));
  const idle = scenario(
    "keeps the menu",
    [open("/")],
    [click(role("link", "Returns"))],
    [see("visible", role("link", "Home"))],
  );
  const handover = {
    working: [{ scenario: idle, footprints: [], account: "visitor" }],
    site: { target: { url: new URL(shop.url) }, browser: { executable: findChromium(context) } },
    cast: [{ name: "visitor" }],
    conventions: await readConventions(await context.head(), context.config),
  };

  const parts = await writeBrowserTests(handover, {}, context);

  expect(parts.steps[0]).toEqual({ name: "set-up", status: "ran", reason: "add a Playwright config" });
  expect(shop.requests.filter((request) => request === "GET /returns")).toHaveLength(3);
  expect(itemsOf(parts, "Tried and dropped")).toMatch(/keeps the menu.* does not fail when its key action is left out/);
  expect(parts.patch).toBeUndefined();
});
