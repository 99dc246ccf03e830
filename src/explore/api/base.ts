import type { Repository } from "../../repo/repository.ts";
import type { Step } from "../../report/report.ts";
import { UsageError } from "../../support/errors.ts";
import { plural } from "../../support/text.ts";
import { type Break, breaksBetween } from "./breaking.ts";
import type { ApiContext } from "./context.ts";
import { loadSpec } from "./spec/load.ts";
import { specAtCommit } from "./spec/sources.ts";
import type { Surface } from "./surface.ts";

const name = "compare with the base's spec";
const without = (status: Step["status"], reason: string) => ({ breaks: [], step: { name, status, reason } });

/** Holds the spec against that of the merge base. Only a base that was asked for has to exist. */
export async function compareWithBase(
  { file, operations }: Surface,
  ref: string | undefined,
  context: ApiContext,
): Promise<{ breaks: Break[]; step: Step }> {
  if (file === undefined) return without("skipped", "there is no spec in a file");
  if (context.github && !context.pullRequest) return without("skipped", "there is no pull request");
  let base;
  try {
    base = await baseOf(await context.repository(), file, ref, context);
  } catch (error) {
    if (ref !== undefined || !(error instanceof UsageError)) throw error;
    return without("skipped", error.message);
  }
  if (!base) return without("skipped", "the base does not have this spec");
  try {
    const before = await loadSpec(base);
    const reason = `${plural(before.length, "operation")} in ${base.name}`;
    return { breaks: breaksBetween(before, operations), step: { name, status: "ran", reason } };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return without("failed", error.message);
  }
}

async function baseOf(repository: Repository, file: string, ref: string | undefined, context: ApiContext) {
  const path = repository.relativePath(file, repository.root);
  const { base, files } = await context.change({ base: ref });
  const oldPath = files.find((each) => each.path === path)?.oldPath ?? path;
  return base.commit && base.has(oldPath) ? specAtCommit(repository, base.commit, oldPath) : undefined;
}
