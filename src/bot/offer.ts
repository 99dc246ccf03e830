// What becomes of a command that changes code: a draft pull request, or else the patch itself and the reason.
import { limitBreaches } from "../code/patch-limits.ts";
import { say } from "../github/comments.ts";
import { propose, type Proposed } from "../github/drafts.ts";
import { isForbidden } from "../github/errors.ts";
import { MAX_BODY_BYTES } from "../github/target.ts";
import { patchDiff } from "../patch/commits.ts";
import { blocks, bullets, code, codeBlock, folded, inline, link } from "../report/markdown/escape.ts";
import type { Result } from "../report/markdown/result.ts";
import { isWorthSaying, renderDetails } from "../report/markdown/summary.ts";
import type { Report } from "../report/report.ts";
import { redact } from "../support/redact.ts";
import { plural, truncate } from "../support/text.ts";
import { type Answered, withhold } from "./deliver.ts";
import { type Destination, destinationOf } from "./destination.ts";
import type { Patch } from "./draft-branch.ts";
import { draftText } from "./draft-text.ts";
import { isSideQuestion, type Order } from "./order.ts";
import { conversationOf } from "./subject.ts";
import type { Workspace } from "./workspace.ts";

type Asker = Pick<Order, "origin" | "words">;

interface Offer {
  /** Plain text, for the check run. */
  title: string;
  /** Markdown. */
  text: string;
  isDraft?: boolean;
}

const MAX_DIFF_BYTES = 25_000;
const MAX_DETAILS_BYTES = MAX_BODY_BYTES / 2;
/** The commands that take up a person's edits to our branch. All others leave such a branch alone. */
const RESUMING = ["implement", "continue"];

const REFUSALS: Record<Extract<Proposed, { why: string }>["why"], string> = {
  "not-permitted":
    "GitHub does not let this token open a pull request. For the Action, turn on “Allow GitHub Actions to create and approve pull requests” in the repository's settings.",
  "no-drafts": "This repository has no draft pull requests, and Assay opens no other kind.",
  "read-only": "Assay may not push here. Give it the permission `contents: write`.",
  "name-taken": "A branch of that name exists and is not Assay's. Rename or delete it, and ask again.",
  "theirs-now": "Someone else has committed on Assay's branch, so Assay leaves it alone. Delete it to start afresh.",
  "other-work":
    "It holds the work of another command, which this would replace. Merge or close that draft, and ask again.",
  unrelated: "The patch stands on neither the commit that was asked about nor the tip of Assay's branch. Ask again.",
};

export async function offerPatch(workspace: Workspace, asker: Asker, result: Result): Promise<Answered> {
  const { session, subject } = workspace;
  const held = withhold(workspace, result);
  const { report } = held;
  const details = renderDetails(
    { ...result, report },
    { filesUrl: subject.target?.filesUrl, maxBytes: MAX_DETAILS_BYTES },
  );
  const offer = report.patch?.commits.length
    ? await place(workspace, asker, report, report.patch, details)
    : noPatch(report, details);

  const isSettled = offer.isDraft ?? (!report.patch && report.verdict === "pass");
  if (!isSideQuestion(asker)) {
    const ending = { conclusion: isSettled ? "success" : "neutral", title: offer.title, summary: offer.text } as const;
    await subject.target?.checks.finish(report.command, ending);
  }
  const delivery = { ...held, answer: offer.text, note: offer.text };
  const number = subject.pull?.number ?? subject.issue?.number;
  const isNews = report.patch !== undefined || report.verdict !== "pass" || isWorthSaying(result);
  if (asker.origin || !number || !isNews) return delivery;
  try {
    await say(conversationOf(session, number), { kind: "automatic", id: report.command }, offer.text);
    return delivery;
  } catch (error) {
    if (!isForbidden(error)) throw error;
    return { ...delivery, unposted: "The token is read-only, so Assay could not comment" };
  }
}

function noPatch({ command, verdict, implementation }: Report, details: string): Offer {
  const outcome = verdict === "pass" ? "Nothing to change" : "No patch passed the checks";
  const title = implementation?.questions.length ? "Questions come first" : outcome;
  return { title, text: blocks(`**${code(command)}: ${title.toLowerCase()}.**`, details) };
}

