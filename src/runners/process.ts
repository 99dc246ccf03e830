import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import path from "node:path";
import { ifKilled } from "../repo/janitor.ts";
import { UsageError } from "../support/errors.ts";
import { findPrograms, searchPath, testEnvironment } from "./environment.ts";
import { BoundedOutput, lineSplitter } from "./output.ts";
import { ProcessTree } from "./process-tree.ts";
import { type Sandbox, sandboxed, sandboxProblem } from "./sandbox.ts";
import type { Invocation, Place } from "./types.ts";

const DEFAULT_TIMEOUT_MS = 10 * 60_000;
const MAX_OUTPUT_BYTES = 256 * 2 ** 20;
/** How long the pipes may stay open once everything that we know of has ended. */
const DRAIN_MS = 2000;

export interface ProcessOptions {
  /** Added to the environment. */
  env?: Record<string, string>;
  timeoutMs?: number;
  signal?: AbortSignal;
  /** Lets package managers and build tools download. */
  network?: boolean;
  /** Runs it under bubblewrap. Throws a `UsageError` where that cannot be done. */
  sandbox?: Sandbox;
  /** Opens Node's message channel to the child. */
  ipc?: boolean;
  /** What it starts may go on after it exits, as a service must. */
  leavesDaemons?: boolean;
  onLine?: (line: string, stream: "stdout" | "stderr") => void;
}

export interface ProcessResult {
  /** `flooded` is past `MAX_OUTPUT_BYTES`; `stopped` is by `stop()` or the signal; `missing` never started. */
  end: "exited" | "timed-out" | "flooded" | "stopped" | "missing";
  /** Null when a signal ended it. */
  code: number | null;
  signal?: NodeJS.Signals;
  /** The start and the end of both streams, without colours. */
  output: string;
  durationMs: number;
}

export interface RunningProcess {
  child: ChildProcess;
  /** Settles once the process and all that it started have ended. It never rejects. */
  done: Promise<ProcessResult>;
  stop: () => Promise<ProcessResult>;
}

export function environmentFor(invocation: Invocation, place: Place, options: ProcessOptions = {}): NodeJS.ProcessEnv {
  const cwd = path.join(place.root, invocation.folder);
  const inherited = testEnvironment(process.env, { network: options.network, strict: Boolean(options.sandbox) });
  const env: NodeJS.ProcessEnv = { ...inherited, PWD: cwd, ...place.env, ...invocation.env, ...options.env };
  // A command's own import path adds to that of the place.
  const imports = [options.env, invocation.env, place.env?.PYTHONPATH ? place.env : inherited];
  const PYTHONPATH = imports.flatMap((source) => source?.PYTHONPATH ?? []).join(path.delimiter) || undefined;
  return { ...env, PYTHONPATH, PATH: searchPath(place.root, cwd, env.PATH) };
}

/** Starts repository code: with a time limit, bounded output and none of our secrets. Nothing it starts outlives it. */
export function startProcess(invocation: Invocation, place: Place, options: ProcessOptions = {}): RunningProcess {
  options.signal?.throwIfAborted();
  const cwd = path.join(place.root, invocation.folder);
  const mark = `ASSAY_PROCESS_${randomBytes(8).toString("hex")}`;
  const env = { ...environmentFor(invocation, place, options), [mark]: "1" };
  const [program = "", ...args] = confined(invocation.argv, place, cwd, options.sandbox, env);
  const child = spawn(program, args, {
    cwd,
    env,
    detached: process.platform !== "win32",
    stdio: ["ignore", "pipe", "pipe", ...(options.ipc ? (["ipc"] as const) : [])],
  });
  return supervise(child, mark, options);
}

export async function runProcess(
  invocation: Invocation,
  place: Place,
  options: ProcessOptions = {},
): Promise<ProcessResult> {
  const result = await startProcess(invocation, place, options).done;
  options.signal?.throwIfAborted();
  return result;
}

/** How a process that did not succeed ended, to follow its name in a sentence. */
export function describeEnd({ end, code, signal }: ProcessResult, timeoutMs = DEFAULT_TIMEOUT_MS): string {
  if (end === "timed-out") return `timed out after ${Math.round(timeoutMs / 100) / 10} s and was stopped`;
  if (end === "flooded") return `printed more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB of output and was stopped`;
  if (end === "missing") return "is not installed";
  return code === null ? `was ended by ${signal ?? "a signal"}` : `exited with code ${code}`;
}

function confined(argv: string[], place: Place, cwd: string, sandbox: Sandbox | undefined, env: NodeJS.ProcessEnv) {
  if (!sandbox) return argv;
  const problem = sandboxProblem();
  if (problem) throw new UsageError(problem, "Install it, or pass --no-sandbox to run the code unconfined");
  const [bwrap = "bwrap"] = findPrograms("bwrap", "/", process.env.PATH);
  // The full path, so that no program of the repository can stand in for it.
  return [bwrap, ...sandboxed(argv, place, cwd, sandbox, env)];
}

function supervise(child: ChildProcess, mark: string, options: ProcessOptions): RunningProcess {
  const startedAt = performance.now();
  const output = new BoundedOutput();
  const tree = child.pid === undefined ? undefined : new ProcessTree(child.pid, mark);
  const dismissJanitor = tree && ifKilled('kill -s KILL -- "-$1"', String(child.pid));
  let end: ProcessResult["end"] | undefined = tree ? undefined : "missing";

  function endAs(reason: ProcessResult["end"]) {
    if (end) return;
    end = reason;
    if (reason !== "exited" || !options.leavesDaemons) tree?.kill();
    setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), DRAIN_MS).unref();
  }
  const abort = () => endAs("stopped");
  const timer = setTimeout(endAs, Math.min(options.timeoutMs ?? DEFAULT_TIMEOUT_MS, 2 ** 31 - 1), "timed-out");
  options.signal?.addEventListener("abort", abort);

  for (const name of ["stdout", "stderr"] as const) {
    const { onLine } = options;
    if (onLine)
      child[name]?.on(
        "data",
        lineSplitter((line) => onLine(line, name)),
      );
    child[name]?.on("data", (chunk: Buffer) => {
      output.add(chunk);
      if (output.bytes > MAX_OUTPUT_BYTES) endAs("flooded");
    });
  }
  child.on("error", (error) => output.add(Buffer.from(`${error.message}\n`)));
  child.on("exit", () => endAs("exited"));

  const done = new Promise<ProcessResult>((resolve) => {
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      options.signal?.removeEventListener("abort", abort);
      dismissJanitor?.();
      const text = output.text();
      const durationMs = Math.round(performance.now() - startedAt);
      const isMissing = text.startsWith("bwrap: execvp ");
      resolve({
        end: isMissing ? "missing" : (end ?? "exited"),
        code,
        signal: signal ?? undefined,
        output: text,
        durationMs,
      });
    });
  });
  return { child, done, stop: () => (abort(), done) };
}
