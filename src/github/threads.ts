import * as z from "zod";
import type { Conversation } from "./comments.ts";
import { optional } from "./errors.ts";
import type { Mutation } from "./mutations.ts";

const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}`;

const Thread = z.object({
  id: z.string(),
  isResolved: z.boolean(),
  comments: z.object({ nodes: z.array(z.object({ fullDatabaseId: z.coerce.number() })) }),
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

/** What resolves or reopens threads, each named by the id of its first comment. */
export async function resolutions(conversation: Conversation, wanted: ReadonlyMap<number, boolean>) {
  const threads = wanted.size > 0 ? await optional(listThreads(conversation)) : undefined;
  return (threads ?? [])
    .filter(({ isResolved, comments }) => wanted.get(comments.nodes[0]?.fullDatabaseId ?? 0) === !isResolved)
    .map(({ id, isResolved }): Mutation => ({
      field: isResolved ? "unresolveReviewThread" : "resolveReviewThread",
      input: { threadId: id },
    }));
}
