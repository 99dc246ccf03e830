import path from "node:path";
import { authorize } from "../auth.ts";
import { found, refuse } from "../reply.ts";
import type { Routes } from "../rest.ts";

const NO_OBJECT = "0".repeat(40);

const refView = (ref: string, sha: string) => ({ ref, object: { type: "commit", sha } });
const objectOf = (repo, name: string, type: string) =>
  repo.git.attempt("rev-parse", "--verify", "--quiet", `${name}^{${type}}`);
const storeBlob = (repo, content) => repo.git.bytes(["hash-object", "-w", "--stdin"], content).toString().trim();
const treeView = (repo, sha: string, ...flags: string[]) => ({
  sha,
  tree: repo.git.listTree(sha, ...flags),
  truncated: false,
});

function getBlob({ repo, params }) {
  const bytes = repo.git.bytes(["cat-file", "blob", found(objectOf(repo, params.file_sha, "blob"))]);
  return { sha: params.file_sha, size: bytes.length, encoding: "base64", content: bytes.toString("base64") };
}

/** Without `base_tree` the new tree holds the given entries and nothing else. */
function createTree({ github, repo, caller, body }) {
  const env = { GIT_INDEX_FILE: path.join(github.folder, `index-${github.nextId()}`) };
  const base =
    body.base_tree && (objectOf(repo, body.base_tree, "tree") ?? refuse(422, "base_tree is not a valid tree"));
  if (base) repo.git.bytes(["read-tree", base], "", env);

  const lines = body.tree.map(({ path: file, mode, sha, content }) => {
    if (!file || !mode) refuse(422, "A tree entry needs a path and a mode");
    if (file.split("/").some((part) => ["", ".", "..", ".git"].includes(part)))
      refuse(422, "tree.path contains a malformed path component");
    if (file.startsWith(".github/workflows/")) authorize(caller, "workflows:write", repo);
    if ((sha === undefined) === (content === undefined)) refuse(422, "Must supply either tree.sha or tree.content");
    if (sha === null)
      return base && repo.git.attempt("rev-parse", `${base}:${file}`)
        ? `0 ${NO_OBJECT}\t${file}\0`
        : refuse(422, "GitRPC::BadObjectState");
    if (sha && mode !== "160000" && !objectOf(repo, sha, "blob")) refuse(422, `tree.sha ${sha} is not a valid blob`);
    return `${mode} ${sha ?? storeBlob(repo, content)}\t${file}\0`;
  });
  repo.git.bytes(["update-index", "-z", "--index-info"], lines.join(""), env);
  return treeView(repo, repo.git.bytes(["write-tree"], "", env).toString().trim());
}

function createCommit({ repo, caller, body: { tree, parents = [], message, author, committer, signature } }) {
  if (objectOf(repo, tree, "tree") !== tree) refuse(422, "Tree SHA does not exist");
  if (!parents.every((parent) => repo.git.resolve(parent)))
    refuse(422, "Parent SHA does not exist or is not a commit object");
  const { name, email } = author ?? { name: caller.login, email: "bot@example.com" };
  const env = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email };
  const sha = repo.git.bytes(["commit-tree", tree, ...parents.flatMap((parent) => ["-p", parent])], message, env);
  const verified = Boolean(caller.app) && !author && !committer && !signature;
  return {
    ...repo.git.log("-1", sha.toString().trim())[0],
    verification: { verified, reason: verified ? "valid" : "unsigned" },
  };
}

function moveRef(repo, ref: string, sha: string) {
  if (!repo.git.resolve(sha)) refuse(422, "Object does not exist");
  if (!/^refs\/(?!pull\/)[^/]+\/./.test(ref) || repo.git.attempt("update-ref", ref, sha) === undefined)
    refuse(422, "Reference update failed");
  repo.followBranches();
  return refView(ref, sha);
}

const existingRef = ({ repo, params }) =>
  repo.git.readRef(`refs/${params.ref}`) ?? refuse(422, "Reference does not exist");

function updateRef(request) {
  const { repo, params, body } = request;
  const isFastForward = repo.git.attempt("merge-base", "--is-ancestor", existingRef(request), body.sha) !== undefined;
  if (!isFastForward && !body.force) refuse(422, "Update is not a fast forward");
  return moveRef(repo, `refs/${params.ref}`, body.sha);
}

function listRefs({ repo, params }) {
  const refs = [...repo.git.run("for-each-ref", "--format=%(refname) %(objectname)").matchAll(/(\S+) (\w+)/g)];
  return refs.filter(([, ref]) => ref.startsWith(`refs/${params.ref}`)).map(([, ref, sha]) => refView(ref, sha));
}

export const gitData: Routes = {
  "git/get-blob": ["contents:read", getBlob],
  "git/create-blob": [
    "contents:write",
    ({ repo, body }) => ({ sha: storeBlob(repo, Buffer.from(body.content, body.encoding)) }),
  ],
  "git/get-tree": [
    "contents:read",
    ({ repo, params }) =>
      treeView(repo, found(objectOf(repo, params.tree_sha, "tree")), ...(params.recursive ? ["-r", "-t"] : [])),
  ],
  "git/create-tree": ["contents:write", createTree],
  "git/get-commit": [
    "contents:read",
    ({ repo, params }) => repo.git.log("-1", found(repo.git.resolve(params.commit_sha)))[0],
  ],
  "git/create-commit": ["contents:write", createCommit],
  "git/get-ref": [
    "contents:read",
    ({ repo, params }) => refView(`refs/${params.ref}`, found(repo.git.readRef(`refs/${params.ref}`))),
  ],
  "git/list-matching-refs": ["contents:read", listRefs],
  "git/create-ref": [
    "contents:write",
    ({ repo, body }) =>
      repo.git.readRef(body.ref) ? refuse(422, "Reference already exists") : moveRef(repo, body.ref, body.sha),
  ],
  "git/update-ref": ["contents:write", updateRef],
  "git/delete-ref": [
    "contents:write",
    (request) => void request.repo.git.run("update-ref", "-d", `refs/${request.params.ref}`, existingRef(request)),
  ],
};
