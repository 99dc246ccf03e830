import type { Config } from "../config/schema.ts";
import { type Fault, faultsOf } from "../run/failures.ts";
import { isExcused } from "../run/quarantine.ts";
import { describeEnd, runProcess } from "../runners/process.ts";
import { type RunOptions, runTests } from "../runners/run-tests.ts";
import type {
  Check as ToolCheck,
  Invocation,
  Outcome,
  Place,
  Project,
  TestCommand,
  TestResult,
  TestRun,
} from "../runners/types.ts";
import { commandLine, shellWord } from "../runners/words.ts";
import { uniqueBy } from "../support/collections.ts";
import { plural, quote } from "../support/text.ts";

/** A command by which the repository judges itself. */
export interface Check {
  /** As a person would type it at the root. It names the check. */
  line: string;
  kind: ToolCheck["kind"] | "test" | "dependencies";
  invocation: Invocation;
  /** The form that mends files. */
  write?: Invocation;
  /** Set for tests. */
  command?: TestCommand;
  /** Whether it may download. */
  network?: boolean;
}

export interface CheckResult {
  check: Check;
  outcome: Outcome;
  reason?: string;
  tests: TestResult[];
  /** Quarantined tests aside. */
  faults: Fault[];
  output: string;
  durationMs: number;
  /** Tracked files that the run itself changed. */
  altered: string[];
}

const NOT_INSTALLED = /: No module named \w+$|: (command )?not found$|could not determine executable|no such command/m;

export function lineOf(invocation: Invocation): string {
  return (invocation.folder ? `cd ${shellWord(invocation.folder)} && ` : "") + commandLine(invocation);
}

/** The quick ones first, and end-to-end tests last. */
export function checksOf(projects: readonly Project[]): Check[] {
  const tools = projects
    .flatMap(({ checks }) => checks)
    .map((check): Check => ({
      line: lineOf(check),
      kind: check.kind,
      invocation: check,
      write: check.write && { ...check, argv: check.write },
    }));
  const tests = projects
    .flatMap((project) => project.tests)
    .sort((a, b) => Number(a.suite === "e2e") - Number(b.suite === "e2e"))
    .map((command): Check => {
      const invocation = { ...command, argv: [...command.argv, ...command.targets] };
      return { line: lineOf(invocation), kind: "test", invocation, command };
    });
  return uniqueBy([...tools, ...tests], ({ line }) => line);
}

export async function runCheck(
  check: Check,
  place: Place,
  options: RunOptions,
  config: Config,
): Promise<Omit<CheckResult, "altered">> {
  const run = await (check.command ? runTests(check.command, place, options) : runTool(check, place, options));
  const command = check.command ?? { ...check.invocation, runner: "command", targets: [], before: [], evidence: [] };
  const all = faultsOf(command, run, place.root).map((fault) => (check.command ? fault : asFaultOf(check, fault)));
  const faults = all.filter(({ test }) => !test || !isExcused(config, test));
  const outcome = all.length > 0 && faults.length === 0 ? "passed" : run.outcome;
  return {
    check,
    outcome,
    reason: run.reason,
    tests: run.tests,
    faults,
    output: run.output,
    durationMs: run.durationMs,
  };
}

async function runTool({ invocation, network, line }: Check, place: Place, options: RunOptions): Promise<TestRun> {
  const result = await runProcess(invocation, place, { ...options, network: network ?? options.network });
  const { end, code, output, durationMs } = result;
  const run = { tests: [], errors: [], counted: false, output, durationMs };
  if (end === "missing" || code === 127 || NOT_INSTALLED.test(output)) {
    return { ...run, outcome: "unavailable", reason: `${quote(line)} is not installed` };
  }
  if (end === "exited" && code === 0) return { ...run, outcome: "passed" };
  const reason = `${quote(line)} ${describeEnd(result, options.timeoutMs)}`;
  return { ...run, outcome: end === "exited" ? "failed" : "timed-out", reason };
}

/** Output that no reader knows is taken for what the check is. */
function asFaultOf({ kind }: Check, fault: Fault): Fault {
  if (fault.failure.kind !== "test" && fault.failure.kind !== "other") return fault;
  const known = kind === "types" ? "typecheck" : kind === "dependencies" ? "dependency" : kind;
  return { ...fault, failure: { ...fault.failure, kind: known } };
}

export function isRed({ outcome }: CheckResult): boolean {
  return outcome === "failed" || outcome === "broken" || outcome === "timed-out";
}

export function resultOf(results: readonly CheckResult[], { line }: Check): CheckResult | undefined {
  return results.find(({ check }) => check.line === line);
}

/** A result in a few words: `1 failed, 12 passed`. */
export function summarise(result: CheckResult | undefined): string {
  if (!result) return "not there";
  const { outcome, tests, faults } = result;
  const counts = (["failed", "passed", "skipped"] as const).flatMap((status) => {
    const count = tests.filter((test) => test.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  const others = faults.filter(({ test }) => !test).length;
  if (counts.length > 0) return [...(others > 0 ? [plural(others, "error")] : []), ...counts].join(", ");
  const words = { empty: "no tests", unavailable: "not installed", broken: "did not load", "timed-out": "timed out" };
  return outcome === "passed" || outcome === "failed" ? outcome : words[outcome];
}

/** Names a fault in a sentence. */
export function nameOf({ failure, file }: Fault, check: Check): string {
  const place = file ?? failure.path;
  return failure.test ? quote(failure.test) : quote(check.line) + (place ? ` on ${quote(place)}` : "");
}
