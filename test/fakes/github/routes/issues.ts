import { authorize } from "../auth.ts";
import { found, refuse, refuseLongBody } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { commentView, issueView, labelView, now } from "../views.ts";

export const READ = "issues:read|pull_requests:read";
export const WRITE = "issues:write|pull_requests:write";

export const issueOf = ({ repo, params }) => found(repo.issues[params.issue_number - 1]);

export function commentOf({ repo, params }) {
  const isIt = (comment) => comment.id === params.comment_id;
  const issue = found(repo.issues.find((candidate) => candidate.comments.some(isIt)));
  return { issue, comment: issue.comments.find(isIt) };
}

/** These routes serve both kinds, and each kind needs its own permission. */
export function writable(issue, { caller, body }) {
  authorize(caller, issue.branch ? "pull_requests:write" : "issues:write", issue.repo);
  refuseLongBody(body.body);
  return issue;
}

/** Using a label creates it. */
function useLabels(repo, labels): string[] {
  const names = labels.map((label) => label.name ?? label);
  for (const name of names) if (!repo.labels.some((label) => label.name === name)) repo.labels.push(labelView(name));
  return names;
}

function list({ repo, params: { state = "open", labels, creator, direction }, page }) {
  const matching = repo.issues
    .filter((issue) => state === "all" || issue.state === state)
    .filter((issue) => !creator || issue.author === creator)
    .filter((issue) => !labels || labels.split(",").every((label) => issue.labels.includes(label)));
  return page(direction === "asc" ? matching : matching.reverse()).map(issueView);
}

function create({ repo, caller, body: { title, body = null, labels = [] } }) {
  refuseLongBody(body);
  return issueView(repo.openIssue({ title, body, labels: useLabels(repo, labels), author: caller.login }));
}

function update(request) {
  const issue = writable(issueOf(request), request);
  const labels = useLabels(request.repo, request.body.labels ?? issue.labels);
  return issueView(Object.assign(issue, request.body, { labels, updated_at: now() }));
}

function listComments(request) {
  const issue = issueOf(request);
  const since = Date.parse(request.params.since ?? "1970");
  return request
    .page(issue.comments.filter((comment) => Date.parse(comment.updated_at) >= since))
    .map((comment) => commentView(issue, comment));
}

function createComment(request) {
  const { body, caller } = request;
  const issue = writable(issueOf(request), request);
  if (!body.body.trim()) refuse(422, "Body cannot be blank");
  return commentView(issue, issue.comment(body.body, caller.login, { app: caller.app }));
}

function getComment(request) {
  const { issue, comment } = commentOf(request);
  return commentView(issue, comment);
}

function updateComment(request) {
  const { issue, comment } = commentOf(request);
  return commentView(writable(issue, request), Object.assign(comment, { body: request.body.body, updated_at: now() }));
}

function deleteComment(request) {
  const { issue, comment } = commentOf(request);
  writable(issue, request).comments.splice(issue.comments.indexOf(comment), 1);
}

function addLabels(request) {
  const issue = writable(issueOf(request), request);
  issue.labels = [...new Set([...issue.labels, ...useLabels(request.repo, request.body.labels ?? request.body)])];
  return issue.labels.map(labelView);
}

function removeLabel(request) {
  const issue = writable(issueOf(request), request);
  if (!issue.labels.includes(request.params.name)) refuse(404, "Label does not exist");
  issue.labels = issue.labels.filter((name) => name !== request.params.name);
  return issue.labels.map(labelView);
}

function createLabel({ repo, body }) {
  if (repo.labels.some(({ name }) => name === body.name))
    refuse(422, "Validation Failed", [{ code: "already_exists", field: "name" }]);
  repo.labels.push({ ...labelView(body.name), ...body });
  return repo.labels.at(-1);
}

export const issues: Routes = {
  "issues/list-for-repo": [READ, list],
  "issues/get": [READ, (request) => issueView(issueOf(request))],
  "issues/create": ["issues:write", create],
  "issues/update": [WRITE, update],
  "issues/list-comments": [READ, listComments],
  "issues/get-comment": [READ, getComment],
  "issues/create-comment": [WRITE, createComment],
  "issues/update-comment": [WRITE, updateComment],
  "issues/delete-comment": [WRITE, deleteComment],
  "issues/list-labels-for-repo": [READ, ({ repo, page }) => page(repo.labels)],
  "issues/list-labels-on-issue": [READ, (request) => request.page(issueOf(request).labels).map(labelView)],
  "issues/get-label": [READ, ({ repo, params }) => found(repo.labels.find(({ name }) => name === params.name))],
  "issues/create-label": [WRITE, createLabel],
  "issues/add-labels": [WRITE, addLabels],
  "issues/remove-label": [WRITE, removeLabel],
};
