import fs from "node:fs";
import path from "node:path";
import { describeError, UsageError } from "../support/errors.ts";
import { type ExploreContext, rootOf } from "./context.ts";

/** Where screenshots and the map go. The usual folder keeps itself out of git, and in a workflow outlives the checkout. */
export async function outputFolder(given: string | undefined, context: ExploreContext): Promise<string> {
  const { RUNNER_TEMP } = context.env;
  const usual =
    context.github && RUNNER_TEMP
      ? path.join(RUNNER_TEMP, "assay-explore")
      : path.join(await rootOf(context), ".assay", "explore");
  const folder = given === undefined ? usual : path.resolve(context.cwd, given);
  makeFolder(folder, "--out");
  if (given === undefined) fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
  return folder;
}

/** Where saved screenshots and responses are. It need not exist. */
export async function baselineFolder(given: string | undefined, context: ExploreContext): Promise<string> {
  return given === undefined
    ? path.resolve(await rootOf(context), context.config.explore.baseline)
    : path.resolve(context.cwd, given);
}

export function makeFolder(folder: string, flag: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw new UsageError(`Cannot write to ${folder} (${describeError(error)})`, `Name another folder with ${flag}`);
  }
}