async function place(
  workspace: Workspace,
  asker: Asker,
  report: Report,
  patch: Patch,
  details: string,
): Promise<Offer> {
  const { command } = report;
  const { session, subject, config } = workspace;
  // The job that made the patch ran the repository's code, so its word on the limits is not enough.
  const problems = limitBreaches(command, patch.commits, config, asker.words.includes("--test-ids"));
  if (problems.length > 0) {
    const list = bullets(problems.slice(0, 10).map((problem) => inline(truncate(problem, 300))));
    return { title: "The patch was refused", text: blocks("**Assay refused the patch.**", list, details) };
  }
  const instead = async (reason: string): Promise<Offer> => ({
    title: "A patch, but no pull request",
    text: blocks(
      `**Assay has a patch, but opened no pull request.** ${reason}`,
      await diffBlock(workspace, patch),
      details,
    ),
  });
  const destination = await destinationOf(workspace, report, patch, asker.origin);
  if (typeof destination === "string") return instead(inline(destination));

  const { github, branch } = destination;
  const { head } = workspace;
  const number = subject.pull?.number ?? subject.issue?.number;
  const isAway = github !== session.github;
  const origin = isAway
    ? session.github.fullName + (number ? `#${number}` : `@${head}`)
    : number
      ? `#${number}`
      : head.slice(0, 7);
  const issue = isAway || subject.pull ? undefined : subject.issue?.number;
  const identity = await session.identity();
  const proposed = await propose(github, identity, {
    ...destination,
    ...draftText(report, { origin, issue, head, identity, details }),
    command,
    commits: patch.commits,
    label: config.patch.label,
    mayJoin: RESUMING.includes(command),
  });
  if (proposed.outcome === "nothing") return instead(`${code(branch)}: ${inline(REFUSALS[proposed.why])}`);
  if (proposed.outcome === "branch-only") {
    const compare = link("Open the pull request", compareUrl(destination));
    const lead = `**The patch is on ${code(branch)}.** ${compare} yourself. ${inline(REFUSALS[proposed.why])}`;
    return { title: `The patch is on ${branch}`, text: blocks(lead, details) };
  }
  const name = `${isAway ? github.fullName : ""}#${proposed.draft.number}`;
  const commits = plural(patch.commits.length, "commit");
  const text = `Assay ${proposed.outcome} the draft ${link(name, proposed.draft.html_url)}, with ${commits} and the evidence.`;
  return { title: `Draft ${name}`, text: blocks(text, whatIsLeft(report)), isDraft: true };
}

/** Whoever asked must learn, without opening the draft, that the work waits for them. */
function whatIsLeft({ draft, steps, implementation }: Report): string | undefined {
  if (!draft?.unfinished) return undefined;
  const cause = steps.find(({ status }) => status === "failed")?.reason ?? "";
  const { questions = [], next } = implementation ?? {};
  return blocks(
    `**It is not finished:** ${inline(truncate(`${draft.unfinished}. ${cause}`.trim(), 1000))}`,
    bullets(questions.slice(0, 20).map((question) => inline(truncate(question, 600)))),
    next && inline(truncate(next, 1000)),
  );
}

function compareUrl({ url = "", into, branch }: Destination): string {
  return `${url}/compare/${encodeURIComponent(`${into}...${branch}`).replaceAll("%2F", "/")}?expand=1`;
}

async function diffBlock({ context }: Workspace, patch: Patch): Promise<string> {
  // A patch on our own branch has its base there, which is not at hand.
  const repository = await context.repository();
  const diff = (await repository.findCommit(patch.base)) && (await patchDiff(repository, patch));
  const block = diff && redact(diff) === diff && codeBlock(diff, "diff");
  return block && Buffer.byteLength(block) <= MAX_DIFF_BYTES
    ? folded("The patch, for `git apply`", block)
    : "The patch cannot be shown here. It is in the report, in the run's artifact.";
}
