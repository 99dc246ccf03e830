import { Octokit } from "@octokit/rest";
import { unzipSync } from "fflate";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { tempFolder } from "../../support/files.ts";
import { events, fakeGitHub } from "./index.ts";

const LINES = Array.from({ length: 20 }, (_, index) => `line ${index + 1}\n`).join("");
const WORKFLOW = "name: Assay\non:\n  workflow_dispatch:\n    inputs:\n      request: { required: true }\n";
const at = { owner: "acme", repo: "shop" };
const onPull = { ...at, pull_number: 1 };
const onIssue = { ...at, issue_number: 1 };

async function setUp(options = {}) {
  const github = await fakeGitHub();
  const repo = github.createRepository({ "a.txt": LINES, ".github/workflows/assay.yml": WORKFLOW }, options);
  const pull = repo.openPull({ "a.txt": LINES.replace("line 2\n", "changed\n") });
  const clientOf = (auth) =>
    new Octokit({ baseUrl: github.url, auth, log: { ...console, info() {}, debug() {}, error() {} } });
  const api = clientOf(github.actionsToken());
  const review = (...lines) =>
    api.pulls.createReview({
      ...onPull,
      event: "COMMENT",
      comments: lines.map((line) => ({ path: "a.txt", line, body: "look" })),
    });
  return { github, repo, pull, api, clientOf, review };
}

