import type { NoModel } from "../model/open.ts";
import type { Report } from "../report/report.ts";
import { createReport } from "../report/verdict.ts";
import { UsageError } from "../support/errors.ts";
import type { Context } from "./context.ts";

/** Ends a command that can do nothing without a model. A run that nobody asked for ends quietly. */
export function withoutModel(
  command: string,
  noModel: NoModel,
  context: Pick<Context, "trigger" | "modelRefusal">,
): Report {
  if (context.trigger) return createReport(command, { steps: [{ name: "model", ...noModel }] });
  const [cause = "", ...advice] = noModel.reason.replace(/\.$/, "").split(". ");
  const cure = context.modelRefusal ? "Run it where a model may be called" : "Set it to a key for Anthropic's API";
  throw new UsageError(`\`${command}\` needs a model, and ${cause}`, advice.join(". ") || cure);
}
