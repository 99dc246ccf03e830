import type { Adapter, Job, Launch } from "../adapter.ts";
import { fromJUnit, watchJUnit } from "../reports.ts";

/** Any command: judged by the JUnit XML that it writes, or else by its exit code. It always runs all of its tests. */
export const plain: Adapter = { launch: (job) => launch(job, []) };

export const swift: Adapter = { syntax: { start: /^swift test/ }, launch: plain.launch };

export const dotnet: Adapter = {
  syntax: { start: /^dotnet test/, dropped: /^--no-(build|restore)$/ },
  notInstalled: /NETSDK1004/,
  launch: (job) => launch(job, job.options.network ? [] : ["--no-restore"]),
};

function launch({ command, cwd, args }: Job, extra: string[]): Launch {
  const cases = watchJUnit(cwd, command.junit ?? []);
  return {
    argv: [...command.argv, ...command.targets, ...extra, ...args],
    reportIsOptional: !command.junit,
    read() {
      const tests = cases()?.map(fromJUnit);
      return tests && { tests, errors: [] };
    },
  };
}
