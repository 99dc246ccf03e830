import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { vi } from "vitest";
import { VitestTestRunner } from "vitest/runners";

const require = createRequire(process.env.ASSAY_TRIALS);
const { tryMutants } = require(process.env.ASSAY_TRIALS);
const { startTests } = await import(createRequire(require.resolve("vitest/package.json")).resolve("@vitest/runner"));

const base = VitestTestRunner.prototype;

/** Takes over the worker that Vitest has set up for a test file, and runs that file many times in it. */
export default class MutantRunner extends VitestTestRunner {
  async onBeforeCollect(files) {
    for (const file of files)
      await tryMutants(`${this.config.name ?? ""}:${file}`, (trial) => runFile(this, file, trial));
  }

  importFile() {
    // The trials were this file's run.
  }
}

async function runFile(outer, file, trial) {
  const { env } = process;
  const envBefore = { ...env };
  const onStrayError = () => (trial.failure ??= "an unhandled error");
  process.on("uncaughtException", onStrayError).on("unhandledRejection", onStrayError);
  globalThis.__assayIsOn = trial.isOn;
  try {
    const [result] = await startTests([file], runnerFor(outer, trial));
    if (result?.result?.state === "fail") trial.failure ??= result.name;
  } finally {
    forgetRun(outer);
    for (const name of Object.keys(env)) if (!(name in envBefore)) delete env[name];
    process.env = Object.assign(env, envBefore);
    await setImmediate();
    process.off("uncaughtException", onStrayError).off("unhandledRejection", onStrayError);
  }
}

/** The worker's runner, less the hooks through which it reports to Vitest's main process. */
function runnerFor(outer, trial) {
  return Object.assign(Object.create(outer), {
    importFile: base.importFile,
    onCollectStart: base.onCollectStart,
    onAfterRunFiles: base.onAfterRunFiles,
    onBeforeCollect: undefined,
    onCollected: undefined,
    onTaskUpdate: undefined,
    async onBeforeRunTask(test) {
      if (test.mode === "run" && !trial.begin(test.id)) test.mode = "skip";
      await base.onBeforeRunTask.call(this, test);
    },
    async onAfterRunTask(test) {
      const state = test.result?.state;
      trial.end(test.id, { passed: state === "pass", failure: state === "fail" ? test.name : undefined });
      await base.onAfterRunTask.call(this, test);
    },
  });
}

function forgetRun(runner) {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.resetConfig();
  vi.resetModules();
  (runner.moduleRunner ?? runner.__vitest_executor).mocker?.reset?.();
}
