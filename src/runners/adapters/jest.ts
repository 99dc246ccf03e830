import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import { foldersAbove } from "../../repo/disk.ts";
import { assetPath } from "../../support/assets.ts";
import { type Adapter, anyOf, escapeRegExp, when } from "../adapter.ts";
import { readJson } from "../reports.ts";
import { readJestReport } from "./jest-report.ts";

/** Jest's own `--json` writes nothing after `--bail`. */
const REPORTER = assetPath("runners/assets/jest-reporter.cjs");

export const jest: Adapter = {
  language: "javascript",
  firstSeed: 2,
  syntax: {
    start:
      /^(jest|node( --\S+)* \S*node_modules\/(\.bin\/jest|jest\/bin\/jest(\.js)?)|(react-scripts|craco|react-app-rewired) test)/,
    valued:
      /^(-[ctw]|--(config|rootDir|roots|projects|env|testEnvironment|testMatch|testRegex|testPath\w+|setupFiles\w*|reporters|outputFile|shard|coverage(Reporters|Directory)|collectCoverageFrom))$/,
    dropped:
      /^(-[ubo]|--(no-)?(watch|watchAll|ci|json|updateSnapshot|coverage\w*|collectCoverage\w*|reporters|outputFile|bail|shard|onlyChanged|passWithNoTests))$/,
    takesPaths: true,
  },
  launch({ command, cwd, files, names, bail, seed, args, scratch }) {
    const report = path.join(scratch, "jest.json");
    const isNarrowed = files !== undefined || names !== undefined;
    return {
      argv: [
        ...command.argv,
        ...["--ci", "--watchAll=false", "--reporters=default", `--reporters=${REPORTER}`, "--testLocationInResults"],
        ...["--passWithNoTests", "--forceExit"],
        ...when(isNarrowed && !args.some((word) => /coverage/i.test(word)), "--coverage=false"),
        ...when(names, `--testNamePattern=${anyOf(names ?? [])}`),
        ...when(bail, "--bail=1"),
        ...when(seed !== undefined && canShuffle(cwd), "--randomize", `--seed=${seed ?? 0}`),
        ...args,
        ...when(files, "--runTestsByPath"),
        "--",
        ...(files?.map((file) => path.resolve(cwd, file)) ?? command.targets),
      ],
      env: { ASSAY_REPORT: report },
      read: () => readJestReport(report),
    };
  },
  rerun: ({ id, file }) => [...when(file, file ?? ""), "-t", escapeRegExp(id)],
};

/** `--randomize` came with Jest 29.5, and an older one refuses it. */
function canShuffle(cwd: string): boolean {
  const manifest = foldersAbove(cwd)
    .map((folder) => path.join(folder, "node_modules/jest/package.json"))
    .find((file) => fs.existsSync(file));
  const version = manifest && readJson(manifest, z.object({ version: z.string() }))?.version;
  return !version || version.localeCompare("29.5", "en", { numeric: true }) >= 0;
}
