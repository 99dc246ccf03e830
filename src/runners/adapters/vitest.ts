import path from "node:path";
import { type Adapter, anyOf, escapeRegExp, when } from "../adapter.ts";
import { readJestReport } from "./jest-report.ts";

export const vitest: Adapter = {
  language: "javascript",
  firstSeed: 3,
  syntax: {
    start: /^vitest(?! (bench|list|init|typecheck|related)\b)( (run|watch|dev))?/,
    canonical: ["vitest", "run"],
    valued:
      /^(-[crt]|--(config|root|dir|project|workspace|exclude|reporter|outputFile\S*|bail|shard|coverage\.(reporter|provider|include|exclude)))$/,
    dropped:
      /^(-[wu]|--(no-)?(run|watch|ui|open|update|coverage\S*|reporter|outputFile\S*|bail|shard|changed|passWithNoTests|inspect\S*))$/,
    takesPaths: true,
  },
  launch({ command, cwd, files, names, bail, seed, args, scratch }) {
    const report = path.join(scratch, "vitest.json");
    const isNarrowed = files !== undefined || names !== undefined;
    return {
      argv: [
        ...command.argv,
        // A relative path is a filter that other files can match too.
        ...(files?.map((file) => path.resolve(cwd, file)) ?? command.targets),
        ...["--reporter=json", "--reporter=dot", `--outputFile.json=${report}`, "--passWithNoTests"],
        // A part of the tests cannot meet the thresholds of the whole.
        ...when(isNarrowed && !args.some((word) => word.includes("coverage")), "--coverage.enabled=false"),
        ...when(names, `--testNamePattern=${anyOf(names ?? []).replace("^", "^ ?")}`),
        ...when(bail, "--bail=1"),
        ...when(seed, "--sequence.shuffle.tests", `--sequence.seed=${seed ?? 0}`),
        ...args,
      ],
      read: () => readJestReport(report),
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "-t", escapeRegExp(id)],
};
