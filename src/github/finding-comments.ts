import { SWARM_RULE_IDS } from "../config/model.ts";
import type { Finding } from "../report/finding.ts";
import { code } from "../report/markdown/escape.ts";
import type { Report } from "../report/report.ts";
import { digest } from "../support/text.ts";
import { type Conversation, type OwnComment, ownComments } from "./comments.ts";
import { optional } from "./errors.ts";
import { marked, withoutMarker } from "./markers.ts";
import { mutate, mutateSingly, type Mutation } from "./mutations.ts";
import type { Target } from "./target.ts";
import { resolutions } from "./threads.ts";

type State = "open" | "fixed" | "dismissed";

const STATUS_LINE = /^\*\*(Fixed|Dismissed)\*\* .*(\r?\n)+/;

/** The comments that we have made on findings. */
export function findingComments(conversation: Conversation): Promise<OwnComment[]> {
  return ownComments(conversation, "finding", "diff");
}

export function findingBody(producer: string, { fingerprint, rule, path, confidence }: Finding, text: string): string {
  return marked("finding", { producer, fingerprint, rule, file: digest(path), confidence, state: "open" }, text);
}

export function dismissedFingerprints(comments: readonly OwnComment[]): Set<string | undefined> {
  return new Set(comments.filter(({ fields }) => fields.state === "dismissed").map(({ fields }) => fields.fingerprint));
}

/** Closes the threads whose finding is gone, and opens again those whose finding is back. */
export async function settleComments(target: Target, comments: readonly OwnComment[], report: Report): Promise<void> {
  const present = new Set<string | undefined>(report.findings.map(({ fingerprint }) => fingerprint));
  const gone = comments.filter(
    (comment) =>
      comment.fields.state === "open" && !present.has(comment.fields.fingerprint) && wasSought(comment, report),
  );
  const back = comments.filter(({ fields }) => fields.state === "fixed" && present.has(fields.fingerprint));
  const fixed = `**Fixed** in ${code(target.head.slice(0, 7))}.`;
  await restate(target, [
    ...gone.map((comment) => restated(comment, "fixed", fixed)),
    ...back.map((comment) => restated(comment, "open")),
  ]);
}

export function dismissComment(conversation: Conversation, comment: OwnComment, login: string): Promise<void> {
  return restate(conversation, [restated(comment, "dismissed", `**Dismissed** by ${code(login)}.`)]);
}

/** A finding that is absent is fixed only if whatever found it has looked again. */
function wasSought({ fields: { rule, file, confidence } }: OwnComment, report: Report): boolean {
  const { steps, notReviewed = [], workItems } = report;
  if (notReviewed.some(({ path }) => digest(path) === file)) return false;
  const ran = steps.filter(({ status }) => status === "ran");
  if (confidence === "confirmed") return ran.length > 0;
  if (confidence === "proven") return ran.length > 0 && steps.every(({ status }) => status !== "failed");
  const isFromSwarm = SWARM_RULE_IDS.some((id) => id === rule);
  return ran.some(({ name }) => name === "model review") && isFromSwarm === (workItems !== undefined);
}

function restated(comment: OwnComment, state: State, status?: string): OwnComment {
  const text = withoutMarker(comment.body).replace(STATUS_LINE, "");
  const fields = { ...comment.fields, state };
  return { ...comment, fields, body: marked("finding", fields, status ? `${status}\n\n${text}` : text) };
}

/** Writes comments anew, and resolves or reopens their threads where the token may. It takes two calls for all. */
async function restate(conversation: Conversation, comments: readonly OwnComment[]): Promise<void> {
  const { github } = conversation;
  const threads = await resolutions(
    conversation,
    new Map(comments.map(({ id, fields }) => [id, fields.state !== "open"])),
  );
  const edits = new Map(comments.map((comment) => [editOf(comment), comment]));
  const refused = await mutate(github, [...threads, ...edits.keys()]);

  // GitHub can refuse a batch for its cost alone, and REST can be open to a token where GraphQL is not.
  await mutateSingly(
    github,
    threads.filter((thread) => refused.has(thread)),
  );
  for (const [edit, { id, body }] of edits) {
    if (!refused.has(edit)) continue;
    await optional(github.octokit.pulls.updateReviewComment({ ...github.repo, comment_id: id, body }));
  }
}

function editOf({ nodeId = "", body }: OwnComment): Mutation {
  return { field: "updatePullRequestReviewComment", input: { pullRequestReviewCommentId: nodeId, body } };
}
