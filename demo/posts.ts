import { hasMarker, withoutMarker } from "../src/github/markers.ts";
import type { FakeRepository } from "../test/fakes/github/repository.ts";

interface Post {
  key: string;
  place: string;
  body: string;
}

/** Each call of the function that this gives tells what Assay has posted or edited since the call before. */
export function newPosts(repo: FakeRepository): () => Post[] {
  const seen = new Map<string, string>();
  return () =>
    postsIn(repo).flatMap((post) => {
      const earlier = seen.get(post.key);
      seen.set(post.key, post.body);
      if (earlier === post.body) return [];
      return { ...post, place: earlier === undefined ? post.place : `${post.place}, edited in place` };
    });
}

function postsIn({ pulls, checkRuns }: FakeRepository): Post[] {
  const own = ({ id, body }, place: string) =>
    hasMarker(body ?? "") ? [{ key: String(id), place, body: withoutMarker(body) }] : [];
  const texts = pulls.flatMap((pull) => [
    ...own(pull, `Draft pull request #${pull.number}`),
    ...pull.reviewComments.flatMap((comment) => own(comment, `Review comment on ${comment.path}:${comment.line}`)),
    ...pull.comments.flatMap((comment) => own(comment, `Comment on #${pull.number}`)),
  ]);
  const checks = checkRuns
    .filter(({ name, status }) => name.startsWith("Assay") && status === "completed")
    .map(({ id, name, conclusion, output }) => ({
      key: String(id),
      place: `Check run "${name}": ${conclusion}`,
      body: output.title,
    }));
  return [...texts, ...checks];
}
