import { parseArguments } from "../commands/arguments.ts";
import type { Context } from "../commands/context.ts";
import { CONFIG_PATHS } from "../config/load.ts";
import { modeOf } from "../config/patch.ts";
import type { Config } from "../config/schema.ts";
import { MAX_BODY_BYTES } from "../github/target.ts";
import { blocks } from "../report/markdown/escape.ts";
import type { Result } from "../report/markdown/result.ts";
import { createReport, reaches } from "../report/verdict.ts";
import type { Report } from "../report/report.ts";
import { UsageError } from "../support/errors.ts";
import { quote } from "../support/text.ts";
import { type Answered, deliver, failOnOf, noteOnCheck, setback, type Setback, withhold } from "./deliver.ts";
import { draftBranch, earlierDraft } from "./draft-branch.ts";
import { lessonsOf } from "./learning/lessons.ts";
import { offerPatch } from "./offer.ts";
import { isSideQuestion, type Order } from "./order.ts";
import type { Workspace } from "./workspace.ts";

/** Runs a command here. The caller has made sure that this is a place where it may run. */
export async function runCommand(
  workspace: Workspace,
  { command, words, trigger, fromWorkflow, modelRefusal }: Order,
): Promise<Report> {
  const { session, subject, config } = workspace;
  checkSwitchedOn(config, command.name);
  const isPatching = modeOf(config, command.name) !== undefined;
  const draft = isPatching ? await earlierDraft(session.github, draftBranch(subject, command.name)) : undefined;
  const { dismissals } = await lessonsOf(workspace);
  const run = (context: Context) =>
    command.run(parseArguments(command, words), { ...context, draft, trigger, fromWorkflow, modelRefusal, dismissals });
  return command.runsCode ? workspace.withCheckout(run, draft) : run(workspace.context);
}

export function checkSwitchedOn(config: Config, name: string): void {
  if (modeOf(config, name) !== "off") return;
  throw new UsageError(`${quote(name)} is switched off for this repository`, `Turn it on in ${CONFIG_PATHS[0]}`);
}

/** Puts a command's result where its kind belongs. */
export async function conclude(
  workspace: Workspace,
  asker: Pick<Order, "origin" | "words">,
  result: Result,
): Promise<Answered> {
  const { command } = result.report;
  checkSwitchedOn(workspace.config, command);
  if (modeOf(workspace.config, command)) return offerPatch(workspace, asker, result);
  const delivery = isSideQuestion(asker) ? withhold(workspace, result) : await deliver(workspace, result);
  const offer = await offerExploredTests(workspace, asker, result);
  if (!offer) return delivery;
  // An offer that shows its whole diff can be too long to go with the findings.
  const both = blocks(delivery.answer, offer.answer);
  const answer = Buffer.byteLength(both) <= MAX_BODY_BYTES ? both : delivery.answer;
  return { ...delivery, answer, note: answer };
}

/** The tests that an exploration wrote are offered as `generate`'s, so that its switch and its limits hold for them. */
async function offerExploredTests(workspace: Workspace, asker: Pick<Order, "origin" | "words">, result: Result) {
  const { command, patch, draft, steps, sections } = result.report;
  if (command !== "explore" || !patch || draft?.dryRun || modeOf(workspace.config, "generate") === "off")
    return undefined;
  return offerPatch(workspace, asker, {
    ...result,
    report: createReport("generate", { patch, draft, steps, sections }),
  });
}

/** Runs a command here and publishes its result, or why it could not start. */
export async function carryOut(workspace: Workspace, order: Order): Promise<Answered> {
  let report: Report;
  try {
    report = await runCommand(workspace, order);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return giveUp(workspace, order, { command: order.command.name, reason: error.message });
  }
  return conclude(workspace, order, { report, runUrl: workspace.session.runUrl });
}

export async function giveUp(
  workspace: Workspace,
  order: Pick<Order, "origin" | "words">,
  why: Setback,
): Promise<Answered> {
  const note = setback(why);
  const { target } = workspace.subject;
  const options = { asked: order.origin !== undefined, fails: reaches("incomplete", failOnOf(workspace)) };
  if (target && !isSideQuestion(order)) await noteOnCheck(target, note, options);
  return note;
}