describe("the fake GitHub", () => {
  it("describes a change", async () => {
    const { api, pull } = await setUp();
    pull.push({ "é b.bin": new Uint8Array([0, 1]) });
    const { data: files } = await api.pulls.listFiles(onPull);
    expect(files).toMatchObject([
      { filename: "a.txt", additions: 1, deletions: 1 },
      { filename: "é b.bin", status: "added" },
    ]);
    expect((await api.pulls.get(onPull)).data.head.sha).toBe(pull.headSha);
    expect((await api.pulls.list(at)).data).toHaveLength(1);
    expect((await api.repos.get(at)).data.default_branch).toBe("main");
    const { data: comparison } = await api.repos.compareCommitsWithBasehead({
      ...at,
      basehead: `main...${pull.headSha}`,
    });
    expect(comparison).toMatchObject({ ahead_by: 2, merge_base_commit: { sha: pull.baseSha } });
    expect(atob((await api.repos.getContent({ ...at, path: "a.txt" })).data.content)).toBe(LINES);
    expect((await api.repos.getContent({ ...at, path: ".github" })).data).toMatchObject([{ type: "dir" }]);
    expect((await api.repos.getBranch({ ...at, branch: "main" })).data.commit.sha).toBe(pull.baseSha);
    expect((await api.repos.getCollaboratorPermissionLevel({ ...at, username: "author" })).data.permission).toBe(
      "write",
    );
  });

  it("serves a fork's commit by id, and a private repository only with a token", async () => {
    const { github, repo } = await setUp({ private: true });
    const pull = repo.openPull({ "b.txt": "b" }, { from: repo.fork() });
    const options = { cwd: tempFolder(), env: { ...process.env, GIT_TERMINAL_PROMPT: "0" } };
    const git = (...args) => promisify(execFile)("git", args, options);
    await git("init");
    await expect(git("fetch", repo.cloneUrl, pull.headSha)).rejects.toThrow(/Username/);
    await git(
      "fetch",
      "--depth=1",
      repo.cloneUrl.replace("//", `//x-access-token:${github.forkToken()}@`),
      pull.headSha,
      "refs/pull/2/head",
    );
    expect((await git("show", `${pull.headSha}:b.txt`)).stdout).toBe("b");
  });

  it("refuses a whole review for one line outside the hunks", async () => {
    const { pull, review } = await setUp();
    await expect(review(2, 6)).rejects.toThrow("Line could not be resolved");
    expect(pull.reviewComments).toEqual([]);
    await review(2, 5);
    expect(pull.reviewComments).toHaveLength(2);
  });

  it("follows threads through pushes, and resolves them only with contents: write", async () => {
    const { github, api, pull, clientOf, review } = await setUp();
    await review(2, 4);
    await api.pulls.createReplyForReviewComment({ ...onPull, comment_id: pull.reviewComments[0].id, body: "ok" });
    pull.push({ "a.txt": LINES.replace("line 2\n", "two\nlines\n") });
    const { repository } = await api.graphql(`{ repository(owner: "acme", name: "shop") { pullRequest(number: 1) {
      reviewThreads(first: 9) { nodes { id line isOutdated comments(first: 9) { totalCount } } } } } }`);
    const threads = repository.pullRequest.reviewThreads.nodes;
    expect(threads).toMatchObject([{ isOutdated: true, comments: { totalCount: 2 } }, { line: 5 }]);
    expect((await api.pulls.listReviewComments(onPull)).data).toHaveLength(3);

    const resolve = `mutation { resolveReviewThread(input: { threadId: "${threads[0].id}" }) { thread { id } } }`;
    await expect(clientOf(github.actionsToken({ pull_requests: "write" })).graphql(resolve)).rejects.toThrow(
      "not accessible",
    );
    await api.graphql(resolve);
    expect(pull.reviewComments[0].resolved).toBe(true);
  });

  it("pages lists, and keeps a fork's token from writing", async () => {
    const { github, pull, clientOf } = await setUp();
    for (let count = 0; count < 101; count++) pull.comment("hello");
    const api = clientOf(github.forkToken());
    expect(await api.paginate(api.issues.listComments, { ...onIssue, per_page: 500 })).toHaveLength(101);
    expect(github.calls).toHaveLength(2);
    await expect(api.issues.createComment({ ...onIssue, body: "x" })).rejects.toMatchObject({ status: 403 });
  });

  it("keeps issues, labels and reactions", async () => {
    const { api } = await setUp();
    const { data: issue } = await api.issues.create({ ...at, title: "t", labels: ["qa"] });
    expect((await api.issues.listForRepo({ ...at, labels: "qa" })).data).toMatchObject([{ number: issue.number }]);
    const { data: comment } = await api.issues.createComment({ ...onIssue, body: "x" });
    const react = () => api.reactions.createForIssueComment({ ...at, comment_id: comment.id, content: "eyes" });
    expect([(await react()).status, (await react()).status]).toEqual([201, 200]);
  });

  it("appends annotations, and reports a request that breaks the schema", async () => {
    const { github, api, pull } = await setUp();
    const annotation = { path: "a.txt", start_line: 1, end_line: 1, annotation_level: "notice", message: "m" };
    const output = (count) => ({ title: "t", summary: "s", annotations: Array(count).fill(annotation) });
    const { data } = await api.checks.create({ ...at, name: "c", head_sha: pull.headSha, output: output(50) });
    await api.checks.update({ ...at, check_run_id: data.id, conclusion: "neutral", output: output(1) });
    const { data: listed } = await api.checks.listForRef({ ...at, ref: pull.headSha });
    expect(listed.check_runs).toMatchObject([{ status: "completed", output: { annotations_count: 51 } }]);
    await expect(api.checks.update({ ...at, check_run_id: data.id, output: output(51) })).rejects.toMatchObject({
      status: 422,
    });
    expect(github.violations.splice(0)).toEqual([expect.stringContaining("more than 50")]);
  });

  it("serves runs, late logs, artifacts, reruns and dispatches", async () => {
    const { api, repo, pull } = await setUp();
    const run = repo.addRun({ pull, jobs: [{ conclusion: "failure", log: "boom", logDelay: 1 }] });
    const download = () => api.actions.downloadJobLogsForWorkflowRun({ ...at, job_id: run.jobs[0].id });
    await expect(download()).rejects.toMatchObject({ status: 404 });
    expect((await download()).data).toBe("boom");
    expect((await api.actions.listJobsForWorkflowRun({ ...at, run_id: run.id })).data.total_count).toBe(1);

    run.addArtifact("report", { "r.json": "{}" });
    const [{ id }] = (await api.actions.listWorkflowRunArtifacts({ ...at, run_id: run.id })).data.artifacts;
    const { data: zip } = await api.actions.downloadArtifact({ ...at, artifact_id: id, archive_format: "zip" });
    expect(Object.keys(unzipSync(new Uint8Array(zip)))).toEqual(["r.json"]);

    await api.actions.reRunWorkflowFailedJobs({ ...at, run_id: run.id });
    expect((await api.actions.listWorkflowRunsForRepo(at)).data.workflow_runs).toMatchObject([{ run_attempt: 2 }]);
    const dispatch = (inputs) =>
      api.actions.createWorkflowDispatch({
        ...at,
        workflow_id: "assay.yml",
        ref: "main",
        inputs,
        return_run_details: true,
      });
    await expect(dispatch({})).rejects.toThrow("Required input");
    expect((await dispatch({ request: "r" })).data.workflow_run_id).toBe(repo.dispatches[0].run.id);
  });

  it("builds a draft pull request from git data", async () => {
    const { api, repo, pull } = await setUp();
    const { data: blob } = await api.git.createBlob({ ...at, content: btoa("new"), encoding: "base64" });
    const entries = [{ path: "src/b.txt", mode: "100644", type: "blob", sha: blob.sha }];
    const { data: tree } = await api.git.createTree({ ...at, base_tree: pull.baseSha, tree: entries });
    const { data: commit } = await api.git.createCommit({
      ...at,
      message: "m",
      tree: tree.sha,
      parents: [pull.baseSha],
    });
    await api.git.createRef({ ...at, ref: "refs/heads/qa/fix", sha: commit.sha });
    await expect(api.git.updateRef({ ...at, ref: "heads/qa/fix", sha: pull.headSha })).rejects.toThrow("fast forward");
    const open = () => api.pulls.create({ ...at, head: "qa/fix", base: "main", title: "t", draft: true });
    await open();
    await expect(open()).rejects.toThrow("already exists");
    expect([repo.read("qa/fix", "src/b.txt"), repo.read("qa/fix", "a.txt")]).toEqual(["new", LINES]);
  });

  it.each([
    ["error-before", 0],
    ["error-after", 1],
    ["drop-before", 0],
    ["drop-after", 1],
    ["rate-limit", 0],
  ])("leaves, on %s, %d comments", async (fault, count) => {
    const { github, api, pull } = await setUp();
    github.fail("issues/create-comment", fault);
    await expect(api.issues.createComment({ ...onIssue, body: "x" })).rejects.toThrow();
    expect(pull.comments).toHaveLength(count);
  });

  it("builds webhook payloads that fit their schemas", async () => {
    const { repo, pull } = await setUp();
    const run = repo.addRun({
      pull,
      jobs: [{ conclusion: "failure", steps: [{ name: "test", conclusion: "failure" }] }],
    });
    const built = [
      () => events.pullRequest(pull),
      () => events.pullRequest(pull, "synchronize"),
      () => events.issues(repo.openIssue()),
      () => events.issueComment(pull, pull.comment("/qa")),
      () => events.reviewComment(pull, pull.reviewComment("/qa", "maintainer", { path: "a.txt", line: 2 })),
      () => events.checkRun(repo, repo.checkRuns[0], "requested_action", { identifier: "review" }),
      () => events.workflowRun(run),
      () => events.workflowJob(run.jobs[0]),
      () => events.workflowDispatch(repo, { request: "r" }),
      () => events.installation(1),
      () => events.repositoriesRemoved(repo),
    ];
    for (const build of built) expect.soft(() => expect(build().payload.installation.id).toBe(1)).not.toThrow();
  });
});
