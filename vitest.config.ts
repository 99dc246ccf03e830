import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/fixtures/**", "**/node_modules/**"],
    globalSetup: "test/support/build-bundle.ts",
    reporters: ["default", "./test/support/skip-reporter.ts"],
    setupFiles: "test/support/isolate.ts",
    // Tests start real processes, so the limits only have to catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Many tests wait on a server or a child process, so there is room for more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // Loading the source and compiling the grammars anew for each file would take longer than most files' tests.
    isolate: false,
    unstubEnvs: true,
    execArgv: ["--no-turbo-inlining"],
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
