import fs from "node:fs";
import path from "node:path";
import type { Change } from "../repo/change.ts";
import type { Worktree } from "../repo/worktree.ts";
import type { Failure } from "../report/failure.ts";
import { contains, folderOf } from "../runners/discovery/sources.ts";
import { runTests } from "../runners/run-tests.ts";
import type { TestRun } from "../runners/types.ts";
import { quote } from "../support/text.ts";
import type { Execution, Executor } from "./execute.ts";
import { type Fault, faultsOf } from "./failures.ts";

type Cause = Pick<Failure, "cause" | "reasons">;

const BUILT = /(^|\/)(dist|build|lib|out)$/;

/** Runs the files of some faults on the base, and gives each fault the cause that this shows. */
export async function settleOnBase(
  execution: Execution,
  faults: Fault[],
  change: Change,
  base: Worktree,
  head: Executor,
): Promise<void> {
  const { command } = execution;
  const name = `the base (${change.base.commit?.slice(0, 7) ?? ""})`;
  const oldPath = (file: string | undefined) => change.files.find((one) => one.path === file)?.oldPath ?? file;
  const files = faults.every(({ file }) => file)
    ? [...new Set(faults.flatMap(({ file }) => file ?? []))]
    : execution.files;
  const oldFiles = files?.map((file) => oldPath(file) ?? file).filter((file) => change.base.has(file));
  const exists = fs.existsSync(path.join(base.root, command.folder));

  head.progress("Running the failures on the base");
  const run = await runTests(command, base, { ...head.options, files: exists ? oldFiles : [] });
  const there = faultsOf(command, run, base.root);
  const stale = command.before.length > 0 ? undefined : await staleBuild(base, change, command.folder, files ?? []);

  function causeOf({ test, file, signature, failure }: Fault): Cause {
    const twins = there.filter((other) => other.failure.test === failure.test && other.file === oldPath(file));
    if (!exists || (file && !change.base.has(oldPath(file) ?? "")))
      return because("this-change", `Its file is not on ${name}.`);
    if (twins.some((twin) => twin.signature === signature || twin.failure.message === failure.message)) {
      if (stale)
        return because(
          "inconclusive",
          `It fails on ${name} too, but ${quote(stale)} there was built from this change.`,
        );
      return because(
        failure.cause === "inconclusive" ? "pre-existing" : failure.cause,
        `It fails in the same way on ${name}.`,
      );
    }
    if (twins[0])
      return because("inconclusive", `It fails on ${name} too, in another way: ${quote(twins[0].failure.message)}.`);
    const status = run.tests.find(
      (other) => other.name === test?.name && (other.file ?? oldPath(file)) === oldPath(file),
    )?.status;
    if (status === "passed" || (!test && run.outcome === "passed"))
      return because("this-change", `It passes on ${name}.`);
    if (!finished(run) || run.errors.some((error) => (error.file ?? oldPath(file)) === oldPath(file))) {
      return because("inconclusive", `It could not be run on ${name}: ${run.reason ?? ""}.`);
    }
    return because(
      "this-change",
      test
        ? `The test does not run on ${name}: it is new, renamed or was skipped.`
        : `This does not happen on ${name}.`,
    );
  }

  const causes = new Map(faults.map((fault) => [fault, causeOf(fault)]));
  const blamed = faults.filter((fault) => fault.test && causes.get(fault)?.cause === "this-change");
  // One failure here and one pass there could be chance.
  if (blamed.length > 0 && execution.rounds.length === 1) {
    const second = await runTests(command, head.place, {
      ...head.options,
      files: execution.files ?? files,
      prepared: true,
    });
    for (const fault of blamed) {
      const namesakes = second.tests.filter(
        (test) => test.name === fault.test?.name && (test.file ?? fault.file) === fault.file,
      );
      const passes = namesakes.length > 0 && namesakes.every(({ status }) => status === "passed");
      if (passes) causes.set(fault, because("flaky", "It passed when its file was run again, with no change."));
    }
  }
  for (const [fault, cause] of causes) Object.assign(fault.failure, cause);
}

function because(cause: Failure["cause"], reason: string): Cause {
  return { cause, reasons: [reason] };
}

function finished({ outcome }: TestRun): boolean {
  return outcome !== "timed-out" && outcome !== "unavailable";
}

/** A folder of built files that the copy took from the checkout, if the change touches its package and the tests may load it. */
async function staleBuild(
  base: Worktree,
  change: Change,
  folder: string,
  tests: string[],
): Promise<string | undefined> {
  const texts = await Promise.all(tests.map((file) => change.head.text(file)));
  return base.copied.find(
    (built) =>
      BUILT.test(built) &&
      change.files.some((file) => contains(folderOf(built), file.path)) &&
      (folderOf(built) !== folder || texts.some((text) => text?.includes(`/${path.posix.basename(built)}`))),
  );
}
