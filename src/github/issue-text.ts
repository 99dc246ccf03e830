import * as z from "zod";
import { describeError, UsageError } from "../support/errors.ts";
import type { GitHub } from "./client.ts";
import { hasStatus } from "./errors.ts";
import { hasMarker } from "./markers.ts";

const Text = z.object({ body: z.string().nullish() });
const Issue = Text.extend({ title: z.string() });

/** What people wrote on an issue. Of the first hundred comments, ours and bare commands are left out. */
export async function readIssue(
  { octokit, repo, fullName }: GitHub,
  number: number,
): Promise<{ title: string; body: string; comments: string[] }> {
  const at = { ...repo, issue_number: number };
  try {
    const { title, body } = Issue.parse((await octokit.issues.get(at)).data);
    const { data } = await octokit.issues.listComments({ ...at, per_page: 100 });
    const comments = z
      .array(Text)
      .parse(data)
      .map((comment) => comment.body?.trim() ?? "")
      .filter((text) => text && !hasMarker(text) && !/^\/qa\b.*$/.test(text));
    return { title, body: body ?? "", comments };
  } catch (error) {
    if (!hasStatus(error, 401, 403, 404, 410)) throw error;
    throw new UsageError(
      `Issue ${number} of ${fullName} cannot be read (${describeError(error)})`,
      "Check its number, and that GITHUB_TOKEN may read issues",
    );
  }
}
