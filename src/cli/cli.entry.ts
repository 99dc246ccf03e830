#!/usr/bin/env node
import { hasCode } from "../support/errors.ts";
import { main } from "./main.ts";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error) => {
  if (!hasCode(error, "EPIPE")) throw error;
});

process.exitCode = await main(process.argv.slice(2));
