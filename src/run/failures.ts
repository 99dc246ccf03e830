import path from "node:path";
import { realPath } from "../repo/disk.ts";
import type { Failure } from "../report/failure.ts";
import { ADAPTERS } from "../runners/adapters.ts";
import { fromFolder } from "../runners/run-tests.ts";
import type { LoadError, TestCommand, TestResult, TestRun } from "../runners/types.ts";
import { commandLine, shellWord } from "../runners/words.ts";
import { describe } from "../triage/detail/describe.ts";
import { condense, show } from "../triage/detail/excerpt.ts";
import { outputOf } from "../triage/log/output.ts";
import { readStep } from "../triage/read-step.ts";
import type { Sighting } from "../triage/readers/reader.ts";
import type { LoggedFailure } from "../triage/types.ts";

/** A failure of a run that Assay made, before its cause is known. */
export interface Fault {
  failure: Failure;
  /** Equal for the same failure in another run or another copy. */
  signature: string;
  /** Unset for a fault outside any test. */
  test?: TestResult;
  file?: string;
}

const MAX_EXCERPT_LINES = 40;
const MAX_TEXT = 100_000;
const REFUSED =
  /ECONNREFUSED|[Cc]onnection refused|could not connect to server|ENOTFOUND|EAI_AGAIN|[Nn]etwork is unreachable/;

/** What went wrong in a run that was made in `root`. */
export function failuresOf(command: TestCommand, run: TestRun, root: string): Failure[] {
  return faultsOf(command, run, root).map(({ failure }) => failure);
}

export function faultsOf(command: TestCommand, run: TestRun, root: string): Fault[] {
  const reader = new FaultReader(command, realPath(root) ?? root);
  const faults = [
    ...run.errors.map((error) => reader.ofError(error)),
    ...run.tests.filter(({ status }) => status === "failed").map((test) => reader.ofTest(test)),
  ];
  if (run.outcome === "timed-out") return [reader.ofStop(run), ...faults];
  return run.outcome === "failed" && faults.length === 0 ? reader.ofOutput(run) : faults;
}

class FaultReader {
  constructor(
    private readonly command: TestCommand,
    private readonly root: string,
  ) {}

  ofTest(test: TestResult): Fault {
    const { name, file, line, message = "", details = "" } = test;
    const text = [name, details.includes(message.split("\n", 1)[0] ?? "") ? "" : message, details].join("\n");
    const sighting = {
      kind: "test",
      test: name,
      testFile: file,
      line,
      message: summary(this.#local(message)),
    } as const;
    return { ...this.#fault({ ...sighting, rerun: this.#rerun(test) }, text), test, file };
  }

  ofError({ file, message, details }: LoadError): Fault {
    const text = details.includes(message) ? details : `${message}\n${details}`;
    const fault = this.#fault(
      { kind: "test", testFile: file, message: summary(this.#local(message)), headingLength: 0 },
      text,
    );
    const isCompiled = /^(go|cargo|maven|gradle)$/.test(this.command.runner) && /\.(go|rs|java|kt):\[?\d/.test(text);
    if (fault.failure.kind === "test")
      fault.failure.kind = isCompiled || /Parse|Unexpected token|syntax ?error/i.test(text) ? "compile" : "other";
    return { ...fault, file };
  }

  ofStop({ reason = "", output, unfinished = [] }: TestRun): Fault {
    const [test] = unfinished;
    const kind = reason.includes("of output") ? "resource" : "timeout";
    const tail = output
      .trimEnd()
      .split("\n")
      .slice(-MAX_EXCERPT_LINES / 2);
    const sighting = {
      kind,
      test: test?.name,
      testFile: test?.file,
      message: reason,
      rerun: test && this.#rerun(test),
    } as const;
    return { ...this.#fault(sighting, tail.join("\n")), file: test?.file };
  }

  /** A run that only its exit code fails is read as a CI log is. */
  ofOutput({ reason = "", output }: TestRun): Fault[] {
    const { failures } = readStep(outputOf(this.#local(output)), "failed");
    const rerun = this.#inFolder(commandLine(this.command));
    const fallback = this.#fault({ kind: "test", message: reason, rerun }, output.slice(-MAX_TEXT));
    const read = failures
      .filter(({ isConsequence }) => !isConsequence)
      .map((failure) => toFault({ ...failure, rerun }));
    return read.length > 0 ? read : [fallback];
  }

  #fault(sighting: Omit<Sighting, "lines" | "tool">, text: string): Fault {
    const { lines } = outputOf(this.#local(text.slice(0, MAX_TEXT)));
    const tool = this.command.runner === "command" ? undefined : this.command.runner;
    const excerpt = show(
      condense(lines, [], MAX_EXCERPT_LINES + 1)
        .slice(sighting.kind === "test" && sighting.test ? 1 : 0)
        .slice(0, MAX_EXCERPT_LINES),
    );
    return toFault({ ...describe({ ...sighting, tool, lines }), excerpt });
  }

  /** Paths read the same in any copy of the repository. */
  #local(text: string): string {
    return text.replaceAll(`file://${this.root}/`, "").replaceAll(this.root + path.sep, "");
  }

  #rerun({ id, file }: TestResult): string {
    const { runner, folder, argv, targets } = this.command;
    const words = ADAPTERS[runner].rerun?.({ id, file: file && fromFolder(folder, file) }) ?? targets;
    const launcher = /^(vitest|jest|mocha|playwright|cypress|tsx)$/.test(argv[0] ?? "") ? ["npx"] : [];
    return this.#inFolder(commandLine({ ...this.command, argv: [...launcher, ...argv, ...words] }));
  }

  #inFolder(line: string): string {
    return this.command.folder ? `cd ${shellWord(this.command.folder)} && ${line}` : line;
  }
}

/** The opening of a message, without the diff that may follow it. */
function summary(message: string): string | undefined {
  const lines = message.split("\n").filter((line) => line.trim());
  const end = lines.findIndex((line, index) => index > 0 && /^\s*([+-] |Diff:|\(compared using)/.test(line));
  return lines.slice(0, Math.min(end < 0 ? 3 : end, 3)).join(" ") || undefined;
}

function toFault(logged: LoggedFailure): Fault {
  const { group, kind, tool, test, path: file, line, message, excerpt, expected, actual, rerun, signature } = logged;
  const facts = { group, kind, tool, test, path: file, line, message, excerpt, expected, actual, rerun };
  return { signature, failure: { ...facts, ...evidentCause(logged) } };
}

function evidentCause({ kind, message }: LoggedFailure): Pick<Failure, "cause" | "reasons"> {
  if (kind === "dependency")
    return { cause: "missing-dependency", reasons: ["It needs a package that is not installed."] };
  if (REFUSED.test(message)) return { cause: "environment", reasons: ["It could not reach a server."] };
  return { cause: "inconclusive", reasons: [] };
}
