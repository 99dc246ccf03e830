const { createRequire } = require("node:module");
const { tryMutants } = require("./trials.cjs");

// Jest's own parts are found from its binary, since a strict package manager hides them from the repository.
const fromCore = ["jest-cli", "@jest/core"].reduce(
  (from, name) => createRequire(from.resolve(name)),
  createRequire(require.main.filename),
);
const { default: JestRunner } = fromCore("jest-runner");

/** Runs each test file many times in Jest's main process, each time in a new environment. */
module.exports = class MutantRunner extends JestRunner {
  async runTests(tests, watcher) {
    for (const test of tests) {
      await tryMutants(`${test.context.config.id}:${test.path}`, (trial) => this.#runFile(test, watcher, trial));
    }
  }

  async #runFile(test, watcher, trial) {
    const { config } = test.context;
    const globals = { ...config.globals, __assayIsOn: trial.isOn };
    const context = {
      ...test.context,
      config: { ...config, globals, testRunner: require.resolve("./jest-framework.cjs") },
    };
    Object.assign(require("./jest-framework.cjs"), { trial, framework: config.testRunner });

    const runner = new JestRunner({ ...this._globalConfig, silent: true, verbose: false }, this._context);
    runner.on("test-file-failure", () => (trial.failure ??= test.path));
    runner.on("test-file-success", ([, result]) => {
      if (result.numFailingTests > 0 || result.testExecError) trial.failure ??= test.path;
    });
    await runner.runTests([{ ...test, context }], watcher, { serial: true });
  }
};
