import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { Config } from "../../../src/config/schema.ts";
import { findChromium } from "../../../src/explore/browser/find.ts";
import { FLAGS } from "../../../src/explore/browser/launch.ts";
import { startShop } from "../../explore/fixtures/shop/server.mjs";
import { createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";

export const hasChromium = hasTool("chromium", "--version");

export async function shopFor(options = {}) {
  const shop = await startShop(options);
  onTestFinished(() => shop.close());
  return shop;
}

/** A setting for `use`. Playwright would start a browser anew after each failure, which is half of a run's cost. */
export async function sharedBrowser() {
  const executablePath = findChromium({ config: Config.parse({}), env: process.env, cwd: process.cwd() });
  const server = await chromium.launchServer({ executablePath, host: "127.0.0.1", args: FLAGS });
  onTestFinished(() => server.close());
  return `, connectOptions: { wsEndpoint: "${server.wsEndpoint()}" }`;
}

/** Its base URL and its server lead nowhere, and no browser of Playwright's own is installed. */
export const configOf = (more = "") => `import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  timeout: 120_000,
  workers: 1,
  expect: { timeout: 1500 },
  webServer: { command: "exit 1", url: "http://127.0.0.1:9" },
  use: { baseURL: "http://127.0.0.1:9"${more} },
  projects: [{ name: "chromium" }, { name: "firefox", use: { browserName: "firefox" } }],
});
`;

/** A repository that has the real Playwright runner installed. */
export function playwrightRepo(files) {
  const manifest = { scripts: { test: "playwright test" }, devDependencies: { "@playwright/test": "*" } };
  const repo = createRepo({ "package.json": JSON.stringify(manifest), ".gitignore": "node_modules\n", ...files });
  for (const name of [".bin/playwright", "@playwright/test"]) {
    const link = path.join(repo.root, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    const target = name.startsWith(".bin") ? "@playwright/test/cli.js" : name;
    fs.symlinkSync(fs.realpathSync(path.join("node_modules", target)), link);
  }
  return repo;
}

export const filesOf = ({ patch }) =>
  Object.fromEntries(
    patch.commits.flatMap(({ files }) =>
      files.map((file) => [file.path, Buffer.from(file.base64, "base64").toString()]),
    ),
  );
