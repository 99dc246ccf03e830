import { expect, it, onTestFinished } from "vitest";
import { withBrowser } from "../../src/explore/browser/launch.ts";
import { signIn } from "../../src/explore/browser/personas.ts";
import { refuseBadMasks } from "../../src/explore/checks/visual.ts";
import { signInOf } from "../../src/patch/browser/write/sign-in.ts";
import { hasTool } from "../support/toolchains.ts";
import { contextFor, page, serve } from "./support.ts";

const form = (action: string, fields: string) => page(`<form action="${action}" method="post">${fields}</form>`);
const ROUTES = {
  "/login": form("/step", `<label>Email <input type="email"></label><button>Next</button>`),
  "/step": form("/", `<input type="password" name="pass">`),
  "/": page(),
  "/guarded": form("/code", `<input name="user"><input type="password"><button>Enter</button>`),
  "/code": form("/", `<input autocomplete="one-time-code">`),
  "/basic": (_, response) => void response.writeHead(401, { "www-authenticate": "Basic" }).end("Who is there?"),
};

it.skipIf(!hasTool("chromium", "--version"))(
  "gives a test the two steps of a sign-in, and names what it cannot get past",
  async () => {
    const site = await serve(ROUTES);
    onTestFinished(site.close);
    const context = contextFor({}, { env: { ASSAY_ANN_USERNAME: "ann@example.com", ASSAY_ANN_PASSWORD: "sencha-42" } });

    await withBrowser({ url: new URL(site.url) }, context, async (browser) => {
      const at = (login: string) => signIn(browser, "ann", { login }, context);
      const [persona] = await Promise.all([
        at("/login"),
        expect(at("/guarded")).rejects.toThrow(/it asks for a second factor.*use a saved state/),
        expect(at("/basic")).rejects.toThrow("it wants a valid name and password in the URL"),
        expect(refuseBadMasks([".clock", "p["], browser)).rejects.toThrow("`p[` in `explore.mask` is no selector"),
      ]);

      const role = { name: "ann", settings: { login: "/login" } };
      expect(signInOf(role, [persona], { quoteMark: "'" }, context.cwd).steps).toEqual([
        "await page.goto('/login');",
        "await page.getByLabel('Email', { exact: true }).fill(process.env.ASSAY_ANN_USERNAME ?? '');",
        "await page.getByRole('button', { name: 'Next', exact: true }).click();",
        `await page.locator('input[name="pass"]').fill(process.env.ASSAY_ANN_PASSWORD ?? '');`,
        `await page.locator('input[name="pass"]').press('Enter');`,
        `await page.locator('input[name="pass"]').waitFor({ state: 'hidden' });`,
      ]);
    });
  },
);
