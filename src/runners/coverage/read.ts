import fs from "node:fs";
import { decodeText } from "../../support/decode.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { isZip, openZip } from "../../support/zip.ts";
import { type Coverage, mergeCoverage, type ReportedFile } from "./coverage.ts";
import { readGoProfile } from "./formats/go.ts";
import { readIstanbul } from "./formats/istanbul.ts";
import { readLcov } from "./formats/lcov.ts";
import { readCobertura, readJacoco } from "./formats/xml.ts";
import { pathMatcher } from "./paths.ts";

export const MAX_COVERAGE_BYTES = 128 * 1024 * 1024;

const FORMATS: [opening: RegExp, read: (text: string) => ReportedFile[]][] = [
  [/^mode: \w+/, readGoProfile],
  [/^(TN|SF):/, readLcov],
  [/^\{/, readIstanbul],
  [/^(?=<)[^]*<coverage\b(?![^>]*\bgenerated=)/, readCobertura],
  [/^(?=<)[^]*<report[\s>]/, readJacoco],
];

export interface CoverageReport {
  name: string;
  bytes: Uint8Array;
  /** The package that it was made in, if that is known. */
  folder?: string;
}

/** The usual names of the reports that Assay reads, for finding them in a folder or an archive. */
export function isCoverageName(path: string): boolean {
  return /(^|\/)(lcov[^/]*\.info|[^/]*\.lcov|coverage-final\.json|[^/]*(coverage|cobertura|jacoco)[^/]*\.xml|(c|cover[^/]*)\.out|cover(age)?\.(txt|info)|[^/]*\.coverprofile)$/i.test(
    path,
  );
}

/**
 * Reads a report of any known format, or a zip of reports such as a CI artifact, and keeps the files that are among
 * `paths`. Throws a `UsageError` for anything else.
 */
export function readCoverage({ name, bytes, folder }: CoverageReport, paths: readonly string[]): Coverage {
  refuseIfTooLarge(name, bytes.length);
  if (isZip(bytes)) return readArchive({ name, bytes }, paths);
  const match = pathMatcher(paths, folder);
  const matched = parse(name, (decodeText(bytes) ?? "").trimStart()).flatMap(({ names, coverage }) => {
    const path = match(names);
    return path === undefined ? [] : [[path, coverage] as const];
  });
  return mergeCoverage([matched]);
}

export function readCoverageFile(file: string, paths: readonly string[], folder?: string): Coverage {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new UsageError(`There is no file ${file}`, "Name a coverage report, or a zip of reports");
  refuseIfTooLarge(file, stats.size);
  return readCoverage({ name: file, bytes: fs.readFileSync(file), folder }, paths);
}

function readArchive({ name, bytes }: CoverageReport, paths: readonly string[]): Coverage {
  const entries = openZip(bytes, { wanted: isCoverageName, limits: { bytes: MAX_COVERAGE_BYTES } });
  const reports = entries
    .map((entry) => ({ name: entry.name, bytes: entry.bytes() }))
    .filter((entry) => !isZip(entry.bytes));
  if (reports.length === 0)
    throw new UsageError(`${name} holds no coverage report`, "Add one such as lcov.info or coverage.xml");
  return mergeCoverage(reports.map((report) => readCoverage({ ...report, folder: packageOf(report.name) }, paths)));
}

/** A report at `packages/a/coverage/lcov.info` names its files from `packages/a`. */
export function packageOf(report: string): string {
  return report.replace(/(^|\/)((coverage|target|build)\/.*|[^/]*)$/, "");
}

export function refuseIfTooLarge(name: string, size: number): void {
  if (size <= MAX_COVERAGE_BYTES) return;
  throw new UsageError(`${name} is over ${MAX_COVERAGE_BYTES / 2 ** 20} MB`, "Write one report a package");
}

function parse(name: string, text: string): ReportedFile[] {
  const [, read] = FORMATS.find(([opening]) => opening.test(text.slice(0, 4000))) ?? [];
  const cure = "Name a whole LCOV, Istanbul, Cobertura, JaCoCo or Go coverage report";
  if (!read) throw new UsageError(`${name} is ${text ? "not a coverage report" : "empty or binary"}`, cure);
  try {
    return read(text);
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${describeError(error).replace(/\.$/, "")}`, cure);
  }
}
