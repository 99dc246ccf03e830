import { parseArguments } from "../commands/arguments.ts";
import type { Context } from "../commands/context.ts";
import { reaches } from "../report/verdict.ts";
import type { Report } from "../report/report.ts";
import { UsageError } from "../support/errors.ts";
import { type Answered, deliver, failOnOf, noteOnCheck, setback, type Setback, withhold } from "./deliver.ts";
import { isSideQuestion, type Order } from "./order.ts";
import type { Workspace } from "./workspace.ts";

/** Runs a command here. The caller has made sure that this is a place where it may run. */
export function runCommand(workspace: Workspace, { command, words, trigger, modelRefusal }: Order): Promise<Report> {
  const run = (context: Context) => command.run(parseArguments(command, words), { ...context, trigger, modelRefusal });
  return command.runsCode ? workspace.withCheckout(run) : run(workspace.context);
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
  const result = { report, runUrl: workspace.session.runUrl };
  return isSideQuestion(order) ? withhold(workspace, result) : deliver(workspace, result);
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
