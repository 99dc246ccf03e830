import { isWorthSaying, renderSummary } from "../report/markdown/summary.ts";
import { type OwnComment, ownComments } from "./comments.ts";
import { hasStatus, optional } from "./errors.ts";
import { marked, packResults, type Results, unpackResults } from "./markers.ts";
import { isCurrent, MAX_BODY_BYTES, type Target } from "./target.ts";

const MAX_ROUNDS = 6;
const MAX_CARRIED_BYTES = 20_000;

/**
 * Makes the one summary comment show the result of every producer, and gives its address. Parallel runs converge
 * because each reads again after it writes. `unchecked` are results that no check run holds, as the token may not
 * write one; the comment's marker carries those.
 */
export async function syncSummary(target: Target, unchecked: Results = {}): Promise<string | undefined> {
  const { github, head, checks } = target;
  for (let round = 1; ; round++) {
    const [kept, ...duplicates] = await ownComments(target, "summary", "conversation");
    // A summary of another commit may be a newer one.
    if (kept && kept.fields.head !== head && !(await isCurrent(target))) return undefined;
    for (const { id } of duplicates)
      await optional(github.octokit.issues.deleteComment({ ...github.repo, comment_id: id }));

    const carried = { ...(kept?.fields.head === head && unpackResults(kept.fields.results)), ...unchecked };
    const checked = await checks.results();
    const results = { ...carried, ...checked, ...unchecked };
    if (!kept && !Object.values(results).some(isWorthSaying)) return undefined;

    const body = bodyOf(target, results, carried);
    if (body.trim() === kept?.body.trim() || round === MAX_ROUNDS) return kept?.url;
    const isEdited = await write(target, body, kept);
    checks.refresh();
    // Whoever edits it after us reads the same check runs. Only a new comment, or what it carries, needs a second look.
    const isPlainEdit = isEdited && Object.keys(carried).length === 0;
    if (isPlainEdit && bodyOf(target, await checks.results(), {}) === body) return kept?.url;
  }
}

function bodyOf({ head, filesUrl }: Target, results: Results, carried: Results): string {
  const packed = Object.keys(carried).length > 0 ? packResults(inOrder(carried), MAX_CARRIED_BYTES) : "";
  const maxBytes = MAX_BODY_BYTES - packed.length;
  const text = renderSummary(Object.values(inOrder(results)), { commit: head, filesUrl, maxBytes });
  return marked("summary", { head, ...(packed && { results: packed }) }, text);
}

function inOrder(results: Results): Results {
  return Object.fromEntries(Object.entries(results).sort(([a], [b]) => a.localeCompare(b, "en")));
}

/** Whether it has edited the existing comment. */
async function write(target: Target, body: string, existing?: OwnComment): Promise<boolean> {
  const { github, number } = target;
  const { issues } = github.octokit;
  if (!existing) {
    await github.createOnce<unknown>(
      () => issues.createComment({ ...github.repo, issue_number: number, body }),
      async () => (await ownComments(target, "summary", "conversation"))[0],
    );
    return false;
  }
  try {
    await issues.updateComment({ ...github.repo, comment_id: existing.id, body });
    return true;
  } catch (error) {
    // A parallel run removed it as a duplicate. The next round finds the one that was kept.
    if (!hasStatus(error, 404)) throw error;
    return false;
  }
}
