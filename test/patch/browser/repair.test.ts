import { describe, expect, it } from "vitest";
import { siteAmong } from "../../../src/patch/fix/brief.ts";
import { startAnthropic } from "../../fakes/anthropic/server.ts";
import { itemsOf, runFix, subjectsOf } from "../support.ts";
import { configOf, filesOf, hasChromium, playwrightRepo, sharedBrowser, shopFor } from "./support.ts";

const PRODUCT_PAGE = `import type { Page } from '@playwright/test';

export class ProductPage {
  readonly add;

  constructor(page: Page) {
    this.add = page.getByRole('button', { name: 'Add to basket' });
  }
}
`;

const SPEC = `import { expect, test } from '@playwright/test';
import { ProductPage } from './product-page';

test('buys a mug', async ({ page }) => {
  await page.goto('/products/3');
  await new ProductPage(page).add.click();
  await expect(page.getByTestId('cart-total-text')).toHaveText('Total: $8');
});

test('starts with nothing to pay', async ({ page }) => {
  await page.goto('/cart');
  await expect(page.getByTestId('cart-total')).toHaveText('Total: $0');
});

test('is not in the log', () => {
  expect(test.info().title).toBe('');
});
`;

const TOUR = `import { expect, test } from '@playwright/test';

test.describe.serial('a tour', () => {
  let page;
  test.beforeAll(async ({ browser }) => {
    page = await browser.newPage();
  });

  test('opens the cart', async () => {
    await page.goto('/');
    await page.click('#bag');
    await expect(page).toHaveURL('/cart');
  });

  test('prices a teapot', async () => {
    await page.goto('/products/1');
    await expect(page.getByRole('main')).toContainText('$24');
  });
});
`;

const LOG = [
  "shop.spec.ts:4:1 › buys a mug",
  "shop.spec.ts:10:1 › starts with nothing to pay",
  "tour.spec.ts:9:3 › a tour › opens the cart",
]
  .map((name, index) => `  ${index + 1}) [chromium] › e2e/${name} ───────\n\n    Error: Timeout 5000ms exceeded.\n\n`)
  .join("");

describe.skipIf(!hasChromium)("fix, given a site", () => {
  it("repairs the stale locators of a log, and reports a product bug without touching its test", async () => {
    const shop = await shopFor();
    shop.rewrite = (html) => html.replace("<p>$24</p>", "<p>$42</p>");
    const repo = playwrightRepo({
      "package.json": JSON.stringify({ type: "module", scripts: { test: "playwright test" } }),
      "playwright.config.ts": configOf(`, actionTimeout: 3000${await sharedBrowser()}`),
      "e2e/product-page.ts": PRODUCT_PAGE,
      "e2e/shop.spec.ts": SPEC,
      "e2e/tour.spec.ts": TOUR,
      "ci.log": `Running 5 tests using 1 worker\n\n${LOG}  3 failed\n`,
    });
    const model = await startAnthropic(({ prompt }) => ({
      json: { element: Number(/(\d+)\. .*"Cart /.exec(prompt)[1]) },
    }));

    const report = await runFix(repo, [shop.url, "--log", `${repo.root}/ci.log`], model.env);

    expect(subjectsOf(report), JSON.stringify(report.failures)).toEqual(["qa(locators): repair 2 stale locators"]);
    expect(filesOf(report)).toEqual({
      "e2e/product-page.ts": PRODUCT_PAGE.replace("'Add to basket'", "'Add to cart', exact: true"),
      "e2e/tour.spec.ts": TOUR.replace("click('#bag')", "getByTestId('nav-cart-link').click()"),
    });
    // Plain code finds the button. Only the link, which shares no word with its locator, is put to the model.
    expect(model.calls).toHaveLength(1);
    expect(itemsOf(report, "Proof")).toMatch(/buys a mug` failed before, and passes 3 times after/);
    expect(report.findings).toMatchObject([{ rule: "exposed-bug", path: "e2e/tour.spec.ts", line: 17 }]);
    expect(report.findings[0].evidence).toContain("$42");
    expect(report.failures).toMatchObject([
      { test: "[chromium] › starts with nothing to pay", cause: "outdated-test" },
      // It got to run only once the test before it was repaired.
      { test: "[chromium] › a tour › prices a teapot" },
    ]);
    expect(report.failures[0].reasons[1]).toMatch(
      /is now `getByTestId\("cart-total-text"\)`. That would change an assertion/,
    );
    expect(report.failures[1].reasons[0]).toMatch(/^A product bug/);
    expect(report.verdict).toBe("incomplete");
    expect(repo.git("status", "--porcelain")).toBe("");
  });

  it("says so when the site is down", async () => {
    const shop = await shopFor();
    await shop.close();
    await expect(runFix(playwrightRepo({}), [shop.url])).rejects.toThrow(/Cannot reach http:\/\/127.*Start the site/);
  });
});

describe("the operand of fix", () => {
  const flags = { finding: [], flaky: [], snapshots: false, all: false };

  it.each([
    ["http://localhost:3000", true],
    ["localhost:3000/shop", true],
    ["https://staging.example.com/app/", true],
    ["https://github.com/acme/shop/actions/runs/12", false],
    ["https://git.example.com/acme/shop/actions/runs/12/job/3", false],
    ["https://logs.example.com/job.txt?sig=abc", false],
    ["https://github.com/acme/shop/pull/3", false],
    ["job.log", false],
  ])("%s is a site: %s", (operand, isSite) => {
    expect(siteAmong([operand], flags)).toBe(isSite ? operand : undefined);
  });

  it("is one site, with no flag for another kind of fix", () => {
    expect(() => siteAmong(["http://a.test", "http://b.test"], flags)).toThrow(/two sites/);
    expect(() => siteAmong(["http://a.test"], { ...flags, snapshots: true })).toThrow(/repairs only locators/);
  });
});
