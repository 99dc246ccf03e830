import * as z from "zod";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";

/** One GraphQL mutation. Each is safe to repeat. */
export interface Mutation {
  field: "resolveReviewThread" | "unresolveReviewThread" | "updatePullRequestReviewComment";
  input: { threadId: string } | { pullRequestReviewCommentId: string; body: string };
}

/** A request has to end within GitHub's time limit. */
const BATCH_SIZE = 40;

const Answers = z.record(z.string(), z.unknown());

/** Applies many mutations in few calls, and gives those that GitHub refused. */
export async function mutate(github: GitHub, mutations: readonly Mutation[]): Promise<Set<Mutation>> {
  const refused = new Set<Mutation>();
  for (let start = 0; start < mutations.length; start += BATCH_SIZE) {
    const batch = mutations.slice(start, start + BATCH_SIZE);
    const answers = Answers.safeParse(await optional(send(github, batch).catch(answersIn))).data;
    for (const [index, mutation] of batch.entries()) {
      if (!answers?.[numbered(mutation.field, index)]) refused.add(mutation);
    }
  }
  return refused;
}

/** Applies mutations that need the same permission one by one, up to the first that GitHub refuses. */
export async function mutateSingly(github: GitHub, mutations: readonly Mutation[]): Promise<void> {
  for (const mutation of mutations) if ((await mutate(github, [mutation])).size > 0) return;
}

const numbered = (name: string, index: number) => (index > 0 ? `${name}${index}` : name);

function send({ octokit }: GitHub, batch: readonly Mutation[]): Promise<unknown> {
  const declarations: string[] = [];
  const values: Record<string, string> = {};
  const fields = batch.map(({ field, input }, index) => {
    const members = Object.entries(input).map(([key, value]) => {
      const name = numbered(key, index);
      declarations.push(`$${name}: ${key === "body" ? "String" : "ID"}!`);
      values[name] = value;
      return `${key}: $${name}`;
    });
    const alias = index > 0 ? `${numbered(field, index)}: ` : "";
    return `${alias}${field}(input: { ${members.join(", ")} }) { clientMutationId }`;
  });
  return octokit.graphql(`mutation (${declarations.join(", ")}) { ${fields.join(" ")} }`, values);
}

/** Where some mutations are refused, the others have been applied, and the error holds their answers. */
function answersIn(error: unknown): unknown {
  if (error instanceof Error && error.name === "GraphqlResponseError" && "data" in error) return error.data;
  throw error;
}
