// Part of a Playwright config: it turns the repository's own into one that tests a running site in Chromium.

/** Playwright sets no limit of its own, so a locator that finds nothing would use up the whole test's time. */
const ACTION_TIMEOUT_MS = 10_000;

export function aim(own, { url, browser, credentials, only }) {
  const aimed = ({ use = {}, ...project }) => {
    const { launchOptions, actionTimeout } = { ...own.use, ...use };
    return {
      ...project,
      retries: 0,
      ...(only && { dependencies: undefined, teardown: undefined }),
      use: {
        ...use,
        baseURL: url,
        ...(credentials && { httpCredentials: { ...credentials, origin: new URL(url).origin } }),
        channel: undefined,
        headless: true,
        actionTimeout: actionTimeout || ACTION_TIMEOUT_MS,
        launchOptions: { ...launchOptions, executablePath: launchOptions?.executablePath ?? browser },
      },
    };
  };
  const inChromium = (project) => {
    const { browserName, defaultBrowserType = "chromium" } = { ...own.use, ...project.use };
    return (browserName ?? defaultBrowserType) === "chromium";
  };
  // The others keep their names, which a command or a dependency may use, and are given no tests.
  const projects = (own.projects ?? [{}]).map((one) => (inChromium(one) ? aimed(one) : { ...one, testMatch: [] }));
  return {
    ...own,
    use: { ...own.use, channel: undefined },
    projects,
    webServer: undefined,
    maxFailures: 0,
    ...(only && { globalSetup: undefined, globalTeardown: undefined }),
  };
}
