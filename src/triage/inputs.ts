import type { Step } from "../report/report.ts";
import { looksLikeJUnit, MAX_JUNIT_BYTES } from "../runners/junit.ts";
import { decodeText } from "../support/decode.ts";
import { UsageError } from "../support/errors.ts";
import { plural } from "../support/text.ts";
import { isZip } from "../support/zip.ts";
import { readJUnit } from "./read-junit.ts";
import { readLog } from "./read-log.ts";
import { type Evidence, readZip } from "./read-zip.ts";
import type { JobResult, LogState } from "./types.ts";

const MAX_ZIP_BYTES = 256 * 2 ** 20;
const SNIFFED_BYTES = 4096;

/** Reads bytes as what they turn out to be: a log, a zip or a JUnit report. `name` is for errors. */
export async function readEvidence(
  source: AsyncIterable<Uint8Array>,
  name: string,
  { isJUnit = false } = {},
): Promise<Evidence> {
  const { start, chunks } = await peek(source);
  if (isZip(start)) return readZip(await collect(chunks, name, MAX_ZIP_BYTES));
  if (isJUnit || looksLikeJUnit(decodeText(start) ?? "")) {
    return { logs: [], reports: [readJUnit(await collect(chunks, name, MAX_JUNIT_BYTES), name)] };
  }
  return { logs: await readLog(chunks), reports: [] };
}

const UNREADABLE: Partial<Record<LogState, string>> = {
  empty: "is empty",
  binary: "is binary, not text",
  expired: "has expired; rerun the job, or ask for a new link",
  "cut-off": "is cut off before the job's end, so a failure may be missing",
};

/** The report's step for reading one input. Where a log in it could not be read in full, the step failed. */
export function readingStep(name: string, jobs: readonly JobResult[]): Step {
  const step = `read ${name}`;
  if (jobs.length === 0) return { name: step, status: "failed", reason: "it holds no log and no JUnit report" };
  const problems = jobs.flatMap((job) => {
    const problem = UNREADABLE[job.state];
    return problem ? `the log ${job.name && jobs.length > 1 ? `of ${job.name} ` : ""}${problem}` : [];
  });
  if (problems.length > 0) return { name: step, status: "failed", reason: problems.slice(0, 5).join("; ") };
  if (jobs.every(({ state }) => state === "passed"))
    return { name: step, status: "ran", reason: "it passed: no failure found" };
  const omitted = jobs.reduce((count, job) => count + job.omitted, 0);
  return {
    name: step,
    status: "ran",
    reason: omitted > 0 ? `${plural(omitted, "more failure")} not listed` : undefined,
  };
}

async function peek(source: AsyncIterable<Uint8Array>): Promise<{ start: Buffer; chunks: AsyncIterable<Uint8Array> }> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < SNIFFED_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* chunks() {
    try {
      yield head;
      for (let next; !(next = await iterator.next()).done;) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { start: head.subarray(0, SNIFFED_BYTES), chunks: chunks() };
}

async function collect(chunks: AsyncIterable<Uint8Array>, name: string, limit: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) throw new UsageError(`${name} is over ${limit / 2 ** 20} MB`, "Give a smaller part of it");
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
