import { ACTIONS_APP } from "../auth.ts";
import { FakePull } from "../issue.ts";
import { found, refuse, refuseLongBody } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { commitView, now, pullView } from "../views.ts";

export const pullOf = ({ repo, params }): FakePull =>
  found(repo.pulls.find((pull) => pull.number === params.pull_number));

const invalid = (error) => refuse(422, "Validation Failed", [{ resource: "PullRequest", code: "custom", ...error }]);

function list({ repo, params: { state = "open", head, base, direction }, page }) {
  const matching = repo.pulls
    .filter((pull) => state === "all" || pull.state === state)
    .filter((pull) => !base || pull.base === base)
    // GitHub ignores a head that lacks its owner.
    .filter((pull) => !head?.includes(":") || `${pull.headRepo.owner}:${pull.branch}` === head);
  return page(direction === "asc" ? matching : matching.reverse()).map(pullView);
}

function get(request) {
  const pull = pullOf(request);
  if (!request.accept.includes("diff")) return pullView(pull);
  const diff = pull.repo.git.run("diff", `${pull.baseSha}...${pull.headSha}`);
  if (pull.files().length > 300 || diff.split("\n").length > 20_000)
    refuse(406, "Sorry, the diff exceeded the maximum size.");
  return diff;
}

function create({ github, repo, caller, body: { head, base, title, body = null, draft = false } }) {
  const [branch, owner = repo.owner] = head.split(":").reverse();
  const headRepo = github.repositories.get(`${owner}/${repo.name}`);
  const headSha = headRepo?.git.readRef(`refs/heads/${branch}`) ?? invalid({ field: "head", code: "invalid" });
  if (!repo.git.readRef(`refs/heads/${base}`)) invalid({ field: "base", code: "invalid" });
  if (!title) invalid({ field: "title", code: "missing_field" });
  refuseLongBody(body);
  if (caller.app === ACTIONS_APP && !repo.settings.actionsMayCreatePulls) {
    refuse(403, "GitHub Actions is not permitted to create or approve pull requests.");
  }
  if (draft && !repo.settings.draftPulls) refuse(422, "Draft pull requests are not supported in this repository.");
  if (
    repo.pulls.some(
      (pull) => pull.state === "open" && pull.headRepo === headRepo && pull.branch === branch && pull.base === base,
    )
  ) {
    invalid({ message: `A pull request already exists for ${owner}:${branch}.` });
  }
  if (repo.git.log(`${base}..${headSha}`).length === 0)
    invalid({ message: `No commits between ${base} and ${branch}` });
  return pullView(new FakePull(repo, headRepo, branch, { base, title, body, draft, author: caller.login }));
}

function update(request) {
  refuseLongBody(request.body.body);
  return pullView(Object.assign(pullOf(request), request.body, { updated_at: now() }));
}

function listCommits(request) {
  const { repo, baseSha, headSha } = pullOf(request);
  return request
    .page(repo.git.log("--reverse", `${baseSha}..${headSha}`).slice(0, 250))
    .map((commit) => commitView(repo, commit));
}

export const pulls: Routes = {
  "pulls/list": ["pull_requests:read", list],
  "pulls/get": ["pull_requests:read|contents:read", get],
  "pulls/create": ["pull_requests:write", create],
  "pulls/update": ["pull_requests:write", update],
  "pulls/list-commits": ["pull_requests:read", listCommits],
  "pulls/list-files": ["pull_requests:read", (request) => request.page(pullOf(request).files().slice(0, 3000))],
};
