import type { Change } from "../repo/change.ts";
import type { Finding } from "../report/finding.ts";
import { code } from "../report/markdown/escape.ts";
import { inlineComment, isMinor } from "../report/markdown/findings.ts";
import { uniqueBy } from "../support/collections.ts";
import { memoize } from "../support/memo.ts";
import { plural } from "../support/text.ts";
import { hasStatus } from "./errors.ts";
import { findingBody, findingComments } from "./finding-comments.ts";
import { marked } from "./markers.ts";
import type { Target } from "./target.ts";

/** A finding, and the lines of the diff that its comment stands on. */
export interface Placed {
  finding: Finding;
  position: { path: string; line: number; side: "LEFT" | "RIGHT"; start_line?: number; start_side?: "RIGHT" };
  canApply: boolean;
}

/** The worst findings that a pull request can show on their line. One line outside the hunks would fail the review. */
export async function placeFindings(findings: readonly Finding[], change: Change, limit: number): Promise<Placed[]> {
  const hunksOf = memoize(change.hunks.bind(change));
  const placed: Placed[] = [];
  for (const finding of uniqueBy(findings, ({ fingerprint }) => fingerprint)) {
    if (placed.length >= limit) break;
    if (isMinor(finding)) continue;
    const { path, line, endLine = line, side = "head", suggestion } = finding;
    const file = change.files.find((each) => each.path === path || (side === "base" && each.oldPath === path));
    const hunk =
      file && (await hunksOf(file)).map((each) => each[side]).find(({ first, last }) => first <= line && line <= last);
    if (!hunk) continue;
    const canApply = suggestion !== undefined && side === "head" && line <= endLine && endLine <= hunk.last;
    const range = canApply && endLine > line && ({ start_line: line, start_side: "RIGHT", line: endLine } as const);
    const position = { path: file.path, line, side: side === "base" ? "LEFT" : "RIGHT", ...range } as const;
    placed.push({ finding, position, canApply });
  }
  return placed;
}

/** Posts the comments as one review. Gives false if GitHub sees the diff otherwise and refuses their lines. */
export async function postReview(target: Target, producer: string, placed: readonly Placed[]): Promise<boolean> {
  const { github, number, head } = target;
  const comments = placed.map(({ finding, position, canApply }) => ({
    ...position,
    body: findingBody(producer, finding, inlineComment(finding, { canApply })),
  }));
  const body = marked(
    "review",
    { head },
    `Assay has ${plural(placed.length, "comment")} on ${code(head.slice(0, 7))}.`,
  );
  const review = { ...github.repo, pull_number: number, commit_id: head, event: "COMMENT", body, comments } as const;
  try {
    await github.createOnce<unknown>(
      () => github.octokit.pulls.createReview(review),
      async () =>
        (await findingComments(target)).find(({ fields }) => fields.fingerprint === placed[0]?.finding.fingerprint),
    );
    return true;
  } catch (error) {
    if (hasStatus(error, 422)) return false;
    throw error;
  }
}
