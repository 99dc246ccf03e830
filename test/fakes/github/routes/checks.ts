import { found, refuse } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { checkRunView, now } from "../views.ts";
import { commitOf } from "./repos.ts";

const checkOf = ({ repo, params }) => found(repo.checkRuns.find(({ id }) => id === params.check_run_id));

/** The limits that the published schema leaves out. */
function checkFields({ caller, body: { status, conclusion, output = {} } }) {
  if (!caller.app) refuse(403, "You must authenticate via a GitHub App.");
  if (status === "completed" && !conclusion) refuse(422, "A completed check run needs a conclusion");
  for (const text of [output.summary, output.text]) {
    if (Buffer.byteLength(text ?? "") > 65_535) refuse(422, "Only 65535 bytes are allowed");
  }
  for (const { title = "", message, start_line, end_line, start_column, end_column } of output.annotations ?? []) {
    if (title.length > 255 || Buffer.byteLength(message) > 65_536) refuse(422, "An annotation is too long");
    if (start_line < 1 || end_line < start_line) refuse(422, "An annotation has an invalid line range");
    if ((start_column ?? end_column) && start_line !== end_line) refuse(422, "Columns need a single line");
  }
}

/** Annotations add up; everything else replaces what was there. */
function apply(repo, check, { output: { annotations = [], ...output } = {}, ...fields }) {
  Object.assign(check, fields.conclusion && { completed_at: now() }, fields);
  if (fields.conclusion) check.status = "completed";
  if (check.status !== "completed") Object.assign(check, { conclusion: null, completed_at: null });
  Object.assign(check.output, output);
  check.annotations.push(...annotations);
  return checkRunView(repo, check);
}

function create(request) {
  const { repo, caller, body } = request;
  checkFields(request);
  if (commitOf(repo, body.head_sha) !== body.head_sha) refuse(422, "head_sha must be a full commit id");
  return apply(repo, repo.addCheckRun({ app: caller.app }), body);
}

function update(request) {
  const check = checkOf(request);
  checkFields(request);
  if (check.app.id !== request.caller.app.id)
    refuse(403, "Invalid app_id - check run can only be modified by the GitHub App that created it.");
  return apply(request.repo, check, request.body);
}

function listForRef({ repo, params: { ref, check_name, status, app_id, filter }, page }) {
  const sha = commitOf(repo, ref);
  const onCommit = repo.checkRuns.filter((check) => check.head_sha === sha).reverse();
  const isSameCheck = (a, b) => a.name === b.name && a.app.id === b.app.id && a.check_suite?.id === b.check_suite?.id;
  const matching = onCommit
    .filter((check) => filter === "all" || onCommit.find((other) => isSameCheck(check, other)) === check)
    .filter((check) => !check_name || check.name === check_name)
    .filter((check) => (!status || check.status === status) && (!app_id || check.app.id === app_id));
  return { total_count: matching.length, check_runs: page(matching).map((check) => checkRunView(repo, check)) };
}

export const checks: Routes = {
  "checks/create": ["checks:write", create],
  "checks/update": ["checks:write", update],
  "checks/get": ["checks:read", (request) => checkRunView(request.repo, checkOf(request))],
  "checks/list-for-ref": ["checks:read", listForRef],
  "checks/list-annotations": ["checks:read", (request) => request.page(checkOf(request).annotations)],
};
