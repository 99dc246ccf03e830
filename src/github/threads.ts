import * as z from "zod";
import type { Conversation } from "./comments.ts";
import { optional } from "./errors.ts";

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { databaseId } } }
      }
    }
  }
}`;

const Thread = z.object({
  id: z.string(),
  isResolved: z.boolean(),
  comments: z.object({ nodes: z.array(z.object({ databaseId: z.number().nullish() })) }),
});
const Page = z.object({
  repository: z.object({
    pullRequest: z.object({
      reviewThreads: z.object({
        pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullish() }).optional(),
        nodes: z.array(Thread),
      }),
    }),
  }),
});

async function listThreads(conversation: Conversation, after?: string | null): Promise<z.infer<typeof Thread>[]> {
  const { github, number } = conversation;
  const answer = await github.octokit.graphql(THREADS, { ...github.repo, number, after });
  const { nodes, pageInfo } = Page.parse(answer).repository.pullRequest.reviewThreads;
  return pageInfo?.hasNextPage ? [...nodes, ...(await listThreads(conversation, pageInfo.endCursor))] : nodes;
}

/** Resolves or reopens threads, each named by the id of its first comment. A token that may not changes nothing. */
export async function setResolved(conversation: Conversation, wanted: ReadonlyMap<number, boolean>): Promise<void> {
  if (wanted.size === 0) return;
  for (const { id, isResolved, comments } of (await optional(listThreads(conversation))) ?? []) {
    if (wanted.get(comments.nodes[0]?.databaseId ?? 0) !== !isResolved) continue;
    const field = isResolved ? "unresolveReviewThread" : "resolveReviewThread";
    const mutation = `mutation ($threadId: ID!) { ${field}(input: { threadId: $threadId }) { thread { id } } }`;
    if (!(await optional(conversation.github.octokit.graphql(mutation, { threadId: id })))) return;
  }
}
