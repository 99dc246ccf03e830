import path from "node:path";
import * as z from "zod";
import { type Adapter, escapeRegExp, headline, SEPARATOR, when } from "../adapter.ts";
import { maybe, readJson } from "../reports.ts";
import type { Results, TestResult } from "../types.ts";

const Fault = z.object({
  message: z.string().default(""),
  stack: maybe(z.string()),
  location: maybe(z.object({ file: z.string() })),
});

const Spec = z.object({
  title: z.string(),
  file: z.string(),
  line: z.int(),
  tests: z.array(
    z.object({
      projectName: z.string().default(""),
      status: z.enum(["expected", "unexpected", "flaky", "skipped"]),
      results: z.array(z.object({ duration: z.number(), error: maybe(Fault) })),
    }),
  ),
});

const Group = z.object({
  title: z.string(),
  specs: z.array(Spec).default([]),
  get suites() {
    return z.array(Group).optional();
  },
});

const PlaywrightReport = z.object({
  config: z.object({ rootDir: z.string() }),
  suites: z.array(Group),
  errors: z.array(Fault).default([]),
});

const STATUS = { expected: "passed", flaky: "passed", unexpected: "failed", skipped: "skipped" } as const;

export const playwright: Adapter = {
  language: "javascript",
  syntax: {
    start: /^playwright test/,
    valued: /^(-[cgj]|--(config|grep|grep-invert|project|reporter|output|shard|tsconfig))$/,
    dropped: /^(-[ux]|--(ui\S*|headed|debug|reporter|shard|update-snapshots|pass-with-no-tests))$/,
    takesPaths: true,
  },
  launch({ command, files, names, bail, args, scratch }) {
    const report = path.join(scratch, "playwright.json");
    return {
      argv: [
        ...command.argv.slice(0, command.argv.indexOf("test") + 1),
        // Ahead of the options, since --project takes every word that follows it.
        ...(files?.map(escapeRegExp) ?? command.targets),
        ...command.argv.slice(command.argv.indexOf("test") + 1),
        "--reporter=json,line",
        ...when(names, `--grep=(${(names ?? []).map(escapeRegExp).join("|")})( @\\S+)*$`),
        ...when(bail, "--max-failures=1"),
        ...args,
      ],
      env: { PLAYWRIGHT_JSON_OUTPUT_NAME: report },
      read: () => readReport(report),
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "-g", escapeRegExp(id)],
};

function readReport(file: string): Results | undefined {
  const report = readJson(file, PlaywrightReport);
  if (!report) return undefined;
  const errors = report.errors.filter(({ message }) => !/No tests found|stopped early/.test(message));
  return {
    // The outermost groups are the files.
    tests: report.suites.flatMap((group) => testsOf(group, [], report.config.rootDir)),
    errors: errors.map(({ message, stack, location }) => ({
      file: location?.file,
      message: headline(message),
      details: stack ?? message,
    })),
  };
}

function testsOf(group: z.infer<typeof Group>, titles: string[], root: string): TestResult[] {
  const own = group.specs.flatMap(({ title, file, line, tests }) =>
    tests.map(({ projectName, status, results }): TestResult => {
      const error = status === "expected" ? undefined : results.findLast((result) => result.error)?.error;
      return {
        name: [...when(projectName !== "", `[${projectName}]`), ...titles, title].join(SEPARATOR),
        id: [...titles, title].join(" "),
        file: path.join(root, file),
        line,
        status: STATUS[status],
        durationMs: results.at(-1)?.duration,
        message: error && headline(error.message),
        details: error?.stack ?? error?.message,
        retries: Math.max(results.length - 1, 0),
      };
    }),
  );
  return [...own, ...(group.suites ?? []).flatMap((inner) => testsOf(inner, [...titles, inner.title], root))];
}
