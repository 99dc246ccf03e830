// The fake's state in the shapes of GitHub's API. The schemas supply whatever is left out here.
import { createHash } from "node:crypto";

export const now = () => new Date().toISOString().replace(/\.\d+/, "");
export const idOf = (name: string) => createHash("sha1").update(name).digest().readUIntBE(0, 3);

const REACTIONS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "eyes", "rocket"];
const apiUrl = (repo, rest = "") => `${repo.github.url}/repos/${repo.fullName}${rest}`;
const pageOf = (issue) => `${issue.repo.htmlUrl}/${issue.branch ? "pull" : "issues"}/${issue.number}`;

export const userView = (login: string) => ({ login, id: idOf(login), type: login.endsWith("[bot]") ? "Bot" : "User" });
export const appView = (app) => ({ ...app, owner: userView("acme") });
export const labelView = (name: string) => ({ id: idOf(name), name, color: "ededed" });

export function repositoryView(repo) {
  return {
    id: repo.id,
    name: repo.name,
    full_name: repo.fullName,
    owner: userView(repo.owner),
    private: repo.private,
    visibility: repo.private ? "private" : "public",
    fork: Boolean(repo.parent),
    default_branch: repo.defaultBranch,
    has_issues: true,
    pushed_at: repo.activity.at(-1)?.timestamp,
    url: apiUrl(repo),
    html_url: repo.htmlUrl,
    clone_url: repo.cloneUrl,
  };
}

function reactionsView(reactions) {
  const counts = REACTIONS.map((content) => [content, reactions.filter((one) => one.content === content).length]);
  return { total_count: reactions.length, ...Object.fromEntries(counts) };
}

const associationOf = (repo, login: string) => (repo.collaborators[login] ? "COLLABORATOR" : "NONE");

export function issueView(issue) {
  const { id, number, title, body, state, created_at, updated_at, repo } = issue;
  return {
    ...{ id, number, title, body, state, created_at, updated_at },
    node_id: `${issue.branch ? "PR" : "I"}_${id}`,
    user: userView(issue.author),
    author_association: associationOf(repo, issue.author),
    labels: issue.labels.map(labelView),
    comments: issue.comments.length,
    reactions: reactionsView(issue.reactions),
    html_url: pageOf(issue),
    draft: issue.draft,
    pull_request: issue.branch && { url: apiUrl(repo, `/pulls/${number}`), html_url: pageOf(issue) },
  };
}

function endView(repo, ref: string, sha: string) {
  return { ref, sha, label: `${repo.owner}:${ref}`, user: userView(repo.owner), repo: repositoryView(repo) };
}

export function pullView(pull) {
  return {
    ...issueView(pull),
    merged: pull.merged,
    head: endView(pull.headRepo, pull.branch, pull.headSha),
    base: endView(pull.repo, pull.base, pull.baseSha),
  };
}

export function commentView(issue, comment) {
  return {
    ...comment,
    html_url: `${pageOf(issue)}#issuecomment-${comment.id}`,
    issue_url: apiUrl(issue.repo, `/issues/${issue.number}`),
    author_association: associationOf(issue.repo, comment.user.login),
    performed_via_github_app: comment.app ? appView(comment.app) : null,
    reactions: reactionsView(comment.reactions),
  };
}

export function reviewCommentView(pull, comment) {
  return {
    ...commentView(pull, comment),
    html_url: `${pageOf(pull)}#discussion_r${comment.id}`,
    pull_request_url: apiUrl(pull.repo, `/pulls/${pull.number}`),
    line: pull.currentLine(comment) ?? undefined,
    original_line: comment.line,
    original_commit_id: comment.commit_id,
  };
}

export function commitView(repo, commit) {
  return { sha: commit.sha, commit, parents: commit.parents, html_url: `${repo.htmlUrl}/commit/${commit.sha}` };
}

/** The pull requests that GitHub lists on a run or a check: never a fork's. */
function linkedPulls(repo, sha: string) {
  return repo.pulls
    .filter((pull) => pull.state === "open" && pull.headRepo === repo && pull.headSha === sha)
    .map(pullView);
}

export function checkRunView(repo, check) {
  return {
    html_url: `${repo.htmlUrl}/runs/${check.id}`,
    check_suite: { id: idOf(check.head_sha + check.app.slug) },
    ...check,
    app: appView(check.app),
    output: { ...check.output, annotations_count: check.annotations.length },
    pull_requests: linkedPulls(repo, check.head_sha),
  };
}

export function runView(run, attempt = run.attempts.length) {
  const { id, name, path, event, head_branch, head_sha, created_at, repo } = run;
  const { status, conclusion } = run.attempts[attempt - 1];
  return {
    ...{ id, name, path, event, head_branch, head_sha, created_at, status, conclusion },
    display_title: run.display_title ?? name,
    updated_at: created_at,
    run_started_at: created_at,
    run_attempt: attempt,
    run_number: repo.runs.indexOf(run) + 1,
    workflow_id: idOf(path),
    check_suite_id: id,
    url: apiUrl(repo, `/actions/runs/${id}`),
    html_url: `${repo.htmlUrl}/actions/runs/${id}`,
    actor: userView(run.actor),
    triggering_actor: userView(run.actor),
    repository: repositoryView(repo),
    head_repository: repositoryView(run.pull?.headRepo ?? repo),
    pull_requests: linkedPulls(repo, head_sha),
  };
}

export function jobView({ run, steps = [], ...job }) {
  return {
    ...job,
    run_id: run.id,
    workflow_name: run.name,
    head_sha: run.head_sha,
    head_branch: run.head_branch,
    started_at: job.started_at ?? run.created_at,
    completed_at: job.completed_at ?? (job.conclusion && run.created_at),
    html_url: `${run.repo.htmlUrl}/actions/runs/${run.id}/job/${job.id}`,
    check_run_url: apiUrl(run.repo, `/check-runs/${job.id}`),
    steps: steps.map((step, index) => ({ number: index + 1, status: "completed", ...step })),
  };
}

export function artifactView({ run, zip, ...artifact }) {
  const { id, head_branch, head_sha, repo } = run;
  const head_repository_id = (run.pull?.headRepo ?? repo).id;
  return {
    ...artifact,
    size_in_bytes: zip.length,
    archive_download_url: apiUrl(repo, `/actions/artifacts/${artifact.id}/zip`),
    workflow_run: { id, head_branch, head_sha, repository_id: repo.id, head_repository_id },
  };
}
