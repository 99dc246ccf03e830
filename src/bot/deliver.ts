import { modeOf } from "../config/patch.ts";
import { type Prompt, reply } from "../github/comments.ts";
import { isForbidden } from "../github/errors.ts";
import { publish } from "../github/publish.ts";
import { isFromFork } from "../github/pulls.ts";
import { MAX_BODY_BYTES, type Target } from "../github/target.ts";
import { blocks, code, inline, link } from "../report/markdown/escape.ts";
import { isFixable } from "../report/markdown/failures.ts";
import type { Result } from "../report/markdown/result.ts";
import { headline, renderSummary } from "../report/markdown/summary.ts";
import type { Report } from "../report/report.ts";
import { createReport, type FailOn, reaches } from "../report/verdict.ts";
import { describeError } from "../support/errors.ts";
import { redact } from "../support/redact.ts";
import { lessonsOf } from "./learning/lessons.ts";
import type { Delivery, Session } from "./session.ts";
import { conversationOf } from "./subject.ts";
import type { Workspace } from "./workspace.ts";

const READ_ONLY = "The token is read-only, as it is for a fork, so Assay could not comment";
/** An answer may hold the results of two commands. */
const MAX_ANSWER_BYTES = MAX_BODY_BYTES / 2 - 1000;

/** A delivery, with what to tell someone who asked for it. */
export interface Answered extends Delivery {
  /** Markdown. */
  answer: string;
}

export function failOnOf({ session, config }: Workspace): FailOn {
  return session.failOn ?? config["fail-on"] ?? "never";
}

/** Whether the Action should stand back, so that nothing is said twice. */
export async function isLeftToApp(session: Session, target: Target | undefined): Promise<boolean> {
  return session.door === "action" && target !== undefined && (await target.checks.isAppAtWork());
}

/** Publishes a command's whole result as that producer's latest. */
export async function deliver(
  workspace: Workspace,
  result: Result,
  producer = result.report.command,
): Promise<Answered> {
  const { session, subject, config, context } = workspace;
  const { target } = subject;
  const held = withhold(workspace, result);
  if (!target) return held;

  const { isDemoted } = await lessonsOf(workspace);
  const limit = config.github["inline-comments"];
  const review = result.advisory ? undefined : { change: context.change, limit, isDemoted };
  const failOn = failOnOf(workspace);
  try {
    if (await isLeftToApp(session, target)) {
      session.log("The Assay App is installed, so publishing is left to it.");
      return held;
    }
    const shown = { ...result, report: held.report, offersFix: offersFix(workspace, held.report) };
    const published = await publish(target, { producer, result: shown, failOn, review });
    const { report } = published.result;
    const summary = published.summaryUrl ? ` See ${link("the summary", published.summaryUrl)}.` : "";
    return {
      report: { ...held.report, findings: report.findings, verdict: report.verdict },
      fails: !result.advisory && reaches(report.verdict, failOn),
      isOvertaken: published.isOvertaken,
      unposted: published.readOnly ? READ_ONLY : undefined,
      answer: summary
        ? `${code(report.command)} on ${code(target.head.slice(0, 7))}: ${headline([published.result])}.${summary}`
        : held.answer,
    };
  } catch (error) {
    // The App tries again later. A job has one go, and still has its own page to show the result on.
    if (session.door !== "action") throw error;
    return { ...held, unposted: `Assay could not post to GitHub (${redact(describeError(error))})` };
  }
}

function offersFix({ session, subject: { pull }, config }: Workspace, { failures }: Report): boolean {
  return (
    pull !== undefined &&
    !isFromFork(session.github, pull) &&
    modeOf(config, "fix") === "on-request" &&
    failures.some(isFixable)
  );
}

/** A result that is published nowhere, and is shown whole in its answer. */
export function withhold(workspace: Workspace, result: Result): Answered {
  const report = redacted(result.report);
  const setting = { commit: workspace.head, filesUrl: workspace.subject.target?.filesUrl, maxBytes: MAX_ANSWER_BYTES };
  const fails = !result.advisory && reaches(report.verdict, failOnOf(workspace));
  return { report, fails, answer: renderSummary([{ ...result, report }], setting) };
}

/** Masks secrets in all that is shown. A patch is code that was run, and stays as it is. */
function redacted({ patch, ...shown }: Report): Report {
  const mask = (key: string, value: unknown) => {
    if (typeof value !== "string") return value;
    const masked = redact(value);
    return key === "suggestion" && masked !== value ? undefined : masked;
  };
  return { ...(JSON.parse(JSON.stringify(shown, mask)) as Report), ...(patch && { patch }) };
}

/** Why a command did not run. */
export interface Setback {
  command: string;
  /** Plain text. */
  reason: string;
  /** Markdown to show after it. */
  more?: string;
}

export function setback({ command, reason, more }: Setback): Answered {
  const problem = redact(reason);
  const report = createReport(command, { steps: [{ name: command, status: "failed", reason: problem }] });
  return { report, fails: false, problem, answer: blocks(inline(problem), more) };
}

/** Says on a producer's check run that it did not run. Someone's failed request never replaces a finished result. */
export async function noteOnCheck(
  target: Target,
  note: Answered,
  { asked = false, fails = false } = {},
): Promise<void> {
  const producer = note.report.command;
  if (asked && (await target.checks.state(producer)) !== "pending") return;
  await target.checks.finish(producer, {
    conclusion: fails ? "failure" : "neutral",
    title: `Did not run: ${note.problem ?? ""}`,
    summary: note.answer,
  });
}

export async function answer(session: Session, number: number, origin: Prompt, ...markdown: string[]): Promise<void> {
  const text = blocks(...markdown);
  try {
    await reply(conversationOf(session, number), origin, text);
  } catch (error) {
    if (!isForbidden(error)) throw error;
    session.log(`${READ_ONLY}. Its answer: ${text}`);
  }
}
