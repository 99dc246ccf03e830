import * as z from "zod";
import { headline, SEPARATOR } from "../adapter.ts";
import { maybe, readJson } from "../reports.ts";
import type { Results, TestResult } from "../types.ts";

const Assertion = z.object({
  ancestorTitles: z.array(z.string()),
  title: z.string(),
  status: z.string(),
  duration: maybe(z.number()),
  failureMessages: maybe(z.array(z.string())),
  location: maybe(z.object({ line: z.int() })),
  invocations: maybe(z.int()),
});

const JestReport = z.object({
  testResults: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      message: maybe(z.string()),
      assertionResults: z.array(Assertion),
    }),
  ),
});

/** Reads the JSON report of Jest, which Vitest writes too. */
export function readJestReport(file: string): Results | undefined {
  const files = readJson(file, JestReport)?.testResults;
  if (!files) return undefined;
  const failedAlone = files.filter(
    ({ status, assertionResults }) => status === "failed" && !assertionResults.some((test) => test.status === "failed"),
  );
  return {
    tests: files.flatMap(({ name, assertionResults }) => assertionResults.map((test) => toResult(name, test))),
    errors: failedAlone.map(({ name, message = "" }) => ({
      file: name,
      message: headline(message.replace(/^.*Test suite failed to run\s*/, "")) || "A hook of this file failed",
      details: message,
    })),
  };
}

function toResult(file: string, test: z.infer<typeof Assertion>): TestResult {
  const titles = [...test.ancestorTitles.filter(Boolean), test.title];
  const failures = test.failureMessages ?? [];
  // Jest counts its attempts. Vitest keeps the errors of those that failed.
  const retries = test.invocations ? test.invocations - 1 : test.status === "passed" ? failures.length : 0;
  return {
    name: titles.join(SEPARATOR),
    id: titles.join(" "),
    file,
    line: test.location?.line,
    status: test.status === "passed" || test.status === "failed" ? test.status : "skipped",
    durationMs: test.duration,
    message: failures[0]?.split(/\n\s+at /, 1)[0],
    details: failures.join("\n") || undefined,
    retries,
  };
}
