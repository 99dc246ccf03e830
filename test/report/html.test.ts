import { chromium } from "playwright-core";
import { describe, expect, it } from "vitest";
import { render } from "../../src/report/render.ts";
import { auditOf, CART, SHOP } from "../audit/harness.ts";
import { hasTool } from "../support/toolchains.ts";

const CHROMIUM = "/usr/bin/chromium";
const MARKUP = `<img src=x onerror="alert(1)">`;

describe.skipIf(!hasTool(CHROMIUM, "--version"))("the HTML page", () => {
  it("shows the score, the trend and the hotspots as text, in both themes and on a phone", async () => {
    const report = await auditOf(
      { ...SHOP, [`src/billing/${MARKUP}${"long".repeat(30)}.js`]: CART, "trend.csv": "date,score\n2026-01-02,41\n" },
      { trend: "trend.csv" },
    );
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    try {
      const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
      await page.setContent(await render(report, "html"));
      const background = async (colorScheme) => {
        await page.emulateMedia({ colorScheme });
        return page.evaluate("getComputedStyle(document.body).backgroundColor");
      };

      expect(await page.textContent(".gauge strong")).toBe(String(report.score));
      expect(await page.locator(".trend circle").count()).toBe(2);
      expect(await page.textContent("section:has(h2:text('Hotspots'))")).toContain(MARKUP);
      expect(await page.locator("img, script, link, [src]").count()).toBe(0);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
      expect(await background("dark")).not.toBe(await background("light"));
    } finally {
      await browser.close();
    }
  }, 180_000);
});
