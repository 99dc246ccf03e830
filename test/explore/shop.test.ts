import fs from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { render } from "../../src/report/render.ts";
import { Report } from "../../src/report/report.ts";
import { assay } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { hasTool } from "../support/toolchains.ts";
import { FAULTS, SHOPPER, startShop } from "./fixtures/shop/server.mjs";
import { lean, run, visited, whyNot } from "./support.ts";

const env = { ASSAY_SHOPPER_USERNAME: SHOPPER.username, ASSAY_SHOPPER_PASSWORD: SHOPPER.password };
const planted = Object.entries(FAULTS).filter(([, { rule }]) => !["visual-change", "failed-scenario"].includes(rule));

describe.skipIf(!hasTool("chromium", "--version"))("the sample shop", () => {
  describe("with its faults, through the built command line", () => {
    let shop, result, report;
    const cwd = tempFolder();
    beforeAll(async () => {
      shop = await startShop({ faults: true });
      writeFiles(cwd, { "qa.yml": "explore: { page-timeout: 120, budget: 3000, personas: { shopper: {} } }" });
      const words = [
        "explore",
        shop.url,
        "--persona",
        "shopper",
        "--config",
        "qa.yml",
        "--no-model",
        "--format",
        "json",
      ];
      result = await assay(words, { cwd, env, installed: true });
      report = Report.parse(JSON.parse(result.stdout));
    });
    afterAll(() => shop.close());

    it.each(planted)("finds %s", (_, { rule, path: where, says }) => {
      const found = report.findings.filter((finding) => finding.rule === rule && finding.message.includes(says));
      expect(found.map((finding) => finding.path)).toEqual([shop.url + where]);
    });

    it("reports each once and nothing else, and fails", () => {
      expect(report.findings).toHaveLength(planted.length);
      expect([report.verdict, result.code]).toEqual(["block", 1]);
      const everywhere = report.findings.find(({ message }) => message.includes("Analytics"));
      expect(everywhere.evidence).toContain("Seen on 10 pages (desktop and phone)");
    });

    it("gives each finding steps, and a screenshot of the viewport that they name", () => {
      for (const { steps, screenshot, path: url } of report.findings) {
        const { width } = PNG.sync.read(fs.readFileSync(screenshot));
        expect(steps.slice(0, 2)).toEqual(["Sign in as `shopper`.", expect.stringContaining(`Open ${url} on`)]);
        expect(steps[1]).toContain(`(${width}×`);
      }
      expect(report.findings.find(({ message }) => message.includes("openDrawer")).steps[1]).toContain("phone");
    });

    it("sends only the sign-in form, and follows no link that signs out or deletes", () => {
      expect(shop.requests.filter((request) => /^POST|logout|delete|clear|search/.test(request))).toEqual([
        "POST /login",
      ]);
      expect(whyNot(report, "/logout")).toBe("it looks like signing out");
      expect(whyNot(report, "/account/delete")).toMatch(/deleting/);
      expect(whyNot(report, "/catalogue.pdf")).toBe("it is not a page (application/pdf)");
    });

    it("writes the map of pages, forms and features", () => {
      const map = JSON.parse(fs.readFileSync(path.join(cwd, ".assay/explore/map.json"), "utf8"));
      expect(map).toEqual(report.siteMap);
      expect(visited(report).sort().join(" ")).toBe(
        "/ /about /account /cart /checkout /products /products/1 /products/2 /products/3 /sizes",
      );
      const checkout = map.pages.find(({ url }) => url.endsWith("/checkout"));
      expect(checkout).toMatchObject({ from: `${shop.url}/cart`, viewports: ["desktop", "phone"] });
      expect(checkout.forms).toMatchObject([
        {
          method: "POST",
          action: `${shop.url}/orders`,
          fields: [{ label: "Name", required: true }, { name: "address" }],
        },
      ]);
      expect(map.features.find(({ name }) => name === "Add to cart").pages).toHaveLength(3);
    });

    it("keeps the credentials and the session out of what it writes", () => {
      expect(report.findings.map(({ message }) => message).join()).toContain("No orders for *** with session=***");
      expect(result.stdout + result.stderr).not.toMatch(/shopper(@|%40)example|oolong|session=\w/);
    });

    it("shows the steps and the pictures in every format", async () => {
      const { screenshot, path: url } = report.findings[0];
      expect(await render(report, "text")).toContain(`Screenshot: ${screenshot}`);
      expect(await render(report, "markdown")).toContain(`Screenshot: \`${path.basename(screenshot)}\``);
      expect(await render(report, "markdown")).toContain(`2. Open \`${url}\``);
      const html = await render(report, "html");
      expect(html).toContain(`src="data:image/png;base64,${fs.readFileSync(screenshot, "base64")}"`);
      expect(html).toContain("img-src data:");
      const [first] = JSON.parse(await render(report, "sarif")).runs[0].results;
      expect(first.locations).toEqual([{ physicalLocation: { artifactLocation: { uri: url } } }]);
      expect(first.attachments[0].artifactLocation.uri).toBe(`file://${screenshot}`);
    });
  });

  describe("repaired", () => {
    let shop;
    beforeAll(async () => void (shop = await startShop()));
    afterAll(() => shop.close());

    it("has nothing to report", async () => {
      const report = await run([shop.url]);
      expect(report).toMatchObject({ verdict: "pass", findings: [] });
      expect(report.notReviewed).toBeUndefined();
      expect(report.steps[0]).toEqual({
        name: "crawl as visitor",
        status: "ran",
        reason: "12 pages on desktop and phone",
      });
    });

    it("differs from its baseline only once it is changed, on whichever port it runs", async () => {
      const words = ["--max-pages", "2", "--baseline", tempFolder()];
      await run([shop.url, ...words, "--write-baseline"], lean());
      const changed = await startShop({ faults: ["offer-colour"] });
      const { findings, steps } = await run([changed.url, ...words], lean()).finally(changed.close);

      expect(steps[1]).toEqual({ name: "visual comparison", status: "ran", reason: "2 screenshots compared" });
      expect(findings).toMatchObject([
        { rule: "visual-change", path: `${changed.url}/`, message: expect.stringContaining("p.offer") },
      ]);
      const { data } = PNG.sync.read(fs.readFileSync(findings[0].diffImage));
      expect(data.includes(Buffer.from([255, 0, 0, 255]))).toBe(true);
    });

    it("says that a password is wrong without saying the password", async () => {
      const wrong = { ASSAY_USERNAME: SHOPPER.username, ASSAY_PASSWORD: "darjeeling" };
      const error = await run([shop.url, "--login", "/login"], lean(), { env: wrong }).catch((thrown) => thrown);
      expect(error.message).toMatch(/^Signing in as `user` at `\/login` failed: the form is still there/);
      expect(error.message).not.toContain("darjeeling");
    });

    it("signs in with a saved state, and goes on past a persona who cannot", async () => {
      const body = new URLSearchParams({ email: SHOPPER.username, password: SHOPPER.password });
      const answer = await fetch(`${shop.url}/login`, { method: "POST", body, redirect: "manual" });
      const [, value] = /session=(\w+)/.exec(answer.headers.get("set-cookie"));
      const cwd = tempFolder();
      writeFiles(cwd, { "state.json": JSON.stringify({ cookies: [{ name: "session", value, domain: "127.0.0.1" }] }) });

      const personas = { buyer: { state: "state.json" }, admin: {} };
      const report = await run([`${shop.url}/account`, "--max-pages", "1"], lean({ personas }), { cwd });
      expect(report.siteMap.pages).toMatchObject([
        { url: `${shop.url}/login` },
        { url: `${shop.url}/account`, persona: "buyer" },
      ]);
      expect(report.steps[2]).toMatchObject({
        status: "failed",
        reason: expect.stringContaining("ASSAY_ADMIN_PASSWORD"),
      });
      expect(report.verdict).toBe("incomplete");
    });
  });
});
