import * as z from "zod";
import type { Audit } from "../../report/details/audit.ts";
import type { Step } from "../../report/report.ts";
import { type Coverage, mergeCoverage } from "../../runners/coverage/coverage.ts";
import { isCoverageName, packageOf, readCoverage } from "../../runners/coverage/read.ts";
import { looksLikeJUnit, parseJUnit } from "../../runners/junit.ts";
import { fromJUnit, parseJson } from "../../runners/reports.ts";
import type { TestResult } from "../../runners/types.ts";
import { groupBy, sum } from "../../support/collections.ts";
import { decodeText } from "../../support/decode.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import type { Target } from "../findings.ts";
import { type Advisory, readAdvisories } from "../security/advisories.ts";
import { type CheckRun, type Evidence, type Known, manifestIn } from "./evidence.ts";
import type { ReportFile } from "./report-files.ts";

interface Read {
  name: string;
  isNamed?: boolean;
  coverage?: Coverage;
  tests?: TestResult[];
  advisories?: Advisory[];
  check?: CheckRun;
}

const EslintErrors = z
  .array(z.object({ filePath: z.string(), errorCount: z.number() }))
  .min(1)
  .transform((files) => sum(files.map(({ errorCount }) => errorCount)));
const SarifErrors = z
  .object({ runs: z.array(z.object({ results: z.array(z.object({ level: z.string().optional() })).default([]) })) })
  .transform(({ runs }) => runs.flatMap(({ results }) => results).filter(({ level }) => level === "error").length);

/** Reads each report by what it holds. One that the user named must be readable; another is only said not to be. */
export async function savedEvidence(files: ReportFile[], target: Target): Promise<Evidence> {
  const reads: Read[] = [];
  const steps: Step[] = [];
  for (const file of files) {
    try {
      reads.push({ ...file, ...readReport(file, await file.bytes(), target) });
    } catch (error) {
      if (file.isNamed && error instanceof UsageError) throw error;
      steps.push({ name: `read ${file.name}`, status: "failed", reason: describeError(error) });
    }
  }

  function known<Key extends keyof Read, Value>(
    key: Key,
    what: string,
    join: (parts: NonNullable<Read[Key]>[]) => Value,
  ): Known<Value> {
    const all = reads.filter((read) => read[key] !== undefined);
    const [first, ...others] = all.some(({ isNamed }) => isNamed) ? all.filter(({ isNamed }) => isNamed) : all;
    if (!first) return { origin: `found no ${what} report, and --run was not given` };
    const origin = first.name + (others.length > 0 ? ` and ${others.length} more` : "");
    return { origin, value: join([first, ...others].map((read) => read[key]).filter((part) => part !== undefined)) };
  }
  return {
    coverage: known("coverage", "coverage", mergeCoverage),
    flaky: known("tests", "JUnit", flakyAmong),
    advisories: known("advisories", "dependency audit", (parts) => parts.flat()),
    checks: known("check", "lint", (parts) => parts),
    steps,
    failures: [],
  };
}

function readReport({ name, isNamed }: ReportFile, bytes: Uint8Array, { head }: Target): Omit<Read, "name"> {
  const folder = packageOf(name);
  const coverage = () => ({ coverage: readCoverage({ name, bytes, folder }, head.paths) });
  const text = decodeText(bytes) ?? "";
  if (looksLikeJUnit(text)) return { tests: parseJUnit(text, name).map(fromJUnit) };
  if (isCoverageName(name)) return coverage();

  const has = (path: string) => head.has(path);
  const advisories = readAdvisories(text, manifestIn(folder, has) ?? manifestIn("", has) ?? name);
  if (advisories) return { advisories };
  const problems = parseJson(text, z.union([EslintErrors, SarifErrors]));
  if (problems !== undefined) return { check: { kind: "lint", name, path: name, problems } };
  if (/(^|\/)(p?npm|yarn|pip|cargo|bundler?)[-_.]audit/.test(name)) {
    throw new UsageError(`${name} is not a whole dependency audit`, "Write it again with the tool's JSON format");
  }
  return isNamed || /^\s*((TN|SF):|mode: )|<coverage\b|"statementMap"/.test(text.slice(0, 4000)) ? coverage() : {};
}

/** The tests that passed on a retry, or passed in one run and failed in another. */
export function flakyAmong(runs: TestResult[][]): Audit["flaky"] {
  const results = runs.flatMap((tests, run) => tests.map((test) => ({ ...test, run })));
  return [...groupBy(results, ({ file = "", name }) => `${file}\0${name}`).values()].flatMap((outcomes) => {
    const failedIn = new Set(outcomes.filter(({ status }) => status === "failed").map(({ run }) => run));
    const isFlaky = outcomes.some(
      ({ status, retries = 0, run }) =>
        status === "passed" && (retries > 0 || (failedIn.size > 0 && !failedIn.has(run))),
    );
    return isFlaky ? [{ test: outcomes[0].name, path: outcomes[0].file }] : [];
  });
}
