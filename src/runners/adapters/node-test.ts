import path from "node:path";
import { pathToFileURL } from "node:url";
import { assetPath } from "../../support/assets.ts";
import { type Adapter, anyOf, escapeRegExp, when } from "../adapter.ts";
import { eventChannel, expand } from "../reports.ts";

export const nodeTest: Adapter = {
  language: "javascript",
  syntax: {
    start: /^(node|tsx)(?= (.* )?--test( |$))/,
    valued:
      /^(-[rC]|--(require|import|loader|experimental-loader|conditions|env-file|test-(reporter\S*|name-pattern|skip-pattern|shard|coverage-\w+)))$/,
    dropped:
      /^--(watch\S*|test-(reporter\S*|shard|update-snapshots|coverage-\w+)|experimental-test-coverage|inspect\S*)$/,
    takesPaths: true,
  },
  launch(job) {
    const { command, cwd, files, names, args } = job;
    // Node 20 expands no globs.
    const targets = command.targets.flatMap((target) => {
      const matches = /[*{]/.test(target) ? expand(cwd, target).map((file) => path.relative(cwd, file)) : [];
      return matches.length > 0 ? matches : [target];
    });
    return {
      argv: [
        ...command.argv,
        `--test-reporter=${pathToFileURL(assetPath("runners/assets/node-reporter.mjs")).href}`,
        "--test-reporter-destination=stdout",
        ...when(names, `--test-name-pattern=${anyOf(names ?? [])}`),
        ...args,
        ...(files ?? targets),
      ],
      ...eventChannel(job),
    };
  },
  rerun: ({ id, file }) => [`--test-name-pattern=${escapeRegExp(id)}`, ...when(file, file ?? "")],
};
