import type { Checks } from "./checks.ts";
import type { Conversation } from "./comments.ts";
import { getPull } from "./pulls.ts";

/** Where results go: one commit of a pull request, or with the number zero a commit alone. */
export interface Target extends Conversation {
  head: string;
  /** Where the commit's files are shown. */
  filesUrl?: string;
  checks: Checks;
}

/** GitHub refuses a body over 65,535 characters. This leaves room for a marker. */
export const MAX_BODY_BYTES = 64_000;

/** Whether the commit is still the one that its pull request shows. */
export async function isCurrent({ github, number, head }: Target): Promise<boolean> {
  return number > 0 && (await getPull(github, number)).head.sha === head;
}
