import { createRequire } from "node:module";
import path from "node:path";
import type { BrowserType } from "playwright-core";
import { findPrograms } from "../../runners/environment.ts";
import { hasCode, UsageError } from "../../support/errors.ts";
import { quote } from "../../support/text.ts";
import type { ExploreContext } from "../context.ts";

const PROGRAMS = [
  ...["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"],
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
];

/** The path of the browser that the config or `ASSAY_BROWSER` names, or of the first one on the PATH. */
export function findChromium({ config, env, cwd }: Pick<ExploreContext, "config" | "env" | "cwd">): string {
  const named = config.explore.browser ?? (env.ASSAY_BROWSER || undefined);
  const [found] = (named ? [named] : PROGRAMS).flatMap((program) => findPrograms(program, cwd, env.PATH));
  if (found) return found;
  throw new UsageError(
    named ? `The browser ${quote(named, 300)} does not exist` : "No Chromium or Chrome browser is on the PATH",
    "Install Chromium, or give its path in ASSAY_BROWSER or as `explore.browser` in the config",
  );
}

/** `playwright-core` is not in the bundle: it lies beside Assay, or was installed in the folder `ASSAY_DRIVER`. */
export function loadDriver(env: NodeJS.ProcessEnv): BrowserType {
  const places = [import.meta.url, ...(env.ASSAY_DRIVER ? [path.resolve(env.ASSAY_DRIVER, "index.js")] : [])];
  for (const place of places) {
    try {
      return (createRequire(place)("playwright-core") as { chromium: BrowserType }).chromium;
    } catch (error) {
      if (!hasCode(error, "MODULE_NOT_FOUND")) throw error;
    }
  }
  throw new UsageError(
    "The browser driver, playwright-core, is not installed",
    "Run `npm ci --omit=dev` in Assay's folder, or `npm install --prefix DIR playwright-core` and set ASSAY_DRIVER to DIR",
  );
}
