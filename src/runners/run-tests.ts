import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { isInside, realPath } from "../repo/disk.ts";
import { temporaryFolder } from "../repo/janitor.ts";
import { describeError } from "../support/errors.ts";
import { memoize } from "../support/memo.ts";
import { quote } from "../support/text.ts";
import type { Job, Launch } from "./adapter.ts";
import { ADAPTERS } from "./adapters.ts";
import { judge } from "./outcome.ts";
import { describeEnd, type ProcessOptions, runProcess } from "./process.ts";
import type { Place, Results, Selection, TestCommand, TestResult, TestRun } from "./types.ts";
import { commandLine } from "./words.ts";

export interface RunOptions extends Selection, Omit<ProcessOptions, "ipc" | "onLine"> {
  /** Leaves out the command's `before` steps, for a caller that has run them. */
  prepared?: boolean;
}

const NOTHING = { tests: [], errors: [], counted: true, output: "", durationMs: 0 };

/** Runs some or all of a command's tests. It throws only when aborted, or when a sandbox is asked for and missing. */
export async function runTests(command: TestCommand, place: Place, options: RunOptions = {}): Promise<TestRun> {
  if (options.files?.length === 0 || options.names?.length === 0) {
    return { ...NOTHING, outcome: "empty", reason: "No tests were selected" };
  }
  const unprepared = options.prepared ? undefined : await prepare(command, place, options);
  if (unprepared) return unprepared;

  const scratch = await temporaryFolder();
  try {
    const cwd = path.join(realPath(place.root) ?? place.root, command.folder);
    const files = runsBuiltTests(command) ? undefined : options.files?.map((file) => fromFolder(command.folder, file));
    const job: Job = {
      ...options,
      command,
      place,
      options,
      cwd,
      files,
      args: options.args ?? [],
      scratch: scratch.path,
    };
    const launch = await ADAPTERS[command.runner].launch(job);
    const result = await runProcess({ ...command, argv: launch.argv }, place, {
      ...options,
      env: { ...options.env, ...launch.env },
      sandbox: options.sandbox && { ...options.sandbox, writable: [scratch.path, ...(options.sandbox.writable ?? [])] },
      onLine: launch.onLine,
    });
    return judge(command, result, readResults(launch, job), { ...options, reportIsOptional: launch.reportIsOptional });
  } finally {
    await scratch.remove();
  }
}

/** A path of the repository as a runner in `folder` takes it. It never looks like a flag. */
export function fromFolder(folder: string, file: string): string {
  return path.posix.relative(`/${folder}`, `/${file}`).replace(/^[-@]/, "./$&");
}

/** A runner that is given compiled tests cannot run their sources, so it runs them all. */
function runsBuiltTests({ targets }: TestCommand): boolean {
  return targets.length > 0 && targets.every((target) => /^(\.\/)?(dist|build|out|\.build|\.?tmp)\b/.test(target));
}

/** Runs what comes before the tests, and gives a result only if that fails. */
async function prepare(command: TestCommand, place: Place, options: RunOptions): Promise<TestRun | undefined> {
  for (const step of command.before) {
    const result = await runProcess(step, place, options);
    if (result.end === "exited" && result.code === 0) continue;
    const { output, durationMs } = result;
    const reason = `${quote(commandLine(step))}, which comes before the tests, ${describeEnd(result, options.timeoutMs)}`;
    const run = { ...NOTHING, reason, output, durationMs };
    if (result.end === "missing" || result.code === 127) return { ...run, outcome: "unavailable" };
    if (result.end !== "exited") return { ...run, outcome: "timed-out" };
    return { ...run, outcome: "broken", errors: [{ message: reason, details: output }] };
  }
  return undefined;
}

/** The runner's report, with paths from the repository's root and text without colours. */
function readResults(launch: Launch, { place, cwd }: Job): Results | undefined {
  const root = realPath(place.root) ?? place.root;
  const relative = memoize((file: string | undefined) => {
    const absolute = file && path.resolve(cwd, file);
    return absolute && isInside(root, absolute) ? path.relative(root, absolute).replaceAll(path.sep, "/") : undefined;
  });
  const plain = (text: string) => stripVTControlCharacters(text);
  const tidy = (test: TestResult): TestResult => ({
    ...test,
    file: relative(test.file),
    durationMs: test.durationMs && Math.round(test.durationMs),
    message: test.message && plain(test.message),
    details: test.details && plain(test.details),
  });
  try {
    const results = launch.read();
    return (
      results && {
        tests: results.tests.map(tidy),
        unfinished: results.unfinished?.map(tidy),
        errors: results.errors.map(({ file, message, details }) => ({
          file: relative(file),
          message: plain(message),
          details: plain(details),
        })),
      }
    );
  } catch (error) {
    return { tests: [], errors: [{ message: `The report cannot be read: ${describeError(error)}`, details: "" }] };
  }
}
