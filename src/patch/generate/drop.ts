import { encodeLike } from "../../prove/mutation/rewrite.ts";
import { groupBy } from "../../support/collections.ts";
import { readWrittenTests } from "../implement/written-tests.ts";
import type { Workshop } from "../workshop.ts";
import type { NewTest, Problem } from "./new-tests.ts";
import { withoutTests } from "./prune.ts";
import { presentState } from "./trials.ts";

/** Takes out of the uncommitted edits whatever the problems lie in, and notes why. */
export async function dropCulprits(workshop: Workshop, problems: readonly Problem[]): Promise<void> {
  workshop.dropped.push(...problems.map(({ text }) => text));
  if (problems.some(({ path, test }) => !path && !test)) return workshop.revert();
  const before = await presentState(workshop);
  await removeTests(
    workshop,
    problems.flatMap(({ test }) => test ?? []),
  );
  for (const { path, test } of problems) if (path && !test) await restore(workshop, path);
  // A fault that no removal reaches would be met again and again.
  if ((await presentState(workshop)) === before) await workshop.revert();
}

/** A file that is left with no new or rewritten test goes back to how it was at `since`. */
export async function removeTests(
  workshop: Workshop,
  unwanted: readonly NewTest[],
  since = workshop.tip,
): Promise<void> {
  const change = await workshop.change(since);
  const { tests: all } = await readWrittenTests(change);
  for (const [path, tests] of groupBy(new Set(unwanted), (test) => test.path)) {
    const bytes = await change.head.bytes(path);
    if (typeof bytes === "string" || all.filter((test) => test.path === path).length <= tests.length) {
      await restore(workshop, path, since);
      continue;
    }
    const text = await withoutTests(
      tests[0].file,
      tests.map(({ test }) => test),
      await change.base.text(path),
    );
    workshop.worktree.write(path, encodeLike(bytes, text));
  }
}

async function restore(workshop: Workshop, path: string, to = workshop.tip): Promise<void> {
  const bytes = await (await workshop.repository.snapshot(to)).bytes(path);
  if (bytes !== "too large") workshop.worktree.write(path, bytes === "missing" ? null : bytes);
}
