import fs from "node:fs";
import path from "node:path";
import { readLog } from "../../src/triage/read-log.ts";

export const STAMP = "2026-01-05T10:00:00.0000000Z ";

/** What a tool printed for a small shop project. */
export const fixture = (name: string) => fs.readFileSync(path.join(import.meta.dirname, "fixtures", name), "utf8");

/** A `run` step as the runner logs it, less the timestamps. */
export function step(script: string, output: string, exitCode = 1): string {
  const ending = exitCode ? [`##[error]Process completed with exit code ${exitCode}.`] : [];
  const header = [`##[group]Run ${script.split("\n")[0]}`, script, "shell: /usr/bin/bash -e {0}", "##[endgroup]"];
  return [...header, output.trimEnd(), ...ending].join("\n");
}

export const action = (name: string, output: string) =>
  [`##[group]Run ${name}`, "with:", "  token: ***", "##[endgroup]", output].join("\n");

/** A whole job's log. */
export function job(...steps: string[]): string {
  const lines = ["Current runner version: '2.330.0'", ...steps, "Post job cleanup.", "Cleaning up orphan processes"];
  return `${lines.join("\n").replace(/^/gm, STAMP)}\n`;
}

/** A job's log as `gh run view --log` prints it. */
export const withColumns = (log: string, name: string) => log.replace(/^(?=.)/gm, `${name}\tUNKNOWN STEP\t`);

export const read = (log: string | Uint8Array) => readLog([Buffer.from(log)]);

export const failuresIn = async (log: string | Uint8Array) => (await read(log)).flatMap(({ failures }) => failures);

/** The failures of a job whose one step printed this and failed. */
export const failuresOf = (output: string, script = "./ci") => failuresIn(job(step(script, output)));
