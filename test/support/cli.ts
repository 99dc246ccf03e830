import { execFile } from "node:child_process";
import { Report } from "../../src/report/report.ts";
import { scratch } from "./scratch.ts";

/** Node's flags for a process that lives for seconds, and would spend a third of its CPU on optimising code. */
export const UNOPTIMISED = ["--no-opt", "--liftoff-only", "--no-wasm-dynamic-tiering", "--wasm-lazy-validation"];

/** A file of the built bundle: as in a fresh clone, or with `installed` as after `npm ci`. */
export function bundled(name: string, { installed = false } = {}): string {
  return scratch(installed ? "installed" : "bare", "dist", name);
}

interface Options {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
  installed?: boolean;
}

/** Runs the built command line as a user would. */
export function assay(args: string[], { cwd = scratch(), env, input, installed }: Options = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    const child = execFile(
      process.execPath,
      [...UNOPTIMISED, bundled("cli.js", { installed }), ...args],
      options,
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Runs a command and gives its validated JSON report. */
export async function assayReport(args: string[], options?: Options): Promise<Report> {
  const { stdout, stderr } = await assay([...args, "--format", "json"], options);
  if (!stdout) throw new Error(`assay printed no report: ${stderr}`);
  return Report.parse(JSON.parse(stdout));
}
