import * as z from "zod";
import type { GitHub } from "../client.ts";
import { optional } from "../errors.ts";
import { marked, readMarker } from "../markers.ts";

/** What an issue of ours is about. Its marker holds this, so later releases must read it. */
export interface Breakage {
  workflow: string;
  jobs: string[];
  /** The identities of the failures of one cause. */
  failures: string[];
  /** The digests of the names of the tests among them. */
  tests: string[];
}

export interface BreakageIssue extends Breakage {
  number: number;
}

const Names = z.array(z.string());
const Stored = z.object({ workflow: z.string(), jobs: Names, failures: Names, tests: Names });
const Issue = z.object({ number: z.int(), body: z.string().nullish() });

/** The open issues in which `creator` reported a failure. */
export async function breakageIssues({ octokit, repo }: GitHub, creator: string): Promise<BreakageIssue[]> {
  const query = { ...repo, creator, state: "open", per_page: 100 } as const;
  const issues = z.array(Issue).parse((await optional(octokit.paginate(octokit.issues.listForRepo, query))) ?? []);
  return issues.flatMap(({ number, body }) => {
    try {
      return { number, ...Stored.parse(JSON.parse(readMarker(body ?? "", "issue")?.breakage ?? "")) };
    } catch {
      return [];
    }
  });
}

export const isSameBreakage = (a: Breakage, b: Breakage) => a.failures.some((id) => b.failures.includes(id));

export async function openBreakageIssue(
  github: GitHub,
  creator: string,
  { title, markdown, breakage }: { title: string; markdown: string; breakage: Breakage },
): Promise<void> {
  const body = marked("issue", { breakage: JSON.stringify(breakage) }, markdown);
  await github.createOnce<unknown>(
    () => github.octokit.issues.create({ ...github.repo, title, body }),
    async () => (await breakageIssues(github, creator)).find((issue) => isSameBreakage(issue, breakage)),
  );
}

export async function closeIssue({ octokit, repo }: GitHub, number: number, markdown: string): Promise<void> {
  const issue = { ...repo, issue_number: number };
  await octokit.issues.update({ ...issue, state: "closed", state_reason: "completed" });
  await octokit.issues.createComment({ ...issue, body: markdown });
}
