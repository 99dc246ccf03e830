// Webhook events as `{ name, payload }`, each checked against GitHub's published schema.
import { webhookApi } from "./schemas.ts";
import * as views from "./views.ts";

/** Any event. The schema supplies what `fields` leaves out. */
export function build(name: string, action: string | undefined, fields) {
  const api = webhookApi();
  const schema = api.schemas[["webhook", name, action].filter(Boolean).join("-").replaceAll("_", "-")];
  const payload = api.complete(schema, { action, ...fields });
  const problem = api.problem(schema, payload);
  if (problem) throw new Error(`The ${name} payload breaks its schema: ${problem}`);
  return { name, payload };
}

/** The fields that every event of a repository has. */
export function about(repo, sender: string) {
  const installation = { id: repo.installationId };
  return { repository: views.repositoryView(repo), installation, sender: views.userView(sender) };
}

export function pullRequest(pull, action = "opened", fields = {}) {
  const push = { before: pull.previousSha, after: pull.headSha };
  const subject = { number: pull.number, pull_request: views.pullView(pull) };
  return build("pull_request", action, { ...about(pull.repo, pull.author), ...subject, ...push, ...fields });
}

export function issues(issue, action = "opened", fields = {}) {
  return build("issues", action, { ...about(issue.repo, issue.author), issue: views.issueView(issue), ...fields });
}

export function issueComment(issue, comment, action = "created") {
  const subject = { issue: views.issueView(issue), comment: views.commentView(issue, comment) };
  return build("issue_comment", action, { ...about(issue.repo, comment.user.login), ...subject });
}

export function reviewComment(pull, comment, action = "created") {
  const subject = { pull_request: views.pullView(pull), comment: views.reviewCommentView(pull, comment) };
  return build("pull_request_review_comment", action, { ...about(pull.repo, comment.user.login), ...subject });
}

/** For a click on a button, pass "requested_action" and its `identifier`. */
export function checkRun(repo, check, action = "completed", { identifier = "", sender = "maintainer" } = {}) {
  const subject = { check_run: views.checkRunView(repo, check), requested_action: { identifier } };
  return build("check_run", action, { ...about(repo, sender), ...subject });
}

export function workflowRun(run, action = "completed") {
  return build("workflow_run", action, { ...about(run.repo, run.actor), workflow_run: views.runView(run) });
}

export function workflowJob(job, action = "completed") {
  return build("workflow_job", action, { ...about(job.run.repo, job.run.actor), workflow_job: views.jobView(job) });
}

export function workflowDispatch(repo, inputs, sender = "maintainer") {
  return build("workflow_dispatch", undefined, {
    ...about(repo, sender),
    inputs,
    ref: `refs/heads/${repo.defaultBranch}`,
  });
}

export function installation(id: number, action = "deleted") {
  return build("installation", action, { installation: { id }, sender: views.userView("maintainer") });
}

export function repositoriesRemoved(repo) {
  const removed = { repositories_removed: [views.repositoryView(repo)] };
  return build("installation_repositories", "removed", {
    ...about(repo, "maintainer"),
    repository: undefined,
    ...removed,
  });
}
