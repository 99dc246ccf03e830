import type { Browser, BrowserContext, BrowserContextOptions } from "playwright-core";
import type { ViewportName } from "../../config/explore.ts";
import { testEnvironment } from "../../runners/environment.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import type { ExploreContext } from "../context.ts";
import type { Target } from "../target/target.ts";
import { findChromium, loadDriver } from "./find.ts";
import { OriginGuard } from "./guard.ts";

export const VIEWPORTS = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 740 } };

/** Chromium calls nobody of its own accord. */
const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--no-pings",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-sync",
];

/** Chromium reads only the last such list, so this one starts with what matters of Playwright's. */
const DISABLED_FEATURES = [
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding", "Translate"],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "AvoidCorsURLLoaderRestartOnRedirect"],
  ...["ThirdPartyStoragePartitioning", "MediaRouter", "LensOverlay", "AimEnabled", "PreconnectToSearch"],
  ...["OptimizationHints", "NetworkTimeServiceQuerying", "AutofillServerCommunication", "msForceBrowserSignIn"],
  // Even headless, each window renders its toolbar as a web page, and each navigation gets a new frame.
  ...["InitialWebUI", "WebUIReloadButton", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup"],
  ...["RenderDocument", "SpareRendererForSitePerProcess"],
];

export const FLAGS = [...QUIET_FLAGS, `--disable-features=${DISABLED_FEATURES.join(",")}`];

/** Cookies and local storage, in Playwright's format. */
export type StorageState = Exclude<BrowserContextOptions["storageState"], string | undefined>;

/** A Chromium that cannot navigate off the target's origin. */
export interface SiteBrowser {
  url: URL;
  executable: string;
  guard: OriginGuard;
  /** A new profile, whose pages take paths as well as URLs. Close it when done. */
  newContext: (options?: { viewport?: ViewportName; state?: StorageState }) => Promise<BrowserContext>;
}

type LaunchContext = Pick<ExploreContext, "config" | "env" | "cwd" | "signal">;

/** Throws a `UsageError` where the driver or the browser is missing. */
export async function withBrowser<Value>(
  { url, credentials }: Pick<Target, "url" | "credentials">,
  context: LaunchContext,
  use: (browser: SiteBrowser) => Promise<Value>,
): Promise<Value> {
  const { config, signal } = context;
  const blockThirdParty = config.explore["third-party"] === "block";
  const executable = findChromium(context);
  // Web sockets and early connections pass by the guard, so other hosts must not resolve at all.
  const noOtherHosts = `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${url.hostname.replace(/[[\]]/g, "")}`;
  const browser = await launch(executable, blockThirdParty ? [noOtherHosts] : [], context.env);
  const close = () => void browser.close();
  signal.addEventListener("abort", close);

  const newContext: SiteBrowser["newContext"] = async ({ viewport = "desktop", state } = {}) => {
    const profile = await browser.newContext({
      baseURL: url.href,
      viewport: VIEWPORTS[viewport],
      ...(viewport === "phone" && { hasTouch: true, userAgent: phoneAgent(browser) }),
      storageState: state,
      httpCredentials: credentials && { ...credentials, origin: url.origin },
      serviceWorkers: "block",
      acceptDownloads: false,
      reducedMotion: "reduce",
      locale: "en-US",
      timezoneId: "UTC",
    });
    profile.setDefaultTimeout(config.explore["page-timeout"] * 1000);
    return profile;
  };
  try {
    signal.throwIfAborted();
    const guard = await OriginGuard.install(browser, url.origin, { blockThirdParty });
    return await use({ url, executable, guard, newContext });
  } finally {
    signal.removeEventListener("abort", close);
    await browser.close();
  }
}

async function launch(executablePath: string, flags: string[], env: NodeJS.ProcessEnv): Promise<Browser> {
  const driver = loadDriver(env);
  const args = [...FLAGS, ...flags];
  const options = { executablePath, args, env: testEnvironment(env, { strict: true }) };
  // Chromium's sandbox cannot start as root, nor in most containers.
  const sandboxed =
    process.getuid?.() !== 0 && (await driver.launch({ ...options, chromiumSandbox: true }).catch(() => undefined));
  try {
    return sandboxed || (await driver.launch(options));
  } catch (error) {
    throw new UsageError(
      `The browser ${executablePath} did not start (${describeError(error)})`,
      "Give the path of a working Chromium or Chrome in ASSAY_BROWSER",
    );
  }
}

function phoneAgent(browser: Browser): string {
  return `Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${browser.version()} Mobile Safari/537.36`;
}
