import * as z from "zod";
import type { GitHub } from "./client.ts";
import { optional } from "./errors.ts";

/** One GraphQL mutation. All of the ones that we use take an id, and some a body. */
export interface Mutation {
  field: "resolveReviewThread" | "unresolveReviewThread" | "updatePullRequestReviewComment";
  input: { threadId: string } | { pullRequestReviewCommentId: string; body: string };
}

/** GitHub ends a request after ten seconds. */
const BATCH_SIZE = 40;

const Answers = z.record(z.string(), z.unknown());

/** Applies many mutations in few calls, and gives those that GitHub refused. Each must be safe to repeat. */
export async function mutate(github: GitHub, mutations: readonly Mutation[]): Promise<Mutation[]> {
  const refused: Mutation[] = [];
  for (let start = 0; start < mutations.length; start += BATCH_SIZE) {
    const batch = mutations.slice(start, start + BATCH_SIZE);
    const answers = Answers.safeParse(await optional(send(github, batch))).data;
    refused.push(...batch.filter((_, index) => !answers?.[`m${index}`]));
  }
  return refused;
}

async function send({ octokit }: GitHub, batch: readonly Mutation[]): Promise<unknown> {
  const variables = batch.flatMap(({ input }, index) =>
    Object.entries(input).map(([key, value]) => ({ key, index, name: `${key}${index}`, value })),
  );
  const declared = variables.map(({ key, name }) => `$${name}: ${key === "body" ? "String" : "ID"}!`);
  const fields = batch.map(({ field }, index) => {
    const input = variables.filter((each) => each.index === index).map(({ key, name }) => `${key}: $${name}`);
    return `m${index}: ${field}(input: { ${input.join(", ")} }) { clientMutationId }`;
  });
  const values = Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  try {
    return await octokit.graphql(`mutation (${declared.join(", ")}) {\n${fields.join("\n")}\n}`, values);
  } catch (error) {
    // Where some are refused, the others have been applied, and the error holds their answers.
    if (error instanceof Error && error.name === "GraphqlResponseError" && "data" in error) return error.data;
    throw error;
  }
}
