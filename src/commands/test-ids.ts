import * as z from "zod";
import type { PatchOptions } from "../patch/job.ts";
import type { Report } from "../report/report.ts";
import { UsageError } from "../support/errors.ts";
import type { Context } from "./context.ts";
import { selectPaths } from "./selection.ts";

/** The flags of `generate` that ask for test ids. */
export const TestIdFlags = z.object({
  testIds: z
    .boolean()
    .default(false)
    .describe("Add `data-testid` to interactive elements, and write no tests. It needs no model."),
  url: z
    .string()
    .optional()
    .meta({ value: "URL", description: "With --test-ids, check that they appear on this site." }),
});

type Options = z.output<typeof TestIdFlags> &
  PatchOptions & { base?: string; staged: boolean; all: boolean; into?: string };

const isUrl = (operand: string) => /^https?:\/\//i.test(operand);

export async function runTestIds(options: Options, operands: string[], context: Context): Promise<Report> {
  if (!options.testIds) throw new UsageError("--url is where test ids are checked", "Add --test-ids, or leave it out");
  if (options.into !== undefined)
    throw new UsageError("Test ids belong in the application's own repository", "Leave out --into");
  const [url, second] = [...(options.url === undefined ? [] : [options.url]), ...operands.filter(isUrl)];
  if (second !== undefined) throw new UsageError("Test ids are checked on one site", "Give only one URL");

  const paths = operands.filter((operand) => !isUrl(operand));
  const [repository, head] = await Promise.all([context.repository(), context.head()]);
  const isNamed = await selectPaths(paths, context, head);
  const isOfChange =
    options.base !== undefined || options.staged || (context.pullRequest && !options.all && paths.length === 0);
  const changed = isOfChange ? new Set((await context.change(options)).files.map(({ path }) => path)) : undefined;
  const includes = (path: string) => isNamed(path) && (changed?.has(path) ?? true);
  const { generateTestIds } = await import("../patch/test-ids/test-ids.ts");
  return generateTestIds(
    { includes, isNamed: paths.length > 0, url },
    options,
    { ...context, repository, head },
    context,
  );
}
