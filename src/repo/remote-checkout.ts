import { existsSync } from "node:fs";
import path from "node:path";
import { inTemporary, type Lease } from "./remote-cache.ts";
import type { Remote, Wanted } from "./remote.ts";
import { Repository } from "./repository.ts";

/**
 * A checkout of `head` that also holds the `others`. A workspace that is a checkout already is used, for the
 * dependencies installed in it, and is put back afterwards.
 */
export async function checkOut(remote: Remote, head: Wanted, others: Wanted[], workspace?: string): Promise<Lease> {
  const repository = workspace && existsSync(path.join(workspace, ".git")) ? new Repository(workspace) : undefined;
  const before = await repository?.findCommit("HEAD");
  if (!repository || !before) {
    return inTemporary([], async (fresh) => {
      await remote.fetch(fresh, [head, ...others]);
      await switchTo(fresh, "--detach", head.commit);
    });
  }

  await remote.fetch(repository, [head, ...others]);
  if (before === head.commit) return { repository, release: () => Promise.resolve() };
  const branch = await repository.git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  await switchTo(repository, "--detach", head.commit);
  return { repository, release: () => switchTo(repository, branch ?? before) };
}

async function switchTo({ git }: Repository, ...target: string[]): Promise<void> {
  await git.text(["-c", "core.hooksPath=/dev/null", "checkout", "--quiet", ...target, "--"]);
}
