import { Reply } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { now, userView } from "../views.ts";
import { commentOf, issueOf, READ, WRITE } from "./issues.ts";
import { reviewCommentOf } from "./reviews.ts";

function routesFor(subject: string, find): Routes {
  function list(request) {
    const { content } = request.params;
    return request.page(find(request).reactions.filter((reaction) => !content || reaction.content === content));
  }

  function create(request) {
    const { github, caller, body } = request;
    const { reactions } = find(request);
    const existing = reactions.find(({ content, user }) => content === body.content && user.login === caller.login);
    if (existing) return existing;
    reactions.push({ id: github.nextId(), content: body.content, user: userView(caller.login), created_at: now() });
    return new Reply(201, reactions.at(-1));
  }

  return { [`reactions/list-for-${subject}`]: [READ, list], [`reactions/create-for-${subject}`]: [WRITE, create] };
}

export const reactions: Routes = {
  ...routesFor("issue", issueOf),
  ...routesFor("issue-comment", (request) => commentOf(request).comment),
  ...routesFor("pull-request-review-comment", (request) => reviewCommentOf(request).comment),
};
