import { ACTIONS_BOT } from "../github/people.ts";
import { blocks, code, inline } from "../report/markdown/escape.ts";
import type { Report } from "../report/report.ts";
import { oneLine, truncate } from "../support/text.ts";

interface Circumstances {
  /** What it was made for, as GitHub would link it: `#12`, or a commit's id. */
  origin: string;
  /** The issue that it was made for, if that is in the draft's repository. */
  issue?: number;
  head: string;
  identity: string;
  /** The report, as Markdown. */
  details: string;
}

export function draftText(
  { command: asked, draft, implementation }: Report,
  { origin, issue, head, identity, details }: Circumstances,
) {
  const command = asked === "continue" ? "implement" : asked;
  const why = implementation ? "the code is not written yet" : "they show the bug";
  const body = blocks(
    `Assay's ${code(command)} for ${origin}, made and run on ${code(head.slice(0, 7))}. Read it before you merge it.`,
    issue !== undefined && draft?.closesIssue && !draft.unfinished && `Closes #${issue}.`,
    draft?.redOnPurpose && `**Its tests are red on purpose:** ${why}.`,
    draft?.unfinished && `**It is not finished.** ${inline(truncate(draft.unfinished, 1000))}`,
    details,
    identity === ACTIONS_BOT &&
      "CI does not start by itself for a pull request that a workflow's token opened. Approve its runs, or give Assay an app's token.",
  );
  const title = oneLine(draft?.title ?? "") || `qa: ${command} for ${origin}`;
  return { title: truncate(draft?.unfinished ? `Unfinished: ${title}` : title, 200), body };
}
