import * as core from "@actions/core";
import fs from "node:fs/promises";
import path from "node:path";
import { setback } from "../bot/deliver.ts";
import type { Delivery } from "../bot/session.ts";
import { removeFolder } from "../repo/remote.ts";
import { terminalText } from "../report/terminal.ts";
import { describeError, UsageError } from "../support/errors.ts";
import { redact } from "../support/redact.ts";
import { readJob, temporaryRoot } from "./job.ts";
import { present, writeSummary } from "./present.ts";
import { route } from "./route.ts";

const EXIT = { ok: 0, verdictFails: 1, couldNotStart: 2 };

/** Runs the Action's step and gives the exit code. */
export async function main(): Promise<number> {
  const deliveries = await deliveriesOfStep();
  if (deliveries.length === 0) {
    const note = "Assay has no report for this event.";
    core.info(note);
    await writeSummary(note);
    return EXIT.ok;
  }

  await present(deliveries);
  const problems = deliveries.flatMap(({ problem }) => problem ?? []);
  for (const problem of problems) core.error(terminalText(problem));
  if (problems.length > 0) return EXIT.couldNotStart;
  const failing = deliveries.find(({ fails }) => fails);
  if (!failing) return EXIT.ok;
  core.error(`Assay's verdict is ${failing.report.verdict}, which reaches fail-on.`);
  return EXIT.verdictFails;
}

async function deliveriesOfStep(): Promise<Delivery[]> {
  const gitFolder = await fs.mkdtemp(path.join(temporaryRoot(), "assay-git-"));
  try {
    return (await route(await readJob(gitFolder))).deliveries ?? [];
  } catch (error) {
    if (error instanceof Error) core.debug(redact(error.stack ?? ""));
    const reason =
      error instanceof UsageError ? error.message : `Assay failed (${describeError(error)}). Run the job again.`;
    return [setback({ command: "assay", reason })];
  } finally {
    await removeFolder(gitFolder);
  }
}
