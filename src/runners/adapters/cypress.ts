import path from "node:path";
import { type Adapter, when } from "../adapter.ts";
import { fromJUnit, watchJUnit } from "../reports.ts";

export const cypress: Adapter = {
  language: "javascript",
  notInstalled: /Cypress (binary|executable) (is missing|not found)|No version of Cypress is installed/,
  syntax: {
    start: /^cypress (run|open)/,
    canonical: ["cypress", "run"],
    valued: /^(-[rokt]|--(reporter(-options)?|key|group|tag|ci-build-id))$/,
    dropped: /^(-[rokt]|--(reporter(-options)?|record|key|parallel|group|tag|ci-build-id|headed|no-exit))$/,
  },
  launch({ command, files, args, scratch }) {
    const cases = watchJUnit(scratch, ["*.xml"]);
    const options = `mochaFile=${path.join(scratch, "[hash].xml")},includePending=true`;
    return {
      argv: [
        ...command.argv,
        ...["--reporter", "junit", "--reporter-options", options],
        ...when(files, "--spec", files?.join(",") ?? ""),
        ...args,
      ],
      read() {
        // Only the first suite of a report, which is empty, names the spec file.
        const tests = cases()?.map((testCase) =>
          fromJUnit({ ...testCase, file: testCase.file ?? testCase.reportFile }),
        );
        return tests && { tests, errors: [] };
      },
    };
  },
  rerun: ({ file }) => when(file, "--spec", file ?? ""),
};
