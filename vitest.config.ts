import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/fixtures/**", "**/node_modules/**"],
    globalSetup: "test/support/build-bundle.ts",
    setupFiles: "test/support/isolate.ts",
    // Tests start real processes, so the limits only have to catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
