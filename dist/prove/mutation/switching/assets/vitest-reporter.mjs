import { fileURLToPath } from "node:url";

/** Vitest has no flag for a custom runner, but a reporter is handed each project's config before any test starts. */
export default class InstallRunner {
  onInit(vitest) {
    const runner = fileURLToPath(new URL("vitest-runner.mjs", import.meta.url));
    for (const { config } of vitest.projects) {
      if (!config.browser?.enabled) config.runner ??= runner;
      if (config.typecheck) config.typecheck.enabled = false;
    }
  }
}
