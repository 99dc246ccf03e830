import { createReadStream } from "node:fs";
import path from "node:path";
import type { Step } from "../report/report.ts";
import { hasCode, UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { readEvidence, readingStep } from "./inputs.ts";
import { withoutLogged } from "./read-junit.ts";
import type { Evidence } from "./read-zip.ts";
import type { JobResult } from "./types.ts";

/** Reads the files that a person named, where `-` is standard input. It gives one step a file. */
export async function readLocalInputs(
  files: { logs: readonly string[]; junit: readonly string[] },
  cwd: string,
  stdin?: AsyncIterable<Uint8Array>,
): Promise<{ jobs: JobResult[]; steps: Step[] }> {
  const all: Evidence = { logs: [], reports: [] };
  const steps: Step[] = [];
  for (const file of new Set([...files.logs, ...files.junit])) {
    const options = { isJUnit: files.junit.includes(file) };
    const { logs, reports } = await (file === "-"
      ? readEvidence(stdin ?? process.stdin, "Standard input", options)
      : readLocal(file, cwd, options));
    const fallbackName = files.logs.length > 1 ? path.basename(file) : undefined;
    all.logs.push(...logs.map((job) => ({ ...job, name: job.name ?? fallbackName })));
    all.reports.push(...reports);
    steps.push(readingStep(file === "-" ? "standard input" : file, [...logs, ...reports]));
  }
  return { jobs: [...all.logs, ...withoutLogged(all.reports, all.logs)], steps };
}

async function readLocal(file: string, cwd: string, options?: { isJUnit?: boolean }): Promise<Evidence> {
  try {
    return await readEvidence(
      createReadStream(path.resolve(cwd, file), { highWaterMark: 256 * 1024 }),
      quote(file),
      options,
    );
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR")) throw new UsageError(`There is no file ${quote(file)}`, "Check its path");
    if (hasCode(error, "EISDIR")) throw new UsageError(`${quote(file)} is a folder`, "Name the logs in it");
    if (hasCode(error, "EACCES", "EPERM"))
      throw new UsageError(`${quote(file)} may not be read`, "Check its permissions");
    throw error;
  }
}
