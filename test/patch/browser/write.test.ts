import { describe, expect, it } from "vitest";
import { findChromium } from "../../../src/explore/browser/find.ts";
import { readConventions } from "../../../src/patch/browser/write/conventions.ts";
import { writeBrowserTests } from "../../../src/patch/browser/write/write.ts";
import { SHOPPER } from "../../explore/fixtures/shop/server.mjs";
import { click, open, role, scenario, see } from "../../explore/scenarios/support.ts";
import { writeFiles } from "../../support/files.ts";
import { contextOf, itemsOf } from "../support.ts";
import { hasChromium, playwrightRepo, shopFor } from "./support.ts";

const IDLE = scenario(
  "keeps the menu",
  [open("/")],
  [click(role("link", "Account"))],
  [see("visible", role("link", "Home"))],
);

/** Hands over a scenario of someone who signs in with `auth.json`, which is not committed. */
async function writeAsBuyer(shop, ignored: string) {
  const body = new URLSearchParams({ email: SHOPPER.username, password: SHOPPER.password });
  const answer = await fetch(`${shop.url}/login`, { method: "POST", body, redirect: "manual" });
  const [, value] = /session=(\w+)/.exec(answer.headers.get("set-cookie"));
  const repo = playwrightRepo({ ".gitignore": ignored });
  const cookies = [{ name: "session", value, domain: "127.0.0.1", path: "/" }];
  writeFiles(repo.root, { "auth.json": JSON.stringify({ cookies }) });
  const context = await contextOf(repo);
  const handover = {
    working: [{ scenario: IDLE, footprints: [], account: "buyer" }],
    site: { target: { url: new URL(shop.url) }, browser: { executable: findChromium(context) }, personas: [] },
    cast: [{ name: "buyer", settings: { state: "auth.json" } }],
    conventions: await readConventions(await context.head(), context.config),
  };
  return writeBrowserTests(handover, {}, context);
}

describe.skipIf(!hasChromium)("writing a scenario's test", () => {
  it("sets Playwright up, signs in with a saved state, and offers no test that passes without its key action", async () => {
    const shop = await shopFor();

    const parts = await writeAsBuyer(shop, "node_modules\nauth.json\n");

    expect(parts.steps[0]).toEqual({ name: "set-up", status: "ran", reason: "add a Playwright config" });
    expect(shop.requests.filter((request) => request === "GET /account")).toHaveLength(3);
    expect(itemsOf(parts, "Tried and dropped")).toMatch(
      /keeps the menu.* does not fail when its key action is left out/,
    );
    expect(parts.patch).toBeUndefined();
  });

  it("makes no branch that would hold a saved state", async () => {
    expect(await writeAsBuyer(await shopFor(), "node_modules\n")).toEqual({
      steps: [{ name: "e2e", status: "skipped", reason: expect.stringMatching(/^add `auth.json` to .gitignore/) }],
    });
  });
});
