import { expect, it } from "vitest";
import { runTests } from "../../src/runners/run-tests.ts";
import { playwrightRepo } from "../patch/browser/support.ts";

const COMMAND = {
  runner: "playwright",
  folder: "",
  argv: ["playwright", "test"],
  targets: [],
  before: [],
  evidence: [],
};

const repo = () =>
  playwrightRepo({
    "playwright.config.js":
      'module.exports = { workers: 1, use: { launchOptions: { executablePath: "/no/browser" } } };',
    "cart.spec.js": `const { expect, test } = require("@playwright/test");

test.describe("cart", { tag: "@shop" }, () => {
  test("pays (twice)", { tag: "@fast" }, () => expect(1 + 1).toBe(2));
  test("waits", async () => {
    test.setTimeout(2000);
    await expect.poll(() => "empty", { timeout: 0 }).toBe("full");
  });
});
test("no cart pays (twice)", () => {});
test("opens a page", ({ page }) => page.goto("about:blank"));
`,
  });

it("runs exactly the named Playwright tests, and says where one ran out of time", async () => {
  const { tests } = await runTests(COMMAND, repo(), { names: ["cart pays (twice)", "cart waits"] });
  expect(tests).toMatchObject([
    { name: "cart › pays (twice)", file: "cart.spec.js", line: 4, status: "passed" },
    { name: "cart › waits", status: "failed", details: expect.stringContaining("cart.spec.js:7") },
  ]);
});

it("takes a missing browser for a runner that is not installed", async () => {
  const run = await runTests(COMMAND, repo(), { names: ["opens a page"] });
  expect(run).toMatchObject({ outcome: "unavailable", reason: expect.stringContaining("/no/browser") });
});
