import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { explore } from "../../../src/commands/explore.ts";
import { startAnthropic } from "../../fakes/anthropic/server.ts";
import { configOf, filesOf, hasChromium, playwrightRepo, sharedBrowser, shopFor } from "../../patch/browser/support.ts";
import { run } from "../../patch/generate/support.ts";
import { itemsOf, subjectsOf } from "../../patch/support.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { SHOPPER } from "../fixtures/shop/server.mjs";
import { click, fill, open, role, scenario, see, testId } from "./support.ts";

const CREDENTIALS = { ASSAY_SHOPPER_USERNAME: SHOPPER.username, ASSAY_SHOPPER_PASSWORD: SHOPPER.password };
const settings = (more = {}) => ({
  ".github/qa.yml": JSON.stringify({
    explore: { "max-pages": 1, viewports: ["desktop"], "scenario-wait": 0.5, "page-timeout": 120, ...more },
    rules: { accessibility: "off", "visual-change": "off" },
  }),
});

const ADD = click(role("button", "Add to cart"));
const TOTAL = testId("cart-total-text");

/** Plans these scenarios. `revisions` and `rulings` are by a scenario's title. */
function plannerOf(scenarios, { looks = [], revisions = {}, rulings = {} } = {}) {
  const personas = [
    { name: "guest", goal: "Buy tea things.", account: "visitor" },
    { name: "regular", goal: "Order again.", account: "shopper" },
  ];
  return startAnthropic(({ fields, prompt, toolResults }) => {
    if (fields.includes("features")) {
      if (looks.length > 0 && toolResults.length === 0)
        return { tools: looks.map((input) => ({ name: "look", input })) };
      return { json: { features: [{ name: "Cart", description: "Collect things." }], personas, scenarios } };
    }
    const asked = JSON.parse(/^\{"feature".*/m.exec(prompt)[0]);
    if (fields.includes("ruling")) return { json: { reason: "So it is.", quote: "", ...rulings[asked.title] } };
    return {
      json: { fault: "unworkable", explanation: "The site is wrong.", scenario: asked, ...revisions[asked.title] },
    };
  });
}

const resultsOf = ({ scenarios }) =>
  Object.fromEntries(
    scenarios.tried.map(({ title, status, reason }) => [title, reason ? `${status}: ${reason}` : status]),
  );

describe.skipIf(!hasChromium)("explore's scenarios", () => {
  it("become proven Playwright tests that use the repository's page objects", async () => {
    const shop = await shopFor();
    const productPage = `export class ProductPage {
  constructor(page) {
    this.page = page;
    this.add = page.getByTestId("product-add-button");
  }
}
`;
    const repo = playwrightRepo({
      ...settings({ personas: { shopper: {} } }),
      "playwright.config.js": configOf(await sharedBrowser()),
      "e2e/pages/product.page.js": productPage,
      "e2e/old.spec.js": `import { expect, test } from "@playwright/test";

test("closes an account", async ({ page }) => {
  await page.goto("/account/delete");
  await expect(page).toHaveURL("/");
});
`,
    });
    const outcomes = [see("text", TOTAL, "Total: $8")];
    const adds = (button) =>
      scenario("adds a mug to the cart", [open("/products/3")], [button], outcomes, { persona: "regular" });
    const model = await plannerOf([adds(click(role("button", "Buy")))], {
      looks: [{ account: "shopper", actions: [open("/account")] }],
      revisions: { "adds a mug to the cart": { fault: "mistake", scenario: adds(ADD) } },
    });

    const report = await run(explore, [shop.url, "--allow-writes"], repo.root, { ...model.env, ...CREDENTIALS });

    expect(subjectsOf(report), JSON.stringify(report.steps)).toEqual(["qa(e2e): add 1 browser test"]);
    expect(report.patch.branch).toBe("qa/generate-scenarios");
    const files = filesOf(report);
    expect(Object.keys(files)).toEqual(["e2e/cart.spec.js", "e2e/pages/cart.page.js"]);
    expect(files["e2e/cart.spec.js"]).toContain(`    // When they act
    await productPage.add.click();

    // Then they see the result
    await expect(cartPage.cartTotalText).toContainText("Total: $8");`);
    expect(files["e2e/cart.spec.js"]).toContain("process.env.ASSAY_SHOPPER_PASSWORD");
    expect(itemsOf(report, "Proof")).toMatch(
      /passed 3 times against the site, and failed with its key action left out/,
    );
    // Once in the trial, three times as a test, and not without its key action.
    expect(shop.requests.filter((request) => request === "POST /cart")).toHaveLength(4);
    expect(shop.requests).not.toContain("GET /account/delete");

    expect(model.received()).toContain("Signed in as ***");
    for (const secret of Object.values(SHOPPER)) {
      expect(model.received() + JSON.stringify([report, files])).not.toContain(secret);
    }
  });

  it("are a bug only where the product is at fault", async () => {
    const shop = await shopFor({ faults: ["wrong-total"] });
    shop.rewrite = (html) => html.replace("</h1>", '</h1><button onclick="wishes.push(1)">Save</button>');
    const root = tempFolder();
    writeFiles(root, settings());
    const mug = [open("/products/3")];
    const bug = { fault: "bug" };
    const model = await plannerOf(
      [
        scenario("totals", mug, [ADD], [see("text", TOTAL, "Total: $8")]),
        scenario("saves", mug, [click(role("button", "Save"))], [see("text", undefined, "Saved")]),
        scenario("guesses words", mug, [ADD], [see("text", role("main"), "Added!")]),
        scenario("misnames", mug, [click(role("button", "Buy"))], [see("url", undefined, "/cart")]),
        scenario("shows nothing", mug, [ADD], [see("visible", role("link", "Home"))]),
        scenario("misquoted", mug, [ADD], [see("count", role("listitem"), "2")]),
      ],
      {
        revisions: { totals: bug, saves: bug, "guesses words": bug, misnames: bug, misquoted: bug },
        rulings: {
          totals: { ruling: "bug", quote: "Total: $0" },
          saves: { ruling: "bug", quote: "wishes is not defined" },
          "guesses words": { ruling: "mistake" },
          misquoted: { ruling: "bug", quote: "Two for one" },
        },
      },
    );

    const report = await run(explore, [shop.url, "--allow-writes"], root, model.env);

    expect(resultsOf(report)).toMatchObject({
      "guesses words": expect.stringMatching(/^dropped: .*blames the scenario/),
      misnames: expect.stringMatching(/^dropped: .*no such element/),
      "shows nothing": expect.stringMatching(/^dropped: Its outcomes hold without/),
    });
    const findings = report.findings.filter(({ rule }) => rule === "failed-scenario");
    expect(findings.map(({ confidence, message }) => [confidence, /`(.*?)`/.exec(message)[1]])).toEqual([
      ["proven", "saves"],
      ["likely", "totals"],
      ["suspected", "misquoted"],
    ]);
    expect(findings[1]).toMatchObject({
      path: `${shop.url}/cart`,
      evidence: expect.stringContaining("it reads `Total: $0`"),
      steps: ["Open `/products/3`", "Click the button `Add to cart`"],
    });
    expect(fs.readFileSync(findings[1].screenshot).subarray(1, 4).toString()).toBe("PNG");
    expect(report.patch).toBeUndefined();
  });

  it("write nothing without leave, and never leave the origin", async () => {
    const [shop, other] = [await shopFor(), await shopFor()];
    const extras = `<a href="${other.url}/">Partner</a> <a href="/cart/clear">Start over</a> <iframe title="Ad" src="${other.url}/about"></iframe>
      <button onclick="fetch('/orders', { method: 'POST' })">Order now</button>`;
    shop.rewrite = (html, path) => (path === "/products/3" ? html.replace("</h1>", `</h1>${extras}`) : html);
    const root = tempFolder();
    writeFiles(root, settings());
    const mug = [open("/products/3")];
    const inCart = [see("url", undefined, "/cart")];
    const model = await plannerOf([
      scenario("posts", mug, [ADD], inCart),
      scenario("searches", [open("/")], [fill(role("searchbox"), "mug"), click(role("button", "Search"))], inCart),
      scenario("fetches", mug, [click(role("button", "Order now"))], inCart),
      scenario("clears", mug, [click(role("link", "Start over"))], inCart),
      scenario("leaves", mug, [click(role("link", "Partner"))], inCart),
      scenario("opens another", [open(other.url)], [ADD], inCart),
      scenario("reads", mug, [click(testId("nav-cart-link"))], inCart),
    ]);

    const report = await run(explore, [shop.url], root, model.env);

    expect(resultsOf(report)).toEqual({
      posts: "refused: It submits a form, which needs `--allow-writes`.",
      searches: "refused: It submits a form, which needs `--allow-writes`.",
      fetches: "refused: It sends a POST request, which needs `--allow-writes`.",
      clears: expect.stringMatching(/^refused: It opens `\/cart\/clear`/),
      leaves: "refused: It leads to another origin.",
      "opens another": expect.stringMatching(/^dropped: .* is not a path of this site/),
      reads: "passed",
    });
    expect(shop.requests.filter((request) => /^POST|\/search|\/clear/.test(request))).toEqual([]);
    expect(other.requests).toEqual([]);
    expect(report.steps).toContainEqual({
      name: "e2e",
      status: "skipped",
      reason: "there is no repository to write tests in",
    });
  });
});
