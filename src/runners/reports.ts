import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import * as z from "zod";
import { ifPresent } from "../repo/disk.ts";
import { type Job, SEPARATOR } from "./adapter.ts";
import { type JUnitCase, MAX_JUNIT_BYTES, parseJUnit } from "./junit.ts";
import type { Results, TestResult } from "./types.ts";

/** Repository code can write where a report goes, so only a regular file of a sane size is read. */
function reportBytes(file: string): Buffer | undefined {
  const stats = ifPresent(() => fs.lstatSync(file));
  if (!stats?.isFile() || stats.size === 0) return undefined;
  if (stats.size > MAX_JUNIT_BYTES) throw new Error(`${path.basename(file)} is over ${MAX_JUNIT_BYTES / 2 ** 20} MB`);
  return fs.readFileSync(file);
}

export function parseJson<Value>(text: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

export function readJson<Value>(file: string, schema: z.ZodType<Value>): Value | undefined {
  return parseJson(reportBytes(file)?.toString() ?? "", schema);
}

/** A field that a tool leaves out or sets to null. */
export function maybe<Value>(schema: z.ZodType<Value>) {
  return schema.nullish().transform((value) => value ?? undefined);
}

/** One line of what the reporters in `assets/` write. `ready` says that the runner started. */
const Event = z.object({
  event: z.enum(["ready", "start", "passed", "failed", "skipped", "error"]),
  titles: z.array(z.string()).default([]),
  id: z.string().default(""),
  file: maybe(z.string()),
  line: maybe(z.int()),
  durationMs: maybe(z.number()),
  retries: maybe(z.int()),
  message: maybe(z.string()),
  details: maybe(z.string()),
});

/** How to talk to one of our own reporters: it reads its selection from one file and appends events to another. */
export function eventChannel({ scratch, cwd, files, names, bail, seed }: Job) {
  const events = path.join(scratch, "events.jsonl");
  const request = path.join(scratch, "request.json");
  const absolute = files?.map((file) => path.resolve(cwd, file));
  fs.writeFileSync(request, JSON.stringify({ events, files: absolute, names, bail, seed }));
  return { env: { ASSAY_REQUEST: request }, read: () => readEvents(events) };
}

function readEvents(file: string): Results | undefined {
  const lines = reportBytes(file)?.toString().split("\n");
  if (!lines) return undefined;
  const results: Results = { tests: [], errors: [] };
  const running = new Map<string, TestResult>();
  for (const { event, titles, ...facts } of lines.flatMap((line) => parseJson(line, Event) ?? [])) {
    const test = { ...facts, name: titles.join(SEPARATOR) };
    if (event === "error") {
      results.errors.push({ file: facts.file, message: facts.message ?? "", details: facts.details ?? "" });
    } else if (event === "start") {
      running.set(facts.id, { ...test, status: "failed" });
    } else if (event !== "ready") {
      running.delete(facts.id);
      results.tests.push({ ...test, status: event });
    }
  }
  return { ...results, unfinished: [...running.values()] };
}

/** Call it before a run. The function that it gives reads the JUnit files that the run wrote, and no older one. */
export function watchJUnit(folder: string, globs: readonly string[]): () => JUnitCase[] | undefined {
  const before = stamps(folder, globs);
  return () => {
    const fresh = [...stamps(folder, globs)].filter(([file, stamp]) => before.get(file) !== stamp);
    if (fresh.length === 0) return undefined;
    return fresh.flatMap(([file]) => parseJUnit(reportBytes(file) ?? "", path.basename(file)));
  };
}

function stamps(folder: string, globs: readonly string[]): Map<string, number> {
  const files = globs.flatMap((glob) => expand(folder, glob));
  return new Map(files.map((file) => [file, fs.lstatSync(file).ctimeMs]));
}

/** The files that a glob, a folder or a path names, absolute and sorted. */
export function expand(folder: string, pattern: string): string[] {
  const { base, glob } = picomatch.scan(pattern);
  const start = path.resolve(folder, base);
  if (ifPresent(() => fs.statSync(start))?.isFile()) return [start];
  const isMatch = picomatch(glob || "**", { dot: true });
  return [...walk(start)].filter((file) => isMatch(path.relative(start, file))).sort();
}

function* walk(folder: string): Generator<string> {
  for (const entry of ifPresent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
    const file = path.join(folder, entry.name);
    if (entry.isFile()) yield file;
    else if (entry.isDirectory() && !/^(node_modules|\.git|\.venv)$/.test(entry.name)) yield* walk(file);
  }
}

export function fromJUnit(testCase: JUnitCase): TestResult {
  const { name, classname, file, line, status, durationMs, faults, retries } = testCase;
  const [fault] = [...faults, ...retries];
  const isRedundant = !classname || name.includes(classname) || name.endsWith(classname);
  return {
    name: isRedundant ? name : classname + SEPARATOR + name,
    id: name,
    file,
    line,
    status,
    durationMs,
    message: fault?.message,
    details: fault?.details,
    retries: retries.length,
  };
}
