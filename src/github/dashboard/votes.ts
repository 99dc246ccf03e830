import * as z from "zod";
import { memoize } from "../../support/memo.ts";
import type { GitHub } from "../client.ts";
import type { Conversation, OwnComment } from "../comments.ts";
import { optional } from "../errors.ts";
import { dismissComment } from "../finding-comments.ts";
import { readMarker } from "../markers.ts";
import { canWrite, isSameName } from "../people.ts";

const MAX_PULLS = 100;

const User = z.object({ login: z.string() }).nullish();
const Comment = z.object({
  id: z.int(),
  body: z.string().default(""),
  user: User,
  created_at: z.string(),
  in_reply_to_id: z.int().nullish(),
  reactions: z.object({ "+1": z.int(), "-1": z.int() }).catch({ "+1": 0, "-1": 0 }),
});
type Comment = z.infer<typeof Comment>;
type WriteCheck = (login: string) => Promise<boolean>;

/** One of our comments on a finding, and what the team made of it. */
export interface Reception {
  id: number;
  rule: string;
  createdAt: string;
  /** Unset while nobody has answered. */
  accepted?: boolean;
  /** For a rejected one, the replies of those who may write. */
  replies: string[];
}

/** Who, of those who may write, gave a comment a thumbs-down. */
async function objector({ octokit, repo }: GitHub, id: number, mayWrite: WriteCheck): Promise<string | undefined> {
  const query = { ...repo, comment_id: id, content: "-1", per_page: 100 } as const;
  const answer = await optional(octokit.reactions.listForPullRequestReviewComment(query));
  for (const { user } of z.array(z.object({ user: User })).parse(answer?.data ?? [])) {
    if (user && (await mayWrite(user.login))) return user.login;
  }
  return undefined;
}

/** A reaction sends no event, so a thumbs-down becomes a dismissal when Assay next looks. Gives the comments anew. */
export async function dismissThumbedDown(conversation: Conversation, comments: OwnComment[]): Promise<OwnComment[]> {
  const { github } = conversation;
  const mayWrite = memoize((login: string) => canWrite(github, login));
  const result: OwnComment[] = [];
  for (const comment of comments) {
    const isInDoubt = (comment.thumbsDown ?? 0) > 0 && comment.fields.state !== "dismissed";
    const login = isInDoubt ? await objector(github, comment.id, mayWrite) : undefined;
    if (login) await dismissComment(conversation, comment, login);
    result.push(login ? { ...comment, fields: { ...comment.fields, state: "dismissed" } } : comment);
  }
  return result;
}

/** How our findings were received on the pull requests that have changed since a time. */
export async function receptionsSince(github: GitHub, identity: string, since: string): Promise<Reception[]> {
  const { octokit, repo } = github;
  const mayWrite = memoize((login: string) => canWrite(github, login));
  const query = { ...repo, state: "all", sort: "updated", direction: "desc", per_page: MAX_PULLS } as const;
  const pulls = z
    .array(z.object({ number: z.int(), updated_at: z.string() }))
    .parse((await octokit.pulls.list(query)).data);

  const receptions: Reception[] = [];
  for (const { number } of pulls.filter((pull) => pull.updated_at >= since)) {
    const page = { ...repo, pull_number: number, per_page: 100 };
    const comments = z.array(Comment).parse(await octokit.paginate(octokit.pulls.listReviewComments, page));
    for (const { id, body, created_at: createdAt, reactions } of comments.filter(({ user }) =>
      isSameName(user?.login, identity),
    )) {
      const { rule, state } = readMarker(body, "finding") ?? {};
      if (!rule) continue;
      if (state === "dismissed" || (reactions["-1"] > 0 && (await objector(github, id, mayWrite)))) {
        receptions.push({ id, rule, createdAt, accepted: false, replies: await repliesTo(id, comments, mayWrite) });
      } else {
        const isAccepted = state === "fixed" || reactions["+1"] > 0;
        receptions.push({ id, rule, createdAt, accepted: isAccepted || undefined, replies: [] });
      }
    }
  }
  return receptions;
}

async function repliesTo(id: number, comments: readonly Comment[], mayWrite: WriteCheck): Promise<string[]> {
  const replies: string[] = [];
  for (const { in_reply_to_id: thread, user, body } of comments) {
    if (thread === id && user && (await mayWrite(user.login))) replies.push(body);
  }
  return replies;
}
