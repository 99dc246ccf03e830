import { describe, expect, it } from "vitest";
import { Config } from "../../../src/config/schema.ts";
import { readConventions } from "../../../src/patch/browser/write/conventions.ts";
import { Library } from "../../../src/patch/browser/write/library.ts";
import { Spec } from "../../../src/patch/browser/write/spec.ts";
import { Repository } from "../../../src/repo/repository.ts";
import { click, fill, open, role, scenario, see } from "../../explore/scenarios/support.ts";
import { createRepo } from "../../support/repo.ts";

const MANIFEST = { "package.json": JSON.stringify({ devDependencies: { "@playwright/test": "*" } }) };
const SEARCH = scenario(
  "finds a mug",
  [open("/")],
  [fill(role("searchbox"), 'mug"); run("'), click(role("button", "Search"))],
  [see("visible", role("link", "Mug"))],
  { feature: "Search" },
);

async function written(files) {
  const snapshot = await (await Repository.open(createRepo({ ...MANIFEST, ...files }).root)).workingTree();
  const conventions = await readConventions(snapshot, Config.parse({}));
  const library = new Library(conventions);
  const path = `${conventions.folder}/search${conventions.ending}`;
  const footprints = ["/", "/", "/", "/search"].map((page) => ({ page, aliases: [] }));
  const script = { scenario: SEARCH, footprints, account: "visitor", signIn: { steps: [] }, path };
  return { [path]: new Spec(conventions, library).write([script]), ...Object.fromEntries(await library.files()) };
}

describe("a scenario as a test", () => {
  it("uses the page itself where there are no page objects", async () => {
    expect(await written({})).toEqual({
      "e2e/search.e2e.js": `const { expect, test } = require("@playwright/test");

test.describe("Search, as visitor", () => {
  test("finds a mug", async ({ page }) => {
    // Given the shop is open
    await page.goto("/");

    // When they act
    await page.getByRole("searchbox").fill("mug\\"); run(\\"");
    await page.getByRole("button", { name: "Search", exact: true }).click();

    // Then they see the result
    await expect(page.getByRole("link", { name: "Mug", exact: true })).toBeVisible();
  });
});
`,
    });
  });

  it("follows the repository's page objects and style", async () => {
    const home = `import type { Page } from '@playwright/test';

export default class Home {
  private readonly go = this.page.getByRole('button', { name: 'Search', exact: true });

  constructor(private readonly page: Page) {}

  async visit() {
    await this.page.goto('/');
  }

  get box() {
    return this.page.getByRole('searchbox');
  }
}
`;
    const files = await written({
      "playwright.config.ts": "export default { testDir: './tests' };",
      "tests/pom/HomePage.ts": home,
      "tests/shop/a.test.ts": "import { test } from '@playwright/test';\nimport Home from '../pom/HomePage.js';\n",
    });

    expect(Object.keys(files)).toEqual([
      "tests/shop/search.test.ts",
      "tests/pom/HomePage.ts",
      "tests/pom/SearchPage.ts",
    ]);
    expect(files["tests/shop/search.test.ts"].match(/^ *(import|await) .*/gm).map((line) => line.trim())).toEqual([
      "import { expect, test } from '@playwright/test';",
      "import Home from '../pom/HomePage.js';",
      "import SearchPage from '../pom/SearchPage.js';",
      "await homePage.visit();",
      `await homePage.box.fill('mug"); run("');`,
      "await homePage.searchButton.click();",
      "await expect(searchPage.mugLink).toBeVisible();",
    ]);
    expect(files["tests/pom/HomePage.ts"]).toBe(
      home.replace(
        /\}\n$/,
        "\n  get searchButton() {\n    return this.page.getByRole('button', { name: 'Search', exact: true });\n  }\n}\n",
      ),
    );
    expect(files["tests/pom/SearchPage.ts"]).toMatch(
      /export default class SearchPage \{[^]*async visit\(\)[^]*get mugLink\(\)/,
    );
  });
});
