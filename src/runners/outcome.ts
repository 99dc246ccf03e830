import { plural, quote } from "../support/text.ts";
import { ADAPTERS } from "./adapters.ts";
import { describeEnd, type ProcessResult } from "./process.ts";
import type { Results, TestCommand, TestRun } from "./types.ts";
import { commandLine } from "./words.ts";

/** How runners that we know only by their output say that there was nothing to do. */
const RAN_NOTHING =
  /^\W*(no tests? (files? )?(were )?(found|ran|to run|specified|is available|yet)|no test files|0 (passing|examples|runs|specs|tests)\b|(ran|executed) 0 tests|collected 0 items|tests:? +0\b|1\.\.0$)|Error: No test files found|Could not find '.*\*/im;
const RAN_SOME = /\b[1-9]\d* (pass\w*|examples?|runs?|specs?|tests?)\b|^ok\b/im;
const COMMAND_NOT_FOUND = 127;
/** What pytest and unittest exit with when they find no test. */
const NO_TESTS_COLLECTED = 5;

/** Says what a run amounts to, from the way its process ended and what it reported. */
export function judge(
  command: TestCommand,
  process: ProcessResult,
  reported: Results | undefined,
  { timeoutMs, reportIsOptional }: { timeoutMs?: number; reportIsOptional?: boolean },
): TestRun {
  const { output, durationMs, end, code } = process;
  const { tests = [], errors = [], unfinished = [] } = reported ?? {};
  const counted = reported !== undefined || !reportIsOptional;
  const run = { tests, errors, unfinished, counted, output, durationMs };
  const name = quote(commandLine({ argv: command.argv }));
  const ending = `${name} ${describeEnd(process, timeoutMs)}`;
  const failed = tests.filter(({ status }) => status === "failed");
  const passed = tests.filter(({ status }) => status === "passed");

  if (end === "missing")
    return { ...run, outcome: "unavailable", reason: `${quote(command.argv[0] ?? "")} is not installed` };
  if (end !== "exited") {
    const during = unfinished[0] ? ` during ${quote(unfinished[0].name)}` : "";
    return { ...run, outcome: "timed-out", reason: ending + during };
  }
  const lack = code !== 0 && failed.length + passed.length === 0 && whatIsMissing(command, process);
  if (lack) return { ...run, errors: [], outcome: "unavailable", reason: `${name} cannot start: ${quote(lack, 200)}` };

  // A test that ends its own process, even with code 0, has kept the tests after it from running.
  const crashed =
    failed.length > 0 ? [] : unfinished.map((test) => ({ ...test, message: `${ending} during this test` }));
  if (failed.length + crashed.length > 0) {
    const reason = `${plural(failed.length + crashed.length, "test")} failed`;
    return { ...run, tests: [...tests, ...crashed], unfinished: [], outcome: "failed", reason };
  }
  if (errors[0]) return { ...run, outcome: "broken", reason: errors[0].message };
  if (passed.length > 0) {
    return code === 0
      ? { ...run, outcome: "passed" }
      : { ...run, outcome: "failed", reason: `${ending}, though no test failed` };
  }

  const saysNothingRan = RAN_NOTHING.test(output) && !RAN_SOME.test(output);
  if (!counted && !saysNothingRan)
    return code === 0 ? { ...run, outcome: "passed" } : { ...run, outcome: "failed", reason: ending };
  if (code === 0 || saysNothingRan || (reported && code === NO_TESTS_COLLECTED)) {
    const why = tests.length > 0 ? `: ${plural(tests.length, "test was", "tests were")} skipped` : "";
    return {
      ...run,
      outcome: "empty",
      reason: `${name} ran no tests${!reported && command.junit ? " that it wrote JUnit XML for" : why}`,
    };
  }
  const reason = `${ending} before any test ran`;
  const stated = /^\W*(\w*(Error|Exception)\b|error\b|ERROR\b).*/m.exec(output)?.[0];
  const message = (stated ?? output.trim().split("\n", 1)[0])?.trim() || reason;
  return { ...run, errors: [{ message, details: output }], outcome: "broken", reason };
}

function whatIsMissing({ runner }: TestCommand, { code, output }: ProcessResult): string | undefined {
  const pattern = code === COMMAND_NOT_FOUND ? /not found|No such file/ : ADAPTERS[runner].notInstalled;
  return (
    pattern &&
    output
      .split("\n")
      .find((line) => pattern.test(line))
      ?.trim()
  );
}
