import { findByName } from "../commands/arguments.ts";
import { modeOf } from "../config/patch.ts";
import { findReply } from "../github/comments.ts";
import { canWrite } from "../github/people.ts";
import { isFromFork, wasPushedAfter } from "../github/pulls.ts";
import { codeBlock, inline } from "../report/markdown/escape.ts";
import { UsageError } from "../support/errors.ts";
import { redact } from "../support/redact.ts";
import { plural, quote } from "../support/text.ts";
import { carryOut, checkSwitchedOn } from "./carry-out.ts";
import { splitWords } from "./comment-command.ts";
import { answer, type Answered, isLeftToApp } from "./deliver.ts";
import { dispatch, FORK_REFUSAL } from "./dispatch.ts";
import { issueOfDraft } from "./draft-branch.ts";
import { ENTRIES, type Entry, helpFor, isOffered, needsWrite, overview } from "./help.ts";
import { asGiven, checkCommentWords, type Order, orderFor } from "./order.ts";
import { combined, type Outcome, type Session } from "./session.ts";
import { conversationOf, issueSubject, type PullSubject, pullSubject, type Subject } from "./subject.ts";
import type { Origin, TaskOf } from "./task.ts";
import { withWorkspace, type Workspace } from "./workspace.ts";

type Asked = TaskOf<"command">;

/** What was done, and the Markdown to answer with. A dispatched command has none yet. */
type Response = Outcome & { answers: string[] };

const HELP = { name: "help" };
const BARE = ["review", "triage"];

/** Someone wrote `/qa` or pressed a button. They get one answer: the result, or the reason that there is none. */
export async function onCommand(task: Asked, session: Session): Promise<Outcome> {
  const { number, origin } = task;
  if (await findReply(conversationOf(session, number), origin)) return {};
  const pull = task.on === "pull-request" ? await pullSubject(session, number) : undefined;
  if (await isLeftToApp(session, pull?.target)) {
    session.log("The Assay App is installed, so this command is left to it.");
    return {};
  }

  const { answers, ...outcome } = await respond(task, session, pull).catch((error: unknown): Response => {
    if (!(error instanceof UsageError)) throw error;
    return { answers: [inline(redact(error.message.replace(/`assay (\w+) --help`/, "`/qa help $1`")))] };
  });
  if (answers.length > 0) await answer(session, number, origin, ...answers);
  // The reason that a command was refused is for the commenter, and is no fault of the job.
  return { ...outcome, deliveries: outcome.deliveries?.map((delivery) => ({ ...delivery, problem: undefined })) };
}

async function respond(task: Asked, session: Session, pull?: PullSubject): Promise<Response> {
  const [name, ...words] = splitWords(task.line);
  if (name === undefined && !pull) return { answers: [overview(task.on)] };
  const entries: Entry[] = [];
  for (const each of name === undefined ? BARE : [name.toLowerCase().replace(/^--?h(elp)?$/, "help")]) {
    const entry = findByName<Entry | typeof HELP>([...ENTRIES, HELP], each);
    if (!("on" in entry)) return { answers: [words[0] ? helpFor(findByName(ENTRIES, words[0])) : overview(task.on)] };
    if (words.includes("--help")) return { answers: [helpFor(entry)] };
    entries.push("run" in entry ? asGiven(entry, words) : entry);
  }

  const mayWrite = await canWrite(session.github, task.login);
  for (const entry of entries) checkAllowed(entry, task, mayWrite);
  const [first] = entries;
  if (pull) await checkStillMeant(session, pull, task.origin, first?.name === "dismiss");
  if (pull && first && "act" in first) return { answers: [await first.act(session, pull, task)] };

  const modelRefusal = mayWrite ? undefined : "the commenter has no write access";
  const orders = entries
    .filter((entry) => "run" in entry)
    .map((command) => ({ command, words, origin: { ...task.origin, login: task.login }, modelRefusal }));
  for (const { command } of orders) checkCommentWords(command, words);
  if (pull && first?.name === "continue") return continueOnIssue(session, pull, orders);
  return runOrders(session, pull ?? (await issueSubject(session, task.number)), orders);
}

