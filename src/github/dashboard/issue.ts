import * as z from "zod";
import type { GitHub } from "../client.ts";
import { ownComments } from "../comments.ts";
import { marked, readMarker } from "../markers.ts";
import { isSameName } from "../people.ts";
import { MAX_BODY_BYTES } from "../target.ts";

const LABEL = "assay-dashboard";
const COPY_NOTE = "This comment holds a copy of the dashboard's history, so that editing the issue loses nothing.";

const Issue = z.object({
  number: z.int(),
  title: z.string(),
  body: z.string().nullish(),
  user: z.object({ login: z.string(), type: z.string().optional() }).nullish(),
  pull_request: z.unknown().optional(),
});
type Issue = z.infer<typeof Issue>;

export interface Board {
  github: GitHub;
  identity: () => Promise<string>;
  title: string;
}

export interface DashboardIssue {
  number: number;
  /** The packed history, from each place that still has it. */
  copies: string[];
  /** Our comment that holds a copy. */
  commentId?: number;
}

const historyIn = (body: string) => readMarker(body, "dashboard")?.history;

/** The oldest dashboard, open or closed. Its label, its marker or its title is enough to know it by. */
async function findIssue({ github: { octokit, repo }, identity, title }: Board): Promise<Issue | undefined> {
  const login = await identity();
  async function list(filter: { labels: string } | { creator: string }) {
    const query = { ...repo, ...filter, state: "all", direction: "asc", per_page: 100 } as const;
    const all = z.array(Issue).parse(await octokit.paginate(octokit.issues.listForRepo, query));
    return all.filter((issue) => !issue.pull_request);
  }
  // Another bot's counts too, so that a move between the Action and the App keeps the history.
  const isOurs = ({ user }: Issue) => isSameName(user?.login, login) || user?.type === "Bot";
  const looksLikeIt = (issue: Issue) => historyIn(issue.body ?? "") !== undefined || issue.title === title;
  return (await list({ labels: LABEL })).find(isOurs) ?? (await list({ creator: login })).find(looksLikeIt);
}

export async function findDashboard(board: Board): Promise<DashboardIssue | undefined> {
  const issue = await findIssue(board);
  if (!issue) return undefined;
  const [comment] = await ownComments({ ...board, number: issue.number }, "dashboard", "conversation");
  const copies = [comment?.fields.history, historyIn(issue.body ?? "")].filter((copy) => copy !== undefined);
  return { number: issue.number, copies, commentId: comment?.id };
}

/** Opens the dashboard, or edits it in place and opens it again. Gives its number. */
export async function saveDashboard(
  board: Board,
  existing: DashboardIssue | undefined,
  { markdown, history }: { markdown: string; history: string },
): Promise<number> {
  const { github, title } = board;
  const { octokit, repo } = github;
  const whole = marked("dashboard", { history }, markdown);
  const body = Buffer.byteLength(whole) <= MAX_BODY_BYTES ? whole : marked("dashboard", { history: "" }, markdown);
  const { number } =
    existing ??
    (await github.createOnce<{ number: number }>(
      async () => (await octokit.issues.create({ ...repo, title, body, labels: [LABEL] })).data,
      () => findIssue(board),
    ));

  const copy = { ...repo, body: marked("dashboard", { history }, COPY_NOTE) };
  if (existing?.commentId) {
    await octokit.issues.updateComment({ ...copy, comment_id: existing.commentId });
  } else {
    await github.createOnce<unknown>(
      () => octokit.issues.createComment({ ...copy, issue_number: number }),
      async () => (await findDashboard(board))?.commentId,
    );
  }
  if (existing) await octokit.issues.update({ ...repo, issue_number: number, body, state: "open" });
  return number;
}
