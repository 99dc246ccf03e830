import path from "node:path";
import { found, refuse, Reply } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { commitView, pullView, repositoryView, userView } from "../views.ts";

const PERMISSION_OF_ROLE = { maintain: "write", triage: "read" };
const CONTENT_TYPES = { blob: "file", tree: "dir", commit: "submodule" };

export const commitOf = (repo, ref: string) => repo.git.resolve(ref) ?? refuse(422, `No commit found for SHA: ${ref}`);

function getContent({ repo, params, accept }) {
  const commit = found(repo.git.resolve(params.ref ?? repo.defaultBranch));
  const sha = found(repo.git.attempt("rev-parse", "--verify", "--quiet", `${commit}:${params.path}`));
  if (repo.git.run("cat-file", "-t", sha) === "tree") {
    return repo.git.listTree(sha).map((entry) => ({
      ...entry,
      type: CONTENT_TYPES[entry.type],
      name: entry.path,
      path: path.posix.join(params.path, entry.path),
    }));
  }
  const bytes = repo.git.bytes(["cat-file", "blob", sha]);
  if (accept.includes("raw"))
    return new Reply(200, bytes, { "content-type": "application/vnd.github.raw; charset=utf-8" });
  const content =
    bytes.length > 2 ** 20
      ? { encoding: "none", content: "" }
      : { encoding: "base64", content: bytes.toString("base64") };
  return { type: "file", sha, size: bytes.length, path: params.path, name: path.basename(params.path), ...content };
}

function compare({ github, repo, params }) {
  const [base, head] = [params.base, params.head].map((name) => {
    const [ref, owner = repo.owner] = name.split(":").reverse();
    return found(github.repositories.get(`${owner}/${repo.name}`)?.git.resolve(ref));
  });
  const mergeBase =
    repo.git.attempt("merge-base", base, head) ??
    refuse(404, `No common ancestor between ${params.base} and ${params.head}.`);
  const commits = repo.git.log("--reverse", `${base}..${head}`).map((commit) => commitView(repo, commit));
  const behind = Number(repo.git.run("rev-list", "--count", `${head}..${base}`));
  const [baseCommit, mergeBaseCommit] = [base, mergeBase].map((sha) => commitView(repo, repo.git.log("-1", sha)[0]));
  return {
    status: commits.length > 0 ? (behind ? "diverged" : "ahead") : behind ? "behind" : "identical",
    ahead_by: commits.length,
    behind_by: behind,
    total_commits: commits.length,
    base_commit: baseCommit,
    merge_base_commit: mergeBaseCommit,
    commits: commits.slice(0, params.per_page ?? 250),
    files: repo.git.changedFiles(`${base}...${head}`).slice(0, 300),
  };
}

function getCommit({ repo, params, accept }) {
  const [commit] = repo.git.log("-1", commitOf(repo, params.ref));
  if (accept.includes("sha")) return commit.sha;
  const files = commit.parents.length > 0 ? repo.git.changedFiles(`${commit.parents[0].sha}...${commit.sha}`) : [];
  return { ...commitView(repo, commit), files: files.slice(0, 300) };
}

function listCommits({ repo, params, page }) {
  const start = found(repo.git.resolve(params.sha ?? repo.defaultBranch));
  return page(repo.git.log(start, "--", ...(params.path ? [params.path] : []))).map((commit) =>
    commitView(repo, commit),
  );
}

function getBranch({ repo, params }) {
  const sha = repo.git.readRef(`refs/heads/${params.branch}`) ?? refuse(404, "Branch not found");
  return { name: params.branch, commit: commitView(repo, repo.git.log("-1", sha)[0]) };
}

function getPermission({ repo, params }) {
  const role = repo.collaborators[params.username] ?? (repo.private ? "none" : "read");
  return { permission: PERMISSION_OF_ROLE[role] ?? role, role_name: role, user: userView(params.username) };
}

function listActivity({ repo, params: { ref }, page }) {
  return page(repo.activity.filter((push) => !ref || [ref, `refs/heads/${ref}`].includes(push.ref)).reverse());
}

export const repos: Routes = {
  "repos/get": ["metadata:read", ({ repo }) => repositoryView(repo)],
  "repos/get-content": ["contents:read", getContent],
  "repos/compare-commits": ["contents:read", compare],
  "repos/get-commit": ["contents:read", getCommit],
  "repos/list-commits": ["contents:read", listCommits],
  "repos/list-activities": ["contents:read", listActivity],
  "repos/get-branch": ["contents:read", getBranch],
  "repos/get-collaborator-permission-level": ["metadata:read", getPermission],
  "repos/list-pull-requests-associated-with-commit": [
    "pull_requests:read",
    ({ repo, params, page }) =>
      page(repo.pulls.filter((pull) => pull.headRepo === repo && pull.headSha === params.commit_sha)).map(pullView),
  ],
};
