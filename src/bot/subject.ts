import type { Trigger } from "../commands/context.ts";
import { Checks } from "../github/checks.ts";
import type { Conversation } from "../github/comments.ts";
import { getHome, getIssue, getPull, type Home, isFromFork, type Issue, type Pull } from "../github/pulls.ts";
import type { Target } from "../github/target.ts";
import type { Session } from "./session.ts";

/** What a command works on: one commit of a pull request, the default branch for an issue, or a commit alone. */
export interface Subject {
  home: Home;
  /** Unset, it is the tip of the default branch. */
  head?: string;
  /** What the change is measured from: its merge base with this commit. */
  base?: string;
  /** The branch of a commit alone. Unset, it is the default branch. */
  branch?: string;
  pull?: Pull;
  issue?: Issue;
  /** Where results go. An issue has no such place, and gets them in the reply. */
  target?: Target;
}

export interface PullSubject extends Subject {
  head: string;
  pull: Pull;
  target: Target;
  isFork: boolean;
}

/** What an unasked run on the subject counts as. */
export function triggerOf({ pull }: Subject): Trigger | undefined {
  return pull && (pull.draft ? "draft" : "pull-request");
}

export function conversationOf({ github, identity }: Session, number: number): Conversation {
  return { github, identity, number };
}

export function targetOf(session: Session, number: number, head: string, home = session.home): Target {
  const conversation = conversationOf(session, number);
  const checks = new Checks(conversation, head, session.door === "app");
  return { ...conversation, head, checks, filesUrl: home?.html_url && `${home.html_url}/blob/${head}` };
}

/** A pull request as it is now, pinned to `head` or else to its present head. */
export async function pullSubject(session: Session, number: number, head?: string): Promise<PullSubject> {
  const pull = await getPull(session.github, number).catch((error: unknown) => {
    if (session.pull?.number !== number) throw error;
    return session.pull;
  });
  const home = session.home ?? pull.base.repo ?? (await getHome(session.github));
  const pinned = head ?? pull.head.sha;
  const target = targetOf(session, number, pinned, home);
  return { home, head: pinned, base: pull.base.sha, pull, target, isFork: isFromFork(session.github, pull) };
}

export async function issueSubject(session: Session, number: number, head?: string): Promise<Subject> {
  const issue = await getIssue(session.github, number);
  return { home: session.home ?? (await getHome(session.github)), head, issue };
}

export async function commitSubject(session: Session, head: string, base?: string): Promise<Subject> {
  const home = session.home ?? (await getHome(session.github));
  return { home, head, base, target: targetOf(session, 0, head, home) };
}
