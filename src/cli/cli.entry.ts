#!/usr/bin/env node
import { describeError, hasCode } from "../support/errors.ts";
import { EXIT, main } from "./main.ts";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error) => {
  if (hasCode(error, "EPIPE")) return;
  process.stderr.write(`assay: Cannot write the output (${describeError(error)}). Send it somewhere else.\n`);
  process.exit(EXIT.couldNotStart);
});
process.stderr.on("error", () => undefined);

process.exitCode = await main(process.argv.slice(2));
