import { buildClientSchema, execute, NoDeprecatedCustomRule, parse, specifiedRules, validate } from "graphql";
import { createRequire } from "node:module";
import { lazy } from "../../../src/support/memo.ts";
import { authorize, may } from "./auth.ts";
import { found, refuse, refuseLongBody, Reply } from "./reply.ts";
import { commentView, now, reviewCommentView } from "./views.ts";

const schema = lazy(() => {
  const introspection = createRequire(import.meta.url)("../../../node_modules/@octokit/graphql-schema/schema.json");
  return buildClientSchema(introspection.data ?? introspection, { assumeValid: true });
});

const REACTIONS = { "+1": "THUMBS_UP", "-1": "THUMBS_DOWN" };
const ERROR_TYPES = { 403: "FORBIDDEN", 404: "NOT_FOUND" };

function connection(items, view = (item) => item) {
  return ({ first, last, after }) => {
    const size = first ?? last;
    if (size > 100) refuse(422, `Requesting ${size} records exceeds the limit of 100 records.`);
    const start = last ? Math.max(items.length - last, 0) : Number(after ?? 0);
    const end = Math.min(start + size, items.length);
    const nodes = () =>
      size === undefined
        ? refuse(422, "You must provide a `first` or `last` value to properly paginate the connection.")
        : items.slice(start, end).map(view);
    const pageInfo = { hasNextPage: end < items.length, hasPreviousPage: start > 0, endCursor: String(end) };
    return { totalCount: items.length, nodes, edges: () => nodes().map((node) => ({ node })), pageInfo };
  };
}

/** GraphQL names a bot without its `[bot]`. */
const actor = ({ login, type }) => ({ __typename: type, login: login.replace("[bot]", "") });

function commentNode(comment, view, caller) {
  const reactions = comment.reactions.map(({ content, user }) => ({
    content: REACTIONS[content] ?? content.toUpperCase(),
    user: actor(user),
  }));
  const only = (content) => reactions.filter((reaction) => !content || reaction.content === content);
  return {
    id: comment.node_id,
    fullDatabaseId: String(comment.id),
    body: comment.body,
    url: view.html_url,
    path: comment.path,
    line: view.line,
    originalLine: comment.line,
    outdated: view.line === undefined,
    createdAt: comment.created_at,
    updatedAt: comment.updated_at,
    author: actor(comment.user),
    authorAssociation: view.author_association,
    viewerDidAuthor: comment.user.login === caller.login,
    isMinimized: false,
    reactions: (args) => connection(only(args.content))(args),
    reactionGroups: [...new Set(reactions.map(({ content }) => content))].map((content) => ({
      content,
      reactors: connection(only(content), ({ user }) => user),
    })),
  };
}

function threadNode(pull, first, caller) {
  const comments = pull.reviewComments.filter((comment) => comment === first || comment.in_reply_to_id === first.id);
  const canResolve = may(caller, "contents:write", pull.repo) && may(caller, "pull_requests:write", pull.repo);
  return {
    __typename: "PullRequestReviewThread",
    id: `PRRT_${first.id}`,
    path: first.path,
    line: () => pull.currentLine(first),
    originalLine: first.line,
    isOutdated: () => pull.currentLine(first) === null,
    isResolved: Boolean(first.resolved),
    resolvedBy: first.resolvedBy && { login: first.resolvedBy },
    viewerCanResolve: canResolve && !first.resolved,
    viewerCanUnresolve: canResolve && Boolean(first.resolved),
    comments: connection(comments, (comment) => commentNode(comment, reviewCommentView(pull, comment), caller)),
  };
}

function issueNode(issue, caller) {
  const threads = issue.reviewComments?.filter((comment) => !comment.in_reply_to_id);
  return {
    __typename: issue.branch ? "PullRequest" : "Issue",
    id: `${issue.branch ? "PR" : "I"}_${issue.id}`,
    number: issue.number,
    title: issue.title,
    body: issue.body ?? "",
    state: issue.merged ? "MERGED" : issue.state.toUpperCase(),
    isDraft: issue.draft,
    headRefName: issue.branch,
    headRefOid: issue.headSha,
    baseRefName: issue.base,
    baseRefOid: issue.baseSha,
    comments: connection(issue.comments, (comment) => commentNode(comment, commentView(issue, comment), caller)),
    reviewThreads: connection(threads, (first) => threadNode(issue, first, caller)),
  };
}

/** The review comment that a test picks, with its pull request. */
function findComment(github, picks) {
  const pulls = [...github.repositories.values()].flatMap((repo) => repo.pulls);
  const pull = found(pulls.find((candidate) => candidate.reviewComments.some(picks)));
  return { pull, comment: pull.reviewComments.find(picks) };
}

const setResolved =
  (resolved: boolean) =>
  ({ input }, { github, caller }) => {
    const { pull, comment } = findComment(github, ({ id }) => `PRRT_${id}` === input.threadId);
    for (const needs of ["pull_requests:write", "contents:write"]) authorize(caller, needs, pull.repo);
    Object.assign(comment, { resolved, resolvedBy: resolved ? caller.login : undefined });
    return { thread: threadNode(pull, comment, caller) };
  };

const ROOT = {
  viewer: (_, { caller }) => ({ login: caller.login }),
  repository({ owner, name }, { github, caller }) {
    const repo = found(github.repositories.get(`${owner}/${name}`));
    authorize(caller, "pull_requests:read|issues:read", repo);
    const byNumber = ({ number }) => issueNode(found(repo.issues[number - 1]), caller);
    return { pullRequest: byNumber, issue: byNumber, issueOrPullRequest: byNumber };
  },
  resolveReviewThread: setResolved(true),
  unresolveReviewThread: setResolved(false),
  updatePullRequestReviewComment({ input }, { github, caller }) {
    const { pull, comment } = findComment(github, ({ node_id }) => node_id === input.pullRequestReviewCommentId);
    authorize(caller, "pull_requests:write", pull.repo);
    refuseLongBody(input.body);
    Object.assign(comment, { body: input.body, updated_at: now() });
    return { pullRequestReviewComment: commentNode(comment, reviewCommentView(pull, comment), caller) };
  },
};

export async function serveGraphql(github, { body, caller }): Promise<Reply> {
  authorize(caller, "token");
  const document = parse(body.query);
  const rootValue = { ...ROOT, ...github.resolvers };
  // GitHub may remove a deprecated field at any time.
  const invalid = validate(schema(), document, [...specifiedRules, NoDeprecatedCustomRule]);
  const { data, errors } =
    invalid.length > 0
      ? { errors: invalid }
      : await execute({
          schema: schema(),
          document,
          rootValue,
          contextValue: { github, caller },
          variableValues: body.variables,
        });

  const reported = errors?.map(({ message, path, originalError }) => {
    const refusal = originalError?.thrownValue;
    if (refusal instanceof Reply) return { type: ERROR_TYPES[refusal.status], message: refusal.body.message, path };
    github.violations.push(`graphql: ${message}`);
    return { message, path };
  });
  return new Reply(200, { data, errors: reported });
}
