/** Jest's own test framework, with the current trial listening in. The runner sets `trial` and `framework`. */
module.exports = function runWithTrial(globalConfig, config, environment, ...rest) {
  const { trial, framework } = runWithTrial;
  const ownHandler = environment.handleTestEvent?.bind(environment);
  let position = 0;

  environment.handleTestEvent = (event, state) => {
    const { name, test } = event;
    if (name === "test_start" && !trial.begin(++position)) test.mode = "skip";
    if (name === "test_skip" || name === "test_todo") trial.end(position, {});
    if (name === "test_done") {
      const passed = test.errors.length === 0;
      trial.end(position, { passed, failure: passed ? undefined : test.name });
    }
    return ownHandler?.(event, state);
  };
  const loaded = require(framework);
  return (loaded.default ?? loaded)(globalConfig, config, environment, ...rest);
};
