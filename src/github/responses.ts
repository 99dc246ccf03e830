// Failures that reach Octokit with the status 200, and that it would pass on as answers.
import * as z from "zod";

const GraphqlErrors = z.object({ errors: z.array(z.object({ type: z.string().optional(), message: z.string() })) });

/** Octokit takes a body that was cut short for an empty one, and so a list of our comments for "none yet". */
export async function fetchWhole(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(...request);
  await response.clone().arrayBuffer();
  return response;
}

/** Gives GraphQL's rate limits and time-outs the status that they have in the REST API. */
export function throwIfPassingFailure(response: { data: unknown }): void {
  for (const { type, message } of GraphqlErrors.safeParse(response.data).data?.errors ?? []) {
    if (type === "RATE_LIMITED") throw Object.assign(new Error(message), { status: 429, response });
    if (message.startsWith("Something went wrong")) throw Object.assign(new Error(message), { status: 502, response });
  }
}
