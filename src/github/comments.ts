import * as z from "zod";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";
import { marked, type MarkerKind, readMarker } from "./markers.ts";
import { isSameName } from "./people.ts";

/** A pull request or an issue, and who we are there. */
export interface Conversation {
  github: GitHub;
  identity: () => Promise<string>;
  number: number;
}

const Comment = z.object({
  id: z.int(),
  node_id: z.string().optional(),
  body: z.string().default(""),
  html_url: z.string().optional(),
  reactions: z.object({ "-1": z.int() }).optional().catch(undefined),
  user: z.object({ login: z.string() }).nullish(),
});

export interface OwnComment {
  id: number;
  /** Its id in GraphQL. */
  nodeId?: string;
  body: string;
  url?: string;
  thumbsDown?: number;
  fields: Partial<Record<string, string>>;
}

/** Our comments that bear a kind of marker, oldest first: in the conversation, or on the lines of the diff. */
export async function ownComments(
  { github: { octokit, repo }, identity, number }: Conversation,
  kind: MarkerKind,
  where: "conversation" | "diff",
): Promise<OwnComment[]> {
  const all = await (where === "diff"
    ? octokit.paginate(octokit.pulls.listReviewComments, { ...repo, pull_number: number, per_page: 100 })
    : octokit.paginate(octokit.issues.listComments, { ...repo, issue_number: number, per_page: 100 }));
  const own: OwnComment[] = [];
  for (const { id, node_id: nodeId, body, html_url: url, user, reactions } of z.array(Comment).parse(all)) {
    const fields = readMarker(body, kind);
    if (fields && isSameName(user?.login, await identity()))
      own.push({ id, nodeId, body, url, fields, thumbsDown: reactions?.["-1"] });
  }
  return own.sort((a, b) => a.id - b.id);
}

/** What someone said or pressed, which gets one answer. `thread` is set for a comment on the diff. */
export interface Prompt {
  kind: string;
  id: number | string;
  thread?: number;
}

const keyOf = ({ kind, id }: Prompt) => `${kind}-${id}`;

export async function findReply(conversation: Conversation, prompt: Prompt): Promise<OwnComment | undefined> {
  const replies = await ownComments(conversation, "reply", prompt.thread ? "diff" : "conversation");
  return replies.find(({ fields }) => fields.to === keyOf(prompt));
}

/** Answers where the prompt was given, unless it has its answer. */
export async function reply(conversation: Conversation, prompt: Prompt, markdown: string): Promise<void> {
  const { github, number } = conversation;
  const { octokit, repo } = github;
  const body = marked("reply", { to: keyOf(prompt) }, markdown);
  const find = () => findReply(conversation, prompt);
  const create = () =>
    prompt.thread
      ? octokit.pulls.createReplyForReviewComment({ ...repo, pull_number: number, comment_id: prompt.thread, body })
      : octokit.issues.createComment({ ...repo, issue_number: number, body });
  if (!(await find())) await github.createOnce<unknown>(create, find);
}

/** Like `reply`, for something that nobody asked for: it takes the place of what was said of the same matter. */
export async function say(conversation: Conversation, matter: Prompt, markdown: string): Promise<void> {
  const { octokit, repo } = conversation.github;
  const earlier = await findReply(conversation, matter);
  if (!earlier) return reply(conversation, matter, markdown);
  const body = marked("reply", { to: keyOf(matter) }, markdown);
  await octokit.issues.updateComment({ ...repo, comment_id: earlier.id, body });
}

export async function reactWithEyes(
  { octokit, repo }: GitHub,
  comment: { id: number; thread?: number },
): Promise<void> {
  const reaction = { ...repo, comment_id: comment.id, content: "eyes" } as const;
  await optional<unknown>(
    comment.thread
      ? octokit.reactions.createForPullRequestReviewComment(reaction)
      : octokit.reactions.createForIssueComment(reaction),
  );
}
