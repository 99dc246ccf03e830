import path from "node:path";
import type { Context } from "../commands/context.ts";
import { loadConfig } from "../config/load.ts";
import type { Config } from "../config/schema.ts";
import { fetching } from "../github/fetching.ts";
import { mergeBaseOf } from "../github/pulls.ts";
import { fillCache } from "../repo/remote-cache.ts";
import { checkOut } from "../repo/remote-checkout.ts";
import { Remote, type Wanted } from "../repo/remote.ts";
import type { Repository } from "../repo/repository.ts";
import { UsageError } from "../support/errors.ts";
import { lazy } from "../support/memo.ts";
import type { Session } from "./session.ts";
import type { Subject } from "./subject.ts";

/** A subject's files, fetched, with the config of the default branch. */
export interface Workspace {
  session: Session;
  subject: Subject;
  head: string;
  config: Config;
  /** For commands that only read. It allows the model: set `modelRefusal` on a copy where that is wrong. */
  context: Context;
  /** Lends a context whose repository is a checkout of the head, for commands that run code. */
  withCheckout<Value>(work: (context: Context) => Promise<Value>, draft?: Context["draft"]): Promise<Value>;
}

interface Commits {
  trusted: string;
  head: Wanted;
  mergeBase?: Wanted;
}

export async function withWorkspace<Value>(
  session: Session,
  subject: Subject,
  work: (workspace: Workspace) => Promise<Value>,
): Promise<Value> {
  const { github, gitFolder, signal } = session;
  const remote = new Remote(subject.home.clone_url, github.connection.token, signal);
  const folder = path.join(gitFolder, `${github.fullName}.git`);
  const known = subject.base && subject.head && (await mergeBaseOf(github, subject.base, subject.head));
  const lease = await fetching(github, () => fillCache(folder, (bare) => fetchCommits(remote, bare, subject, known)));
  try {
    const { repository: bare, value: commits } = lease;
    const config = await loadConfig(await bare.snapshot(commits.trusted));
    const contextIn = (repository: Repository): Context => ({
      ...filesOf(repository, commits),
      trusted: () => bare.snapshot(commits.trusted),
      config,
      github,
      pullRequest: subject.pull && { number: subject.pull.number, title: subject.pull.title, body: subject.pull.body },
      issue: subject.issue,
      env: session.env,
      cache: session.cache,
      progress: session.log,
      signal,
    });
    const withCheckout: Workspace["withCheckout"] = async (use, draft) => {
      if (session.door !== "action") throw new Error("Only a workflow job may run a repository's code");
      const others = commits.mergeBase ? [commits.mergeBase] : [];
      const checkout = await checkOut(remote, commits.head, others, session.env.GITHUB_WORKSPACE);
      try {
        // The search brings in the draft's own commits, which tell the stages that are done.
        const tip = draft && { commit: draft.commit, ref: `refs/heads/${draft.branch}` };
        if (tip) await remote.mergeBase(checkout.repository, commits.head, tip);
        return await use(contextIn(checkout.repository));
      } finally {
        await checkout.release();
      }
    };
    return await work({ session, subject, head: commits.head.commit, config, context: contextIn(bare), withCheckout });
  } finally {
    await lease.release();
  }
}

async function fetchCommits(remote: Remote, bare: Repository, subject: Subject, known?: string): Promise<Commits> {
  const { home, pull } = subject;
  const baseRef = `refs/heads/${pull?.base.ref ?? home.default_branch}`;
  const onBase = (commit: string) => ({ commit, ref: baseRef });
  const pinned = subject.head && { commit: subject.head, ref: pull ? `refs/pull/${pull.number}/head` : baseRef };
  const wanted = [...(pinned ? [pinned] : []), ...(known ? [onBase(known)] : [])];
  const trusted = await remote.fetchWithBranch(bare, wanted, home.default_branch);
  const head = pinned || onBase(trusted);
  if (!subject.base) return { trusted, head };

  const mergeBase = known ?? (await remote.mergeBase(bare, onBase(subject.base), head));
  if (mergeBase) return { trusted, head, mergeBase: onBase(mergeBase) };
  throw new UsageError("The change and its base have no merge base", "Rebase it onto the base branch");
}

function filesOf(repository: Repository, { head, mergeBase = head }: Commits) {
  return {
    cwd: repository.root,
    repository: () => Promise.resolve(repository),
    head: () => repository.snapshot(head.commit),
    change: lazy(() => repository.commitChange(mergeBase.commit, head.commit)),
  };
}
