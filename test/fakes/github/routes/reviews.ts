import { found, refuse, refuseLongBody } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { now, reviewCommentView, userView } from "../views.ts";
import { pullOf } from "./pulls.ts";

const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };
const unprocessable = (reason: string) => refuse(422, "Unprocessable Entity", [reason]);

export function reviewCommentOf({ repo, params }) {
  const isIt = (comment) => comment.id === params.comment_id;
  const pull = found(repo.pulls.find((candidate) => candidate.reviewComments.some(isIt)));
  return { pull, comment: pull.reviewComments.find(isIt) };
}

/** Which hunk of the patch shows this line, or -1. */
function hunkOf(patch = "", line: number, side = "RIGHT"): number {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].findIndex((header) => {
    const [start, count = 1] = side === "LEFT" ? header.slice(1, 3) : header.slice(3, 5);
    return line >= +start && line < +start + +count;
  });
}

function checkPlace(pull, commit: string, { path, line, side, start_line, start_side = side, subject_type, body }) {
  refuseLongBody(body);
  const file =
    pull.files(commit).find(({ filename }) => filename === path) ?? unprocessable("Path could not be resolved");
  if (subject_type === "file") return;
  const hunk = hunkOf(file.patch, line, side);
  if (hunk < 0) unprocessable("Line could not be resolved");
  if (start_line === undefined) return;
  if (start_line >= line) unprocessable("Start line must precede the end line");
  if (hunkOf(file.patch, start_line, start_side) !== hunk)
    unprocessable("Start line must be part of the same hunk as the line");
}

function checkCommit(pull, commit: string) {
  const isPart =
    commit === pull.headSha || pull.repo.git.attempt("rev-list", `${pull.baseSha}..${pull.headSha}`).includes(commit);
  if (!isPart) unprocessable("The commitOID is not part of the pull request");
}

function createReview(request) {
  const pull = pullOf(request);
  const { commit_id = pull.headSha, event, body = "", comments = [] } = request.body;
  const { login } = request.caller;
  refuseLongBody(body);
  checkCommit(pull, commit_id);
  if (event === "COMMENT" && !body && comments.length === 0) unprocessable("A review needs a body or a comment");
  for (const comment of comments) checkPlace(pull, commit_id, { ...comment, subject_type: "line" });

  const id = request.github.nextId();
  pull.reviews.push({
    id,
    body,
    commit_id,
    user: userView(login),
    state: STATES[event] ?? "PENDING",
    submitted_at: now(),
  });
  // Nobody else sees the comments of a pending review.
  if (event)
    for (const comment of comments)
      pull.reviewComment(comment.body, login, { ...comment, commit_id, pull_request_review_id: id });
  return pull.reviews.at(-1);
}

function reply(request, commentId: number) {
  const { pull, comment } = reviewCommentOf({ repo: request.repo, params: { comment_id: commentId } });
  refuseLongBody(request.body.body);
  return reviewCommentView(pull, pull.reply(comment, request.body.body, request.caller.login));
}

function createComment(request) {
  const { body, caller } = request;
  if (body.in_reply_to) return reply(request, body.in_reply_to);
  const pull = pullOf(request);
  checkCommit(pull, body.commit_id);
  checkPlace(pull, body.commit_id, body);
  return reviewCommentView(pull, pull.reviewComment(body.body, caller.login, body));
}

function listComments(request) {
  const pull = pullOf(request);
  return request.page(pull.reviewComments).map((comment) => reviewCommentView(pull, comment));
}

function getComment(request) {
  const { pull, comment } = reviewCommentOf(request);
  return reviewCommentView(pull, comment);
}

function updateComment(request) {
  refuseLongBody(request.body.body);
  Object.assign(reviewCommentOf(request).comment, { body: request.body.body, updated_at: now() });
  return getComment(request);
}

function deleteComment(request) {
  const { pull, comment } = reviewCommentOf(request);
  pull.reviewComments.splice(pull.reviewComments.indexOf(comment), 1);
}

export const reviews: Routes = {
  "pulls/list-reviews": ["pull_requests:read", (request) => request.page(pullOf(request).reviews)],
  "pulls/create-review": ["pull_requests:write", createReview],
  "pulls/list-review-comments": ["pull_requests:read", listComments],
  "pulls/get-review-comment": ["pull_requests:read", getComment],
  "pulls/create-review-comment": ["pull_requests:write", createComment],
  "pulls/create-reply-for-review-comment": [
    "pull_requests:write",
    (request) => reply(request, request.params.comment_id),
  ],
  "pulls/update-review-comment": ["pull_requests:write", updateComment],
  "pulls/delete-review-comment": ["pull_requests:write", deleteComment],
};
