export const RUNNER_NAMES = [
  "vitest",
  "jest",
  "mocha",
  "node:test",
  "playwright",
  "cypress",
  "pytest",
  "unittest",
  "go",
  "cargo",
  "rspec",
  "minitest",
  "maven",
  "gradle",
  "swift",
  "dotnet",
  // Anything else, judged by its JUnit XML or its exit code.
  "command",
] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];

export type Suite = "unit" | "integration" | "e2e";

/** A program to start, with no shell unless `argv` names one. */
export interface Invocation {
  /** Where it starts, relative to the repository. The root is the empty string. */
  folder: string;
  argv: string[];
  env?: Record<string, string>;
}

/** A command that the repository uses, and how that is known: `package.json: the test script is "vitest"`. */
export interface Discovered extends Invocation {
  evidence: string[];
}

/** One way to run tests. `argv` is the runner and its options, free of watch and reporter flags and of test paths. */
export interface TestCommand extends Discovered {
  runner: RunnerName;
  /** What it runs when no files are asked for, as the repository writes it: paths or globs from `folder`. */
  targets: string[];
  /** Set when all of its tests are of one suite. */
  suite?: Suite;
  /** What the repository runs ahead of it, such as a build. */
  before: Invocation[];
  /** How a person starts it, where that differs: `pnpm test`. */
  alias?: string;
  /** Globs, from `folder`, of the JUnit XML files that it writes. */
  junit?: string[];
  /** Test files that are its own, though another runner's patterns fit them too. */
  claims?: string[];
  /** Services that must be up. */
  services?: string[];
}

/** A lint, format or type command. `argv` changes no file. */
export interface Check extends Discovered {
  kind: "lint" | "format" | "types";
  tool?: string;
  /** The form that mends files, if the tool has one. */
  write?: string[];
}

/** A package: a folder with a manifest. */
export interface Project {
  folder: string;
  ecosystem: "node" | "python" | "go" | "rust" | "ruby" | "jvm" | "swift" | "dotnet" | "other";
  packageManager?: string;
  install?: Discovered;
  /** The usual one first. */
  tests: TestCommand[];
  checks: Check[];
}

/** Where a repository's files are: its own checkout, or a `Worktree`. */
export interface Place {
  root: string;
  /** What makes tools use this place's code. */
  env?: Record<string, string>;
  /** Folders elsewhere that it links to, which a sandbox must show. */
  linked?: readonly string[];
}

export interface TestResult {
  /** The suites and the test, joined by ` › `. */
  name: string;
  /** What `Selection.names` takes to run this test again. */
  id: string;
  /** Relative to the repository. */
  file?: string;
  line?: number;
  status: "passed" | "failed" | "skipped";
  durationMs?: number;
  message?: string;
  /** The trace, and whatever else the runner says of the failure. */
  details?: string;
  /** How many attempts failed before the last. A test that passed and has some is flaky. */
  retries?: number;
}

/** A fault outside any test: a file that did not compile or load, or a runner that crashed. */
export interface LoadError {
  file?: string;
  message: string;
  details: string;
}

export interface Results {
  tests: TestResult[];
  errors: LoadError[];
  /** Tests that began and never ended, where the runner tells. */
  unfinished?: TestResult[];
}

export interface Selection {
  /** Test files, relative to the repository. Unset, the command's own targets. Go and Cargo run whole packages. */
  files?: readonly string[];
  /** The `id`s of the tests to run. */
  names?: readonly string[];
  /** Stop at the first failure. */
  bail?: boolean;
  /** Run in the random order of this seed, where the runner can. */
  seed?: number;
  /** More arguments for the runner. */
  args?: readonly string[];
}

export type Outcome =
  /** At least one test ran and none failed; or, for a command that only has an exit code, that was 0. */
  | "passed"
  /** At least one test failed, or the runner failed the run after tests ran. */
  | "failed"
  /** No test failed, but something did not compile or load. */
  | "broken"
  /** It was ended for passing the limit on time, or on output. */
  | "timed-out"
  /** Nothing was wrong, and no test ran. */
  | "empty"
  /** The runner is not installed. */
  | "unavailable";

export interface TestRun extends Results {
  outcome: Outcome;
  /** One sentence, for any outcome but `passed`. */
  reason?: string;
  /** False where only an exit code is known, so that `tests` is empty. */
  counted: boolean;
  /** The start and the end of what it printed. */
  output: string;
  durationMs: number;
}
