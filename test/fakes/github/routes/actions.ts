import path from "node:path";
import { parse } from "yaml";
import { found, refuse, Reply } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { artifactView, idOf, jobView, runView } from "../views.ts";

const FOLDER = ".github/workflows";

const runOf = ({ repo, params }) => found(repo.runs.find(({ id }) => id === params.run_id));
const jobsOf = (run) => run.attempts.flatMap((attempt) => attempt.jobs);
const jobOf = ({ repo, params }) => found(repo.runs.flatMap(jobsOf).find(({ id }) => id === params.job_id));
const artifactsOf = (repo) => repo.runs.flatMap((run) => run.artifacts).reverse();
const artifactOf = ({ repo, params }) => found(artifactsOf(repo).find(({ id }) => id === params.artifact_id));
const attemptOf = (request) => found(runOf(request).attempts[request.params.attempt_number - 1]);
const isWorkflow = (file: string, id) => [String(idOf(file)), path.basename(file), file].includes(String(id));
const counted = (key: string, items, view, { page }) => ({
  total_count: items.length,
  [key]: page(items).map((item) => view(item)),
});

/** The workflow files of the default branch. */
function workflowsOf(repo) {
  const files = repo.git
    .attempt("ls-tree", "--name-only", repo.defaultBranch, `${FOLDER}/`)
    .split("\n")
    .filter(Boolean);
  return files.map((file) => ({
    id: idOf(file),
    path: file,
    name: parse(repo.read(repo.defaultBranch, file))?.name ?? file,
    state: "active",
  }));
}

const workflowOf = ({ repo, params }) =>
  found(workflowsOf(repo).find((workflow) => isWorkflow(workflow.path, params.workflow_id)));

function listRuns(request) {
  const { workflow_id, branch, event, status, head_sha } = request.params;
  const runs = request.repo.runs
    .filter((run) => !workflow_id || isWorkflow(run.path, workflow_id))
    .filter((run) => (!branch || run.head_branch === branch) && (!head_sha || run.head_sha === head_sha))
    .filter(
      (run) =>
        (!event || run.event === event) && (!status || [run.latest.status, run.latest.conclusion].includes(status)),
    );
  return counted("workflow_runs", runs.reverse(), runView, request);
}

function downloadLog(request) {
  const job = jobOf(request);
  if (job.logExpired) refuse(410, "Gone");
  if (job.status !== "completed" || job.logDelay-- > 0) refuse(404, "Not Found");
  return request.github.redirectTo(job.log, "text/plain");
}

function listArtifacts(request, artifacts) {
  const { name } = request.params;
  return counted(
    "artifacts",
    artifacts.filter((artifact) => !name || artifact.name === name),
    artifactView,
    request,
  );
}

function downloadArtifact(request) {
  const { expired, zip } = artifactOf(request);
  return expired ? refuse(410, "Artifact has expired") : request.github.redirectTo(zip, "application/zip");
}

function dispatch(request) {
  const { repo, caller, body } = request;
  const { ref, inputs = {} } = body;
  const workflow = workflowOf(request);
  const branch = ref.replace(/^refs\/heads\//, "");
  if (!repo.git.readRef(`refs/heads/${branch}`)) refuse(422, `No ref found for: ${ref}`);

  const source = parse(repo.git.attempt("show", `${branch}:${workflow.path}`) ?? "") ?? {};
  const triggers = source.on?.constructor === Object ? Object.keys(source.on) : [source.on].flat();
  if (!triggers.includes("workflow_dispatch")) refuse(422, "Workflow does not have 'workflow_dispatch' trigger");
  const declared = source.on.workflow_dispatch?.inputs ?? {};
  const unexpected = Object.keys(inputs).filter((name) => !(name in declared));
  if (unexpected.length > 0) refuse(422, `Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
  const missing = Object.keys(declared).find(
    (name) => declared[name]?.required && !(name in inputs) && !("default" in declared[name]),
  );
  if (missing) refuse(422, `Required input '${missing}' not provided`);

  const display_title = source["run-name"]?.replace(
    /\$\{\{\s*inputs\.([\w-]+)\s*\}\}/g,
    (_, name) => inputs[name] ?? "",
  );
  const fields = { name: workflow.name, path: workflow.path, display_title, actor: caller.login };
  const run = repo.addRun({ ...fields, event: "workflow_dispatch", head_branch: branch });
  repo.dispatches.push({ workflow: workflow.path, ref, inputs, run });
  const { url, html_url } = runView(run);
  return body.return_run_details ? { workflow_run_id: run.id, run_url: url, html_url } : new Reply(204);
}

function rerun(run, keeps?) {
  if (run.latest.status !== "completed") refuse(403, "This workflow is already running");
  if (run.attempts.length > 50) refuse(403, "This workflow run cannot be retried");
  run.rerun(keeps);
  return {};
}

function rerunFailed(request) {
  const run = runOf(request);
  return run.latest.conclusion === "success" ? refuse(403, "This workflow run cannot be retried") : rerun(run);
}

function rerunJob(request) {
  const job = jobOf(request);
  return rerun(job.run, (other) => other !== job);
}

export const actions: Routes = {
  "actions/list-repo-workflows": [
    "actions:read",
    (request) => counted("workflows", workflowsOf(request.repo), (workflow) => workflow, request),
  ],
  "actions/get-workflow": ["actions:read", workflowOf],
  "actions/create-workflow-dispatch": ["actions:write", dispatch],
  "actions/list-workflow-runs-for-repo": ["actions:read", listRuns],
  "actions/list-workflow-runs": ["actions:read", listRuns],
  "actions/get-workflow-run": ["actions:read", (request) => runView(runOf(request))],
  "actions/get-workflow-run-attempt": [
    "actions:read",
    (request) => attemptOf(request) && runView(runOf(request), request.params.attempt_number),
  ],
  "actions/list-jobs-for-workflow-run": [
    "actions:read",
    (request) =>
      counted("jobs", request.params.filter === "all" ? jobsOf(runOf(request)) : runOf(request).jobs, jobView, request),
  ],
  "actions/list-jobs-for-workflow-run-attempt": [
    "actions:read",
    (request) => counted("jobs", attemptOf(request).jobs, jobView, request),
  ],
  "actions/get-job-for-workflow-run": ["actions:read", (request) => jobView(jobOf(request))],
  "actions/download-job-logs-for-workflow-run": ["actions:read", downloadLog],
  "actions/list-artifacts-for-repo": ["actions:read", (request) => listArtifacts(request, artifactsOf(request.repo))],
  "actions/list-workflow-run-artifacts": [
    "actions:read",
    (request) => listArtifacts(request, runOf(request).artifacts),
  ],
  "actions/get-artifact": ["actions:read", (request) => artifactView(artifactOf(request))],
  "actions/download-artifact": ["actions:read", downloadArtifact],
  "actions/re-run-workflow": ["actions:write", (request) => rerun(runOf(request), () => false)],
  "actions/re-run-workflow-failed-jobs": ["actions:write", rerunFailed],
  "actions/re-run-job-for-workflow-run": ["actions:write", rerunJob],
};
