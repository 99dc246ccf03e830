import path from "node:path";
import * as z from "zod";
import { type Adapter, escapeRegExp, headline, SEPARATOR, when } from "../adapter.ts";
import { maybe, readJson } from "../reports.ts";
import type { Results, TestResult } from "../types.ts";
import { aimAtSite } from "./playwright-site.ts";

const Fault = z.object({
  message: z.string().default(""),
  stack: maybe(z.string()),
  location: maybe(z.object({ file: z.string() })),
});
type Fault = z.infer<typeof Fault>;

const Spec = z.object({
  title: z.string(),
  file: z.string(),
  line: z.int(),
  tests: z.array(
    z.object({
      projectName: z.string().default(""),
      status: z.enum(["expected", "unexpected", "flaky", "skipped"]),
      results: z.array(z.object({ duration: z.number(), error: maybe(Fault), errors: z.array(Fault).default([]) })),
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

const NO_BROWSER = /browserType\.launch: .*(executable doesn't exist|is not found at)/i;
const TAGS = String.raw`( @\S+)*`;

export const playwright: Adapter = {
  language: "javascript",
  syntax: {
    start: /^playwright test/,
    valued: /^(-[cgj]|--(config|grep|grep-invert|project|reporter|output|shard|tsconfig))$/,
    dropped: /^(-[ux]|--(ui\S*|headed|debug|reporter|shard|update-snapshots|pass-with-no-tests))$/,
    takesPaths: true,
  },
  notInstalled: NO_BROWSER,
  launch(job) {
    const { command, files, names, bail, args, scratch } = job;
    const report = path.join(scratch, "playwright.json");
    const start = command.argv.indexOf("test") + 1;
    const site = aimAtSite(job);
    return {
      argv: [
        ...command.argv.slice(0, start),
        // Ahead of the options, since --project takes every word that follows it.
        ...((files ?? site?.files)?.map(escapeRegExp) ?? command.targets),
        ...command.argv.slice(start),
        "--reporter=json,line",
        ...when(names, `--grep=${patternOf(names ?? [])}`),
        ...when(bail, "--max-failures=1"),
        ...(site?.args ?? []),
        ...args,
      ],
      env: { PLAYWRIGHT_JSON_OUTPUT_NAME: report, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
      read() {
        site?.remove();
        return readReport(report);
      },
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "-g", escapeRegExp(id)],
};

/** Playwright matches the project, the file, the groups and the title, each followed by its tags. */
function patternOf(ids: readonly string[]): string {
  const alternatives = ids.map((id) => escapeRegExp(id).replaceAll(" ", `${TAGS} `));
  return String.raw`\.[cm]?[jt]sx?${TAGS} (${alternatives.join("|")})${TAGS}$`;
}

function readReport(file: string): Results | undefined {
  const report = readJson(file, PlaywrightReport);
  if (!report) return undefined;
  const errors = report.errors.filter(({ message }) => !/No tests found|stopped early/.test(message));
  // The outermost groups are the files.
  const tests = report.suites.flatMap((group) => testsOf(group, [], report.config.rootDir));
  const lacksBrowser = tests.every(({ status, message = "" }) => status === "skipped" || NO_BROWSER.test(message));
  return {
    tests: lacksBrowser ? tests.filter(({ status }) => status === "skipped") : tests,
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
      const error = status === "expected" ? undefined : errorOf(results.findLast((result) => result.error));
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

/** When time runs out, the first error says only that. The next says what the test was waiting for, and where. */
function errorOf(result: { error?: Fault; errors: Fault[] } | undefined): Fault | undefined {
  const isBareTimeout = result?.error?.message.includes("Test timeout of") && !result.error.location;
  return (isBareTimeout ? result?.errors.find(({ location }) => location) : undefined) ?? result?.error;
}
