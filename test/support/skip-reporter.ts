import type { Reporter, TestModule, Vitest } from "vitest/node";
import { missingTools } from "./toolchains.ts";

/** Ends a run with what was skipped and which tools were missing. With `ASSAY_TEST_ALL` set, a skip fails the run. */
export default class SkipReporter implements Reporter {
  private vitest: Vitest;

  onInit(vitest: Vitest) {
    this.vitest = vitest;
  }

  onTestRunEnd(modules: readonly TestModule[]) {
    // Choosing tests by name skips all the others.
    if (modules.length === 0 || this.vitest.config.testNamePattern) return;
    const skipped = modules.flatMap(skippedIn).sort();
    const missing = missingTools();
    this.list("These tests were skipped:", skipped);
    this.list(
      "These commands do not run here. .ci/install-toolchains installs them:",
      skipped.length > 0 ? missing : [],
    );
    if (skipped.length > 0 && process.env.ASSAY_TEST_ALL) {
      this.vitest.logger.error("ASSAY_TEST_ALL allows no skipped test.");
      process.exitCode = 1;
    }
  }

  private list(title: string, items: string[]) {
    if (items.length > 0) this.vitest.logger.log(`${[title, ...items].join("\n  ")}\n`);
  }
}

function skippedIn(module: TestModule): string[] {
  return [...module.children.allTests("skipped")].map((test) => `${module.relativeModuleId} > ${test.fullName}`);
}