/** The work belongs to its issue, also when someone approves it on the draft. */
async function continueOnIssue(session: Session, draft: PullSubject, orders: readonly Order[]): Promise<Response> {
  const number = draft.isFork ? undefined : issueOfDraft(draft);
  if (!number) {
    throw new UsageError("This is not a draft of `implement`", "Write `/qa continue` on such a draft, or on its issue");
  }
  const unthreaded = orders.map((order) => ({
    ...order,
    origin: order.origin?.kind === "comment" ? { ...order.origin, thread: undefined } : order.origin,
  }));
  const response = await runOrders(session, await issueSubject(session, number), unthreaded);
  const handedOn = `Assay goes on from this branch, and will answer on #${number}.`;
  return response.answers.length > 0 ? response : { ...response, answers: [handedOn] };
}

function checkAllowed(entry: Entry, { on, login }: Asked, mayWrite: boolean): void {
  const command = quote(`/qa ${entry.name}`);
  if (!isOffered(entry, on)) {
    const other = on === "issue" ? "a pull request" : "an issue";
    throw new UsageError(`${command} works only on ${other}`, "Write `/qa help` to see what works here");
  }
  if (needsWrite(entry) && !mayWrite) {
    throw new UsageError(
      `${command} needs write access, which ${quote(login)} does not have`,
      "Ask a maintainer to write it",
    );
  }
}

/** Someone approves the code that they have seen. A push that came later must not ride on that. */
async function checkStillMeant(
  { github }: Session,
  { pull, head }: PullSubject,
  origin: Origin,
  isAboutThread: boolean,
) {
  if (isAboutThread) return;
  if (pull.state !== "open") throw new UsageError("This pull request is closed", "Reopen it and ask again");
  const hasMoved = origin.head !== undefined && origin.head !== head;
  if (hasMoved || (origin.kind === "comment" && (await wasPushedAfter(github, pull, origin.createdAt)))) {
    throw new UsageError(
      `The commit ${quote(head.slice(0, 7))} was pushed after this was asked, so nothing ran`,
      "Look at the new commit and ask again",
    );
  }
}

function runOrders(session: Session, subject: Subject, orders: readonly Order[]): Promise<Response> {
  return withWorkspace(session, subject, async (workspace) => {
    const responses: Response[] = [];
    for (const order of orders) responses.push(await runOrder(workspace, order));
    return { ...combined(responses), answers: responses.flatMap(({ answers }) => answers) };
  });
}

async function runOrder(workspace: Workspace, order: Order): Promise<Response> {
  const { session, subject, config } = workspace;
  const { name, runsCode } = order.command;
  checkSwitchedOn(config, name);
  if (runsCode && subject.pull && isFromFork(session.github, subject.pull)) {
    return modeOf(config, name)
      ? suggestInstead(workspace, order, subject.pull.number)
      : { answers: [inline(FORK_REFUSAL)] };
  }
  const outcome = runsCode ? await dispatch(workspace, order) : { deliveries: [await carryOut(workspace, order)] };
  const deliveries: Answered[] = outcome.deliveries ?? [];
  return { ...outcome, answers: deliveries.map((delivery) => delivery.answer) };
}

/** A fork's code is neither run nor pushed to. What the review can mend without a run, it offers as suggestions. */
async function suggestInstead(workspace: Workspace, order: Order, number: number): Promise<Response> {
  const review = await carryOut(workspace, { ...order, ...orderFor(["review"]) });
  const count = review.report.findings.filter(({ suggestion }) => suggestion !== undefined).length;
  const answers = [
    "Assay does not run or push to a fork from here. Once you have read the change, this makes the patch on your machine:",
    codeBlock(`gh pr checkout ${number}\nassay ${order.command.name}`, "sh"),
    count > 0 ? `The review has ${plural(count, "suggestion")} to apply. See its comments and the summary.` : "",
  ];
  return { deliveries: [review], answers };
}
