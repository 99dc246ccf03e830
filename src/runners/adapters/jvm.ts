import path from "node:path";
import { groupBy } from "../../support/collections.ts";
import { lazy } from "../../support/memo.ts";
import { type Adapter, type Job, type Launch, when } from "../adapter.ts";
import { expand, fromJUnit, watchJUnit } from "../reports.ts";
import type { TestResult } from "../types.ts";

export const maven: Adapter = {
  language: "java",
  firstSeed: 1,
  notInstalled: /in offline mode|JAVA_HOME .* not (defined|set)/,
  syntax: { start: /^(\.\/)?mvnw?(?= (.* )?(test|verify)( |$))(?!.* -D(skipTests|maven\.test\.skip)(=true)?( |$))/ },
  launch(job) {
    const { command, options, files, names, bail, seed, args } = job;
    const selected = names ?? files?.map(className);
    const argv = [
      ...command.argv,
      "--batch-mode",
      ...when(!options.network, "--offline"),
      ...when(selected, `-Dtest=${selected?.join(",") ?? ""}`, "-Dsurefire.failIfNoSpecifiedTests=false"),
      bail ? "-Dsurefire.skipAfterFailureCount=1" : "--fail-at-end",
      ...when(seed, "-Dsurefire.runOrder=random", `-Dsurefire.runOrder.random.seed=${seed ?? 0}`),
      ...args,
    ];
    return { argv, read: reader(job, "**/target/{surefire,failsafe}-reports/TEST-*.xml") };
  },
  rerun: ({ id }) => [`-Dtest=${id}`],
};

export const gradle: Adapter = {
  language: "java",
  notInstalled: /offline mode|JAVA_HOME is not set|UnknownHostException/,
  syntax: {
    start: /^(\.\/)?gradlew?(?= (.* )?(\S*:)?(test|check|\w+Test)( |$))(?!.* -x test( |$))/,
    dropped: /^(-t|--(continuous|scan|daemon))$/,
  },
  launch(job) {
    const { command, options, files, names, bail, args } = job;
    const selected = names?.map((name) => name.replace("#", ".")) ?? files?.map(className) ?? [];
    const argv = [
      // Without cleanTest, a task that is up to date runs nothing and writes no report.
      ...command.argv.toSpliced(1, 0, "cleanTest"),
      ...selected.flatMap((name) => ["--tests", name]),
      ...["--console=plain", "--no-daemon", "--no-build-cache"],
      ...when(!options.network, "--offline"),
      ...when(!bail, "--continue"),
      ...args,
    ];
    return { argv, read: reader(job, "**/build/test-results/**/*.xml") };
  },
  rerun: ({ id }) => ["--tests", id.replace("#", ".")],
};

function className(file: string): string {
  return path.parse(file).name;
}

function reader({ cwd, command }: Job, reports: string): Launch["read"] {
  const cases = watchJUnit(cwd, command.junit ?? [reports]);
  const sources = lazy(() => groupBy(expand(cwd, "**/src/**/*.{java,kt,groovy,scala}"), className));
  return () => {
    const tests = cases()?.map((testCase): TestResult => {
      const owner = (testCase.classname ?? "").replace(/\$.*/, "");
      const candidates = sources().get(owner.slice(owner.lastIndexOf(".") + 1));
      const file = candidates?.find((source) => source.includes(`${owner.replaceAll(".", path.sep)}.`));
      return { ...fromJUnit(testCase), id: `${testCase.classname ?? ""}#${testCase.name.replace(/[([].*/, "")}`, file };
    });
    return tests && { tests, errors: [] };
  };
}
