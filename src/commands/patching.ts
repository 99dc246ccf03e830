import * as z from "zod";
import type { NoModel } from "../model/open.ts";
import type { PatchContext } from "../patch/job.ts";
import type { Context } from "./context.ts";

/** The flags of every command that changes code. */
export const PatchFlags = z.object({
  dryRun: z.boolean().default(false).describe("Prove the patch and print its diff, but make no branch."),
  stopAfter: z.string().optional().meta({ value: "STAGE", description: "End after this stage." }),
  install: z.boolean().default(false).describe("Install dependencies first, and allow a lockfile to be updated."),
  noSandbox: z.boolean().default(false).meta({ local: true, description: "Run the model's code without bubblewrap." }),
});

/** What the pipeline needs, with the model if there is one, and else the reason that there is none. */
export async function patchContext(
  context: Context,
): Promise<Omit<Context, "repository" | "head"> & PatchContext & { noModel?: NoModel }> {
  const { openModel } = await import("../model/open.ts");
  const [repository, head, model] = await Promise.all([context.repository(), context.head(), openModel(context)]);
  return { ...context, repository, head, ...("status" in model ? { noModel: model } : { model }) };
}
